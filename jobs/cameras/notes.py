"""What the log says of a placement of cameras: its result, its bound and, as the report does, what it lacks."""

from __future__ import annotations

from ...planning.cameras.placement import CameraPlan
from ...planning.cameras.shortfall import WHOLE, Cure, Shortfall
from ...support.messages import name_some, tr
from ..tables.advice import with_cure
from .audit import Audit

_MOST_NOTES = 20


def _percent(share: float) -> str:
    return f"{100 * share:.2f}"


def _amount(number: float) -> str:
    return f"{number:.2f}".removesuffix(".00")


def summary(placed: CameraPlan, is_priced: bool, currency: str) -> str:
    message = (
        tr("{count} cameras cost {cost} and cover {percent}%.")
        if is_priced
        else tr("{count} cameras cover {percent}%.")
    )
    cost = f"{_amount(placed.cost)} {currency}".strip()
    return message.format(count=placed.count, cost=cost, percent=_percent(placed.coverage.share))


def bound_note(placed: CameraPlan, is_priced: bool) -> str:
    bound = placed.bound
    first = (
        tr("The lower bound on the cost is {bound}.") if is_priced else tr("The lower bound on the count is {bound}.")
    )
    sentences = [first.format(bound=_amount(placed.lower_bound))]
    if placed.optimal and bound.candidates:
        sentences.append(tr("This design is the best among the candidates; other positions or settings may do better."))
    if bound.candidates:
        relative = tr(
            "The bound is relative to {candidates} candidate cameras at {positions} positions and to {points} test "
            "points; the coverage is computed."
        )
        sentences.append(
            relative.format(candidates=bound.candidates, positions=bound.positions, points=bound.test_points)
        )
    elif not placed.optimal and placed.cost > bound.cost:
        sentences.append(tr("The time limit left no time to improve the first design or its bound."))
    if bound.rooms:
        rooms = tr(
            "The plan was solved as {count} rooms and corridors. The bound takes each camera to serve only its own, so "
            "it does not hold for designs that rely on views through doors."
        )
        sentences.append(rooms.format(count=bound.rooms))
    if placed.beaten:
        beaten = tr("Every model counts, except {count} that see no more than another that is no dearer.")
        sentences.append(beaten.format(count=placed.beaten))
    return " ".join(sentences)


def shortfall_notes(shortfalls: list[Shortfall], audit: Audit) -> list[str]:
    notes = [with_cure(_finding(each, audit), _advice(each.cures)) for each in shortfalls[:_MOST_NOTES]]
    others = [f'"{audit.zones.name[each.zone]}"' for each in shortfalls[_MOST_NOTES:]]
    if others:
        notes.append(tr("These zones fall short too: {names}").format(names=name_some(others)))
    return notes


def _finding(shortfall: Shortfall, audit: Audit) -> str:
    zone = shortfall.zone
    reached = audit.design.coverage.share if zone == WHOLE else float(audit.zone_reached[zone])
    figures = {"reach": _percent(max(shortfall.reachable, reached)), "percent": _percent(reached)}
    if zone == WHOLE and not reached:
        return tr("No allowed position sees any of what has to be seen, so no camera was placed.")
    if zone == WHOLE:
        message = tr(
            "The allowed positions can see only about {reach}% of what has to be seen. This plan covers {percent}%."
        )
        return message.format(**figures)
    message = tr('Zone "{name}" is covered to {percent}%, and {asked}% is asked for.')
    if Cure.LARGER_BUDGET not in shortfall.cures and max(shortfall.reachable, reached) > 1e-4:
        message += " " + tr("The allowed positions can see only about {reach}% of it.")
    return message.format(name=audit.zones.name[zone], asked=f"{100 * audit.zone_asked[zone]:g}", **figures)


def _advice(cures: list[Cure]) -> str:
    if not cures:
        return tr("No single change reaches the rest: allow more positions, and cameras that see further.")
    labels = {Cure.CORNERS: tr("Corners"), Cure.WALLS: tr("Along walls"), Cure.ANYWHERE: tr("Anywhere")}
    ways = {
        Cure.MORE_MOUNTS: tr("more mounts"),
        Cure.FEWER_FORBIDDEN: tr("cameras in forbidden or private zones, on glass or in doorways"),
        Cure.LONGER_RANGE: tr("a longer range"),
        Cure.LOWER_HEIGHT: tr("a lower mounting height"),
        Cure.MORE_PIXELS: tr("more pixels, a narrower lens or a lower density"),
        Cure.STEEPER_SIGHT: tr("allowing a steeper line of sight"),
        Cure.WIDER_ANGLE: tr("a larger max_angle, so that a camera may see the target more from the side"),
        Cure.LARGER_BUDGET: tr("a larger budget"),
    }
    others = "; ".join(ways[cure] for cure in cures if cure in ways)
    if cures[0] not in labels:
        return tr("What would reach the rest: {ways}.").format(ways=others)
    advice = tr('POSITIONS = {number} ("{label}") would reach the rest.')
    advice = advice.format(number=list(labels).index(cures[0]), label=labels[cures[0]])
    return f"{advice} {tr('Other ways: {ways}.').format(ways=others)}" if others else advice

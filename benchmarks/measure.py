"""Timing, and one line of output for each figure."""

from __future__ import annotations

import time
from typing import Any, Callable


def timed(work: Callable[[], Any], repeats: int = 3) -> tuple[float, Any]:
    """The best of a few runs, or a single run if it is long; and its result."""
    best = float("inf")
    for _ in range(repeats):
        start = time.perf_counter()
        result = work()
        best = min(best, time.perf_counter() - start)
        if best > 3:
            break
    return best, result


def report(what: str, figure: str, target: str, is_met: bool) -> None:
    print(f"{what:62} {figure:38} {target:14} {'ok' if is_met else 'MISSED'}", flush=True)


def faster(what: str, ours: float, peer: float, target: float) -> None:
    report(what, f"{peer / ours:.1f}x ({ours:.3g} s against {peer:.3g} s)", f">= {target:g}x", peer / ours >= target)


def growth(what: str, prepare: Callable[[int], Callable[[], Any]], size: int) -> None:
    """`prepare(size)` makes the input and returns the work to time."""
    small, large = (timed(prepare(count))[0] for count in (size, 10 * size))
    report(
        f"{what}, {size:,} to {10 * size:,}",
        f"{large / small:.1f}x ({small:.3g} s to {large:.3g} s)",
        "<= 13x",
        large <= 13 * small,
    )

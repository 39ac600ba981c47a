"""Words for what a drawing's rooms and entrances were taken for, as far as it matters to cameras."""

from __future__ import annotations

from typing import Callable

import numpy as np
import shapely

from ...planning.recognition.openings import has_bare_wall
from ...planning.recognition.usual_sizes import Room
from ...support.arrays import Bools
from ...support.messages import name_some, tr
from .imported import Imported, ImportedStorey, face_names, room_names
from .notes import Notes, place
from .room_uses import PrivateNames
from .vocabulary import fits, patterns_in


def zone_notes(imported: Imported, private_rooms: str, wants_zones: bool) -> Notes:
    notes = Notes(lambda _: None, lambda _: None)
    _note_private(imported, private_rooms, notes)
    if not any(len(level.panes) for level in imported.levels):
        notes.inform(tr("No glass was found, so cameras may be placed on windows. In a DXF, give WINDOW_LAYERS."))
    if glazed := _rooms(imported, _is_all_glass):
        message = tr(
            "These rooms have only glass and doorways round them, so no camera will hang on their walls: {names}. "
            "To use their ceilings, give the rooms as MOUNTS."
        )
        notes.warn(message.format(names=name_some(glazed)))
    if wants_zones:
        if cupboards := _rooms(imported, lambda level: level.is_cupboard):
            message = tr("Cupboards, shafts and lifts, which ZONES does not ask for: {names}")
            notes.inform(message.format(names=name_some(cupboards)))
        _note_entrances(imported, notes)
    return notes


def _rooms(imported: Imported, is_chosen: Callable[[ImportedStorey], Bools]) -> list[str]:
    return [name for level in imported.levels for name, flag in zip(room_names(level), is_chosen(level)) if flag]


def _is_all_glass(level: ImportedStorey) -> Bools:
    is_glazed = np.zeros(len(level.names), dtype=bool)
    is_glazed[shapely.STRtree(level.panes).query(level.floor.rooms, "dwithin", Room.SKIRTING)[0]] = True
    is_glazed &= ~level.is_private & ~level.is_cupboard
    return (
        is_glazed & ~has_bare_wall(level.floor.rooms, level.spaces, level.keep_clear) if is_glazed.any() else is_glazed
    )


def _note_private(imported: Imported, private_rooms: str, notes: Notes) -> None:
    private, public = (
        _rooms(imported, lambda level: level.is_private),
        _rooms(imported, lambda level: ~level.is_private),
    )
    if private:
        notes.inform(tr("Private rooms: {names}").format(names=name_some(private)))
    else:
        notes.inform(tr("No room is private. Name any toilets, showers or changing rooms in PRIVATE_ROOMS."))
    names = private + public
    if idle := [
        each for each in PrivateNames.of(private_rooms).patterns if not any(fits(name, each) for name in names)
    ]:
        notes.inform(tr("In PRIVATE_ROOMS, these match no room: {names}").format(names=name_some(idle)))
    if spared := [name for name in public if any(fits(name, each) for each in patterns_in(private_rooms))]:
        message = tr(
            "These rooms have the letters of a pattern in PRIVATE_ROOMS only in another sense, and are not private: "
            "{names}. If one is, give its whole name."
        )
        notes.warn(message.format(names=name_some(spared)))
    if large := _rooms(imported, _is_large_and_private):
        message = tr(
            "These rooms are private by their names, but large for that: {names}. Check PREVIEW. "
            "If one is not private, give PRIVATE_ROOMS as - and the names of those that are."
        )
        notes.warn(message.format(names=name_some(large)))


def _is_large_and_private(level: ImportedStorey) -> Bools:
    is_given = np.array([level.private.is_given(name) for name in room_names(level)], dtype=bool)
    return level.is_private & ~is_given & (shapely.area(level.floor.rooms) > Room.LARGEST_PRIVATE_AREA)


def _note_entrances(imported: Imported, notes: Notes) -> None:
    faces = [
        f"{name} {place(shape, imported.origin)}"
        for level in imported.levels
        for name, shape in zip(face_names(level), level.faces.shapes)
    ]
    if faces:
        notes.inform(tr("Zones for faces: {names}").format(names=name_some(faces)))
    else:
        notes.warn(tr("No entrance is known, so ZONES asks for no faces. Add a zone with the purpose face for each."))
    doubtful = [
        place(line, imported.origin)
        for level in imported.levels
        for line in level.floor.entrances.lines[~level.is_way_in & ~level.is_window]
    ]
    if doubtful:
        message = tr("These openings may be windows, and get no zone for faces: {places}")
        notes.inform(message.format(places=name_some(doubtful)))

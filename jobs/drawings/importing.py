"""From a drawing, a building model or a picture to a floor with its rooms and doors."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from pathlib import Path

import numpy as np
import shapely

from ...planning.recognition import pixels
from ...planning.recognition.drawn_floor import floor_of_model, floor_of_spaces, floor_of_walls
from ...planning.recognition.not_floor import Hints
from ...planning.recognition.strokes import lines_of, polygons_of
from ...planning.recognition.symbols import Linework
from ...planning.recognition.usual_sizes import Room
from ...support.arrays import Bools, Geometries, no_geometries
from ...support.messages import InputError, name_some, tr
from ...support.progress import Progress
from ...support.threads import cancellable, watched
from ..job import Job
from ..outcome import Outcome
from . import notes as drawing_notes
from .formats.dxf import read_dxf
from .formats.files import DrawingKind, kind_of
from .formats.ifc import ModelStorey, read_ifc
from .formats.pictures import Picture, read_page, read_picture
from .imported import TABLES, Imported, ImportedStorey
from .notes import Notes
from .options import DrawingOptions
from .preview import preview
from .roles import given_layers
from .room_uses import PrivateNames
from .sorting import closed_shapes, sort_drawing
from .zone_notes import zone_notes


def import_drawing(job: Job, path: Path, options: DrawingOptions) -> Outcome:
    kind, notes = kind_of(path), Notes(job.warn, job.inform)
    if kind is not DrawingKind.DXF and given_layers(options):
        notes.warn(tr("Only a DXF has layers, so the names of layers are not used."))
    reading = job.progress.part(0, 0.75)
    if kind is DrawingKind.DXF:
        imported = _from_dxf(path, options, notes, reading)
    elif kind is DrawingKind.IFC:
        imported = _from_ifc(path, options, notes, reading)
    else:
        read, share = (read_page, 0.3) if kind is DrawingKind.PDF else (read_picture, 0.1)
        picture = watched(partial(read, path, options), reading.part(0, share))
        imported = _from_picture(picture, options, notes, reading.part(share, 1))
    for level in imported.levels:
        drawing_notes.report_floor(level, imported.origin, imported.unit, notes)
    if imported.area < Room.SMALLEST_AREA:
        message = tr(
            'No floor was found in "{name}": its walls enclose nothing. If it is a floor plan, check UNIT_SIZE '
            "({unit} m was used), WALL_LAYERS and EXTENT, or raise MAX_OPENING."
        )
        raise InputError(" ".join([message.format(name=path.name, unit=f"{imported.unit:g}"), *notes.warnings]))
    private = PrivateNames.of(options.private_rooms)
    imported.levels = [replace(level, private=private) for level in imported.levels if len(level.floor.spaces)]
    finishing = job.progress.part(0.75, 0.8)
    # They are collected on another thread, from which the log cannot be written.
    found = cancellable(partial(zone_notes, imported, options.private_rooms, job.wants("ZONES")), finishing)
    for text in found.remarks:
        notes.inform(text)
    for text in found.warnings:
        notes.warn(text)
    tables = {name: cancellable(partial(imported.rows, name), finishing) for name in TABLES if job.wants(name)}
    outcome = Outcome(tables, {"UNIT_SIZE_USED": imported.unit, "FLOOR_AREA": imported.area})
    if job.wants("PREVIEW"):
        page = partial(preview, path.name, imported, notes.warnings, notes.remarks)
        outcome.documents["PREVIEW"] = cancellable(page, finishing)
    return outcome


def _level_of_solids(
    solids: Geometries, doors: Geometries, options: DrawingOptions, progress: Progress, name: str | None = None
) -> ImportedStorey:
    linework = Linework(no_geometries(), solids, no_geometries(), doors, no_geometries())
    hints = Hints(keep_enclosed=options.keep_enclosed)
    floor = watched(partial(floor_of_walls, linework, hints, options.max_opening), progress)
    return ImportedStorey(floor, [None] * len(floor.rooms), solids, name=name)


def _from_dxf(path: Path, options: DrawingOptions, notes: Notes, progress: Progress) -> Imported:
    dxf = read_dxf(path, progress.part(0, 0.3))
    drawing = watched(partial(sort_drawing, dxf, options), progress.part(0.3, 0.6))
    drawing_notes.report_unit(drawing, dxf.unit, options.unit_size is not None, notes)
    drawing_notes.report_layers(drawing, dxf.external, notes)
    linework, labels = drawing.linework, drawing.labels
    furniture, marks = shapely.centroid(drawing.furniture), shapely.centroid(drawing.background)
    hints = Hints(drawing.outdoors, labels.points, labels.is_outdoors(), furniture, marks, options.keep_enclosed)
    floor = watched(partial(floor_of_walls, linework, hints, options.max_opening), progress.part(0.6, 1))
    walls = np.concatenate([linework.walls, linework.solids])
    pieces = cancellable(partial(closed_shapes, drawing.furniture), progress.part(1, 1))
    names = labels.names_of(floor.rooms)
    level = ImportedStorey(floor, names, walls, linework.glass, pieces, drawing.background, panels=linework.panels)
    drawing_notes.report_doubts(level, notes)
    return Imported([level], drawing.origin, drawing.unit, drawing_notes.layer_table(drawing.verdicts))


def _from_ifc(path: Path, options: DrawingOptions, notes: Notes, progress: Progress) -> Imported:
    model = read_ifc(path, progress.part(0, 0.7))
    if options.unit_size not in (None, model.unit):
        notes.warn(tr("An IFC model states its own unit, so UNIT_SIZE is not used."))
    if model.shapeless:
        notes.warn(
            tr("These parts of the model have no usable shape: {names}").format(names=name_some(model.shapeless))
        )
    if not any(len(storey.spaces) for storey in model.storeys):
        notes.warn(
            tr("The model has no spaces, so the rooms are found from its walls. Export it with spaces for their names.")
        )
    if model.without_spaces:
        message = tr("These storeys have walls but no spaces, and are left out: {names}")
        notes.warn(message.format(names=name_some(model.without_spaces)))
    levels = []
    for index, storey in enumerate(model.storeys):
        if options.extent is not None:
            storey = _cropped(storey, np.array(options.extent) * model.unit - np.tile(model.origin, 2))
        part = progress.part(0.7, 1).part(index / len(model.storeys), (index + 1) / len(model.storeys))
        levels.append(_level_of(storey, options, notes, part))
    return Imported(levels, model.origin, model.unit)


def _cropped(storey: ModelStorey, bounds: np.ndarray) -> ModelStorey:
    box = shapely.box(*bounds)
    spaces = shapely.intersection(storey.spaces, box)
    kept = np.flatnonzero(shapely.area(spaces) > 0)
    walls, doors = polygons_of(shapely.intersection(storey.walls, box)), storey.doors[shapely.covers(box, storey.doors)]
    names, glass = [storey.space_names[index] for index in kept], polygons_of(shapely.intersection(storey.glass, box))
    return ModelStorey(storey.name, spaces[kept], names, walls, doors, glass)


def _level_of(storey: ModelStorey, options: DrawingOptions, notes: Notes, progress: Progress) -> ImportedStorey:
    if not len(storey.spaces):
        return replace(_level_of_solids(storey.walls, storey.doors, options, progress, storey.name), glass=storey.glass)
    floor = watched(lambda _: floor_of_model(storey.spaces, storey.walls, storey.doors), progress)
    is_lost = shapely.is_missing(floor.rooms)
    names = np.array(storey.space_names, dtype=object)
    if is_lost.any():
        lost = [name or "?" for name in names[is_lost]]
        notes.warn(tr("Walls fill these spaces, which are left out: {names}").format(names=name_some(lost)))
    floor.rooms = floor.rooms[~is_lost]
    return ImportedStorey(floor, names[~is_lost].tolist(), storey.walls, storey.glass, name=storey.name)


def _from_picture(picture: Picture, options: DrawingOptions, notes: Notes, progress: Progress) -> Imported:
    message = tr("One pixel covers {size} m, by {source}.")
    notes.inform(message.format(size=f"{picture.pixel:.4g}", source=picture.scale_source or "UNIT_SIZE"))
    if picture.is_robot_map:
        (x, y), yaw = picture.origin + 0.0, np.degrees(np.arctan2(*picture.to_metres[::-1, 0]))
        message = tr("The map's .yaml puts its upper left corner at ({x}, {y}) and turns it by {angle}°.")
        notes.inform(message.format(x=f"{x:.2f}", y=f"{y:.2f}", angle=f"{yaw:.0f}"))
    tones = partial(pixels.dark_and_free, picture.grey, picture.pixel, picture.is_robot_map, options.read_as)
    dark, free = cancellable(tones, progress.part(0, 0.1))
    if free is not None:
        notes.inform(tr("The picture is read as a map of free space: white is floor. READ_AS overrides this."))
        spaces = watched(lambda _: pixels.mapped_space(free, dark, picture.pixel), progress.part(0.1, 0.5))
        spaces = picture.placed(spaces)
        spaces = spaces[shapely.area(spaces) >= Room.SMALLEST_AREA]
        floor = watched(partial(floor_of_spaces, spaces), progress.part(0.5, 1))
        level = ImportedStorey(floor, [None] * len(floor.rooms), lines_of(spaces))
        return Imported([level], picture.origin, picture.unit)
    if picture.is_robot_map and options.read_as != "heavy_strokes":
        notes.inform(tr("All dark marks but specks are taken as walls. READ_AS overrides this."))
        marks = pixels.without_specks(dark, picture.pixel)
    else:
        marks = _walls_on_paper(dark, picture, options, notes, progress.part(0.1, 0.4))
    walls = picture.placed(watched(lambda _: pixels.straightened(marks, picture.pixel), progress.part(0.4, 0.5)))
    level = _level_of_solids(walls, no_geometries(), options, progress.part(0.5, 1))
    drawing_notes.report_doubts(level, notes)
    return Imported([level], picture.origin, picture.unit)


def _walls_on_paper(ink: Bools, picture: Picture, options: DrawingOptions, notes: Notes, progress: Progress) -> Bools:
    marks, strokes = watched(partial(pixels.heavy_strokes, ink, picture.pixel), progress.part(0, 0.8))
    message = tr("The heavy strokes of the picture are taken as walls. READ_AS overrides this.")
    is_light = options.read_as == "automatic" and marks.sum() < 0.25 * strokes.sum()
    if is_light or options.read_as == "all_strokes":
        marks, message = strokes, tr("All long strokes of the picture are taken as walls. READ_AS overrides this.")
    advice = tr(
        "Furniture, tables and lettering can pass for walls: check PREVIEW, and set EXTENT close round the plan."
    )
    notes.warn(f"{message} {advice}")
    if options.extent is not None:
        return marks
    window = watched(lambda _: pixels.plan_on_sheet(strokes, marks, picture.pixel), progress.part(0.8, 1))
    if window is None:
        return marks
    rows, columns = window
    corners = picture.placed(shapely.box(columns.start, rows.start, columns.stop, rows.stop))
    bounds = (shapely.bounds(corners) + np.tile(picture.origin, 2)) / picture.unit
    message = tr("The sheet has a frame, and only the heaviest drawing in it is read. Its EXTENT is {extent}.")
    notes.warn(message.format(extent=drawing_notes.extent_text(bounds)))
    within = np.zeros_like(marks)
    within[window] = marks[window]
    return within

"""The toolbox and the frames give the same rows, results and warnings. Each runs in its own Python."""

import json
import os
import re
import subprocess

import numpy as np
import pytest
import shapely
from qgis.core import QgsVectorLayer

from helpers.data import ROOT
from helpers.parity import CASES, write_layers
from helpers.toolbox import run
from planform.algorithms.catalogue import TOOLS


def toolbox_value(folder, argument, name):
    """Layers get the names by which the frames' messages know them."""
    if isinstance(name, list):
        return [toolbox_value(folder, f"{argument}[{index}]", each) for index, each in enumerate(name)]
    if "." in name:
        return str(folder / name)
    return QgsVectorLayer(str(folder / f"{name}.geojson"), "plan" if argument == "rooms" else argument)


def assert_same_shapes(ours, theirs):
    """The toolbox may wrap a single part, and the two Pythons' versions of GEOS may start a ring elsewhere."""
    assert len(ours) == len(theirs)
    for one, other in zip(ours, theirs):
        if shapely.get_dimensions(one) == 2:
            one, other = (
                shapely.normalize(shapely.transform(each, lambda xyz: xyz.round(7), include_z=True))
                for each in (one, other)
            )
        points = [shapely.get_coordinates(each, include_z=True) for each in (one, other)]
        np.testing.assert_allclose(*points, rtol=0, atol=1e-6)


def assert_same_knowledge(ours, theirs):
    """The two versions of GEOS word one shape differently."""
    wkt = re.compile(r'"([A-Z]+ \([^"]*)"')
    assert [text and wkt.sub("", text) for text in ours] == [text and wkt.sub("", text) for text in theirs]
    shapes = [shapely.from_wkt(wkt.findall("".join(filter(None, texts)))) for texts in (ours, theirs)]
    assert shapely.hausdorff_distance(*shapes).max(initial=0) < 1e-6


def assert_alike(case, folder, expected):
    parameters = {name: toolbox_value(folder, *given) for name, given in case.layers.items()}
    result = run(case.tool, *case.outputs, **parameters, **{name: given[0] for name, given in case.options.items()})
    assert result.log.warnings == expected["warnings"]
    outputs = ("OUTPUT", *case.outputs)
    numbers = {name.lower(): value for name, value in result.items() if name not in outputs}
    numbers = {"count" if name == "guard_count" else name: value for name, value in numbers.items()}
    assert numbers == pytest.approx(expected["results"])
    assert len(result.output)
    for name in outputs:
        found, columns = getattr(result, name), expected["columns"][name]
        assert [case.renamed.get(field, field) for field in found.columns] == list(columns)
        for (field, ours), theirs in zip(found.columns.items(), columns.values()):
            if field == "floor_info":
                assert_same_knowledge(ours, theirs)
            else:
                assert ours == pytest.approx(theirs), (name, field)
        assert_same_shapes(found.shapes, shapely.from_wkb(np.array(expected["shapes"][name], dtype=object)))


def test_every_tool_has_a_case():
    assert {case.tool for case in CASES} == {tool.ID for tool in TOOLS}


def test_both_front_ends_agree(tmp_path):
    """One test, so that the frames' Python starts once however the tests are shared among processes."""
    write_layers(tmp_path)
    environment = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
    subprocess.run([ROOT / "scripts/python-latest", "-m", "helpers.parity", tmp_path], env=environment, check=True)
    through_frames, failures = json.loads((tmp_path / "frames.json").read_text()), []
    for case, expected in zip(CASES, through_frames):
        try:
            assert_alike(case, tmp_path, expected)
        except AssertionError as failure:
            failures.append(f"{case.tool}: {failure}")
    assert not failures, "\n\n".join(failures)
    warnings = "\n".join(warning for each in through_frames for warning in each["warnings"])
    assert all(words in warnings for words in ("repaired", "count on every storey", "facing a wall"))

"""Programs written against a release keep working."""

import json

import pytest

from helpers.data import EXAMPLES, ROOT
from helpers.signatures import result_names, signatures

every_release = pytest.mark.parametrize("release", ["0.1.0", "0.2.0"])
# Of `place_cameras`. The changelog names each.
CHANGED_DEFAULTS = {"positions": "'automatic'", "height": "None", "density": "None"}


def record(release):
    return json.loads((ROOT / "tests/released" / release / "frames.json").read_text("utf-8"))


@every_release
def test_signatures_are_only_added_to(release):
    live = signatures()
    for name, released in record(release)["signatures"].items():
        if name[0].islower():
            # An argument that had to be given may get a default.
            needed = {each[0]: each[2] for each in released if "_empty" in each[2]}
            live[name] = [[argument, kind, needed.get(argument, default)] for argument, kind, default in live[name]]
        released = (
            [[*each[:2], CHANGED_DEFAULTS.get(each[0], each[2])] for each in released]
            if name == "place_cameras"
            else released
        )
        assert [each for each in live[name] if each in released] == released, name
        if name[0].islower():
            added = [each for each in live[name] if each not in released]
            assert all(kind == "KEYWORD_ONLY" and "_empty" not in default for _, kind, default in added), name


@every_release
def test_columns_and_attrs_stay(release):
    live = result_names(EXAMPLES)
    assert {call: set(names) - set(live[call]) for call, names in record(release)["results"].items()} == {
        call: set() for call in live
    }

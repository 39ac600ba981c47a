import pytest

from planform.jobs.plans.lens_options import AZIMUTH, FIELD_OF_VIEW, RANGE
from planform.jobs.tables.levels import level_names
from planform.support.messages import InputError


@pytest.mark.parametrize(
    ("value", "names"),
    [
        (1, ["1"]),
        (1.0, ["1"]),
        ("01", ["1"]),
        (" 1", ["1"]),
        ("0;1", ["0", "1"]),
        ("-1; -0", ["-1", "0"]),
        ("0,5", ["0.5"]),
        ("0-2", ["0", "1", "2"]),
        ("Level 1", ["1"]),
        ("2nd floor", ["2"]),
        ("L-1", ["-1"]),
        ("0,1", ["0", "1"]),
        ("-1,0", ["-1", "0"]),
        ("4,5", ["4", "5"]),
        ("1,0", ["1"]),
        ("Levels 1, 2", ["1", "2"]),
        ("Hall, upper", ["Hall, upper"]),
        ("GF", ["GF"]),
        (None, []),
        (" ", []),
        (float("nan"), []),
    ],
)
def test_level_names(value, names):
    assert level_names(value) == names


@pytest.mark.parametrize(
    ("setting", "text", "number"),
    [
        (RANGE, "12,5", 12.5),
        (RANGE, " 12.5 m", 12.5),
        (RANGE, "10ft", 3.048),
        (FIELD_OF_VIEW, "90°", 90),
        (AZIMUTH, "\N{MINUS SIGN}45 deg", -45),
        (AZIMUTH, "123,456", 123.456),
        (AZIMUTH, "SSW", 202.5),
        (AZIMUTH, "North West", 315),
        (AZIMUTH, "S 30°30' W", 210.5),
        (AZIMUTH, "-12° 30\N{PRIME} 36\N{DOUBLE PRIME}", -12.51),
        (RANGE, "1 250,125", 1250.125),
        (RANGE, "1,250.5", 1250.5),
        (RANGE, "1.250,5", 1250.5),
        (RANGE, "∞", 0),
    ],
)
def test_numbers_as_people_type_them(setting, text, number):
    assert setting.read(text) == pytest.approx(number)


@pytest.mark.parametrize(
    ("setting", "text"),
    [
        (RANGE, "1,250"),
        (RANGE, "10-15"),
        (RANGE, "90°"),
        (RANGE, -1),
        (FIELD_OF_VIEW, 361),
        (AZIMUTH, "NS"),
        (RANGE, "1.2.3"),
        (RANGE, 1e308),
        (RANGE, "10 20"),
        (AZIMUTH, "10°75'"),
    ],
)
def test_ambiguous_or_impossible_numbers_are_refused(setting, text):
    with pytest.raises(InputError):
        setting.read(text)


@pytest.mark.parametrize(
    ("setting", "names", "found"),
    [
        (RANGE, ["Distance", "Range (ft)"], ("Range (ft)", "ft", "")),
        (RANGE, ["Range (m)", "range"], ("range", "", "")),
        (RANGE, ["Camera range in feet"], ("Camera range in feet", "feet", "")),
        (RANGE, ["Range [max]"], ("Range [max]", "", "")),
        (RANGE, ["orange", "range_2", "min range"], None),
        (FIELD_OF_VIEW, ["VFOV", "FOV (H)"], ("FOV (H)", "", "")),
        (FIELD_OF_VIEW, ["FOV (V)", "FOV (H)"], ("FOV (H)", "", "")),
        (AZIMUTH, ["Bearing (° from N)"], ("Bearing (° from N)", "°", "")),
    ],
)
def test_headings_as_people_type_them(setting, names, found):
    assert setting.heading.find(names) == found

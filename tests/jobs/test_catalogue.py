"""A distributor's list works as it is."""

import csv
import io

import numpy as np
import pytest

from helpers.data import DATA, EXAMPLES, ROOT, needs_data
from helpers.text_tables import job_on
from planform.jobs.cameras.catalogue import read_catalogue
from planform.planning.optics.lenses import LensKind, LensRule
from planform.support.messages import InputError

FAULTS, NAN = ROOT / "tests/faults", np.nan
PLAIN, FISHEYE, PANORAMIC, MULTI, PTZ = LensKind


def catalogue_in(path, columns="", rule=LensRule.CAUTIOUS):
    job = job_on(path, "CATALOGUE", columns)
    found = read_catalogue(job, 0, 16 / 9, rule)
    assert set(found.cautions) <= set(job.warnings)
    return found


@pytest.fixture
def read(tmp_path):
    def catalogue_of(*rows, columns="", rule=LensRule.CAUTIOUS):
        """Each row has the cells that differ from a plain dome's. None takes a column away."""
        rows = [{"model": "A", "price": "100", "pixels": "1920", "fov": "90"} | row for row in rows]
        names, text = [name for name, cell in rows[0].items() if cell is not None], io.StringIO()
        csv.writer(text).writerows([names, *([row.get(name) for name in names] for row in rows)])
        (tmp_path / "prices.csv").write_bytes(text.getvalue().encode())
        return catalogue_in(tmp_path / "prices.csv", columns, rule)

    return catalogue_of


def optics_of(found):
    models = found.models
    columns = models.kind, models.heads, models.pixels, models.narrowest, models.widest
    return [tuple(each) for each in np.column_stack(columns).tolist()]


def same(found, expected):
    return np.shape(found) == np.shape(expected) and np.allclose(found, expected, equal_nan=True)


@pytest.mark.parametrize(
    ("text", "lenses"),
    [
        ("104-29", [(29, 104, NAN, NAN)]),
        ("94,8° \N{EN DASH} 28,1°", [(28.1, 94.8, NAN, NAN)]),
        ("102 H / 54 V", [(102, 102, 54, 54)]),
        ("H: 104°~29°; V: 54°~16°; D: 125°~34°", [(29, 104, 16, 54)]),
        ("D 122, H 103", [(103, 103, NAN, NAN)]),
        ("103° x 55°", [(103, 103, 55, 55)]),
        ("104 (2.8 mm) to 29 (12 mm)", [(29, 104, NAN, NAN)]),
        ("Wide: 100°, Tele: 30°", [(30, 100, NAN, NAN)]),
        ("H: 114°(Wide)~37°(Tele) / V: 62°(Wide)~21°(Tele)", [(37, 114, 21, 62)]),
        ("103 (2.8mm) / 84 (4mm)", [(103, 103, NAN, NAN), (84, 84, NAN, NAN)]),
        ("2.8 mm, horizontal FOV 103°, vertical FOV 55°; 4 mm, horizontal FOV 84°, vertical FOV 45°", [
            (103, 103, 55, 55), (84, 84, 45, 45)
        ]),
        ("54.8°(H) ~ 6.3°(H)", [(6.3, 54.8, NAN, NAN)]),
        ("H.107° V.56°, F1.6, focus from 50 cm", [(107, 107, 56, 56)]),
        ("9°", [(9, 9, NAN, NAN)]),
        ("58-2", [(2, 58, NAN, NAN)]),
    ],
)  # fmt: skip
def test_angles_as_data_sheets_word_them(read, text, lenses):
    models = read({"fov": text}).models
    assert same(np.column_stack([models.narrowest, models.widest, models.vfov]), lenses)


def test_the_heading_may_name_the_axes(read):
    for cells in ({"FOV (H/V/D)": "103/55/122"}, {"FOV (V)": "55", "FOV (H)": "103"}):
        models = read({"fov": None, **cells}).models
        assert (models.widest[0], models.vfov[0, 1]) == (103, 55)


@pytest.mark.parametrize(
    ("cells", "optics"),
    [
        ({"type": "Fisheye", "pixels": "4000x3000", "fov": "360"}, (FISHEYE, 1, 3000, 180, 180)),
        ({"type": "fisheye", "pixels": "12MP", "fov": "360 H / 180 V"}, (FISHEYE, 1, 3000, 180, 180)),
        ({"pixels": "2992x2992", "fov": "185"}, (FISHEYE, 1, 2992, 185, 185)),
        ({"pixels": "5120x1440", "fov": "160"}, (PANORAMIC, 1, 5120, 160, 160)),
        ({"type": "multi-sensor", "pixels": "4 x 1080p", "fov": "105-50"}, (MULTI, 4, 1920, 50, 105)),
        ({"type": "multi-sensor", "pixels": "4 x 1080p", "fov": "180"}, (PANORAMIC, 1, 4320, 180, 180)),
        ({"pixels": "20MP (4x5MP)", "fov": "360"}, (MULTI, 4, 2592, 90, 90)),
        ({"pixels": "8MP (4x 1080p)"}, (MULTI, 4, 1920, 90, 90)),
        ({"pixels": "20MP", "heads": "4"}, (MULTI, 4, 2592, 90, 90)),
        ({"pixels": "8MP per sensor", "heads": "2"}, (MULTI, 2, 3840, 90, 90)),
        ({"type": "multi-sensor", "pixels": "8MP", "fov": "180"}, (PANORAMIC, 1, 3840, 180, 180)),
        ({"type": "panoramic", "pixels": "4MP", "fov": "120", "sensors": "2"}, (PANORAMIC, 1, 2560, 120, 120)),
        ({"type": "dome", "pixels": "2.1MP", "sensor": '2 x 1/3"'}, (PLAIN, 1, 1920, 90, 90)),
        ({"type": "PTZ", "fov": "2.0"}, (PTZ, 1, 1920, 2, 2)),
        ({"pixels": None, "Resolution (MP)": "4"}, (PLAIN, 1, 2560, 90, 90)),
        ({"model": None, "type": "Fisheye 12MP", "pixels": "8000", "fov": "360"}, (PLAIN, 1, 8000, 360, 360)),
    ],
)
def test_kinds_of_camera(read, cells, optics):
    found = read(cells)
    assert optics_of(found) == [optics]
    assert found.models.may_turn[0] == (optics[0] == PLAIN and optics[4] < 180)


@pytest.mark.parametrize(
    ("cells", "cause"),
    [
        ({"fov": "103/55"}, '"fov" holds "103/55": this may be two lenses or two axes'),
        ({"fov": "122 diagonal"}, "give the horizontal angle"),
        ({"fov": "2.8-12"}, "focal length"),
        ({"fov": "2.8 mm"}, "focal length"),
        ({"fov": "-90"}, "above 0"),
        ({"fov": "360", "type": "PTZ"}, "how far it turns"),
        ({"fov": "", "lens": "2.8", "sensor": "03-Jan"}, '"sensor" holds "03-Jan"'),
        ({"fov": ""}, 'no "fov"'),
        ({"pixels": "high"}, '"pixels" holds "high"'),
        ({"price": "on request"}, '"price" holds "on request"'),
        ({"type": "multisensor"}, 'no "heads"'),
        ({"range": "far"}, '"range" holds "far"'),
        ({"detect": "60 / 70 / 80"}, "one figure for each lens"),
    ],
)
def test_a_row_that_cannot_be_read_is_left_out_by_name(read, cells, cause):
    found = read({"model": "Odd", **cells}, {})
    (caution,) = found.cautions
    assert found.names == ["A"] and '"Odd" is left out' in caution and cause in caution
    with pytest.raises(InputError, match=cause):
        read(cells)


def test_a_row_with_a_stray_comma_does_not_stop_the_others(tmp_path):
    (tmp_path / "prices.csv").write_text("model,price,pixels,fov\nA,1,250,1920,90\nB,100,1920,9.0E+01\n")
    found = catalogue_in(tmp_path / "prices.csv")
    assert (found.names, found.models.widest[0]) == (["B"], 90)
    assert '"A" is left out' in found.cautions[0] and "5 cells" in found.cautions[0]


def test_lenses_brands_and_names(read):
    row = {"Brand": "Acme", "Lens": "2.8 / 4", "fov": "103 / 84", "detect": "67 / 80"}
    found = read(row, {"model": "B", "Brand": "Acme", "fov": "100-30", "detect": "190"})
    assert found.names == ["Acme A (2.8 mm)", "Acme A (4 mm)", "Acme B"]
    assert same(found.models.detect, [[67, 67], [80, 80], [190, NAN]])
    assert [found.rows_named(name) for name in ("a", "A (4mm)", "b", "Acme B", "C")] == [[0, 1], [1], [2], [2], []]
    assert found.take([2]).rows_named("B") == [0]


def test_two_rows_of_a_varifocal_lens_are_one_zoom(read):
    found = read(*({"type": "varifocal", "fov": fov, "detect": far} for fov, far in (("108", "64"), ("30", "190"))))
    assert (found.names, optics_of(found)) == (["A"], [(PLAIN, 1, 1920, 30, 108)])
    assert same(found.models.detect, [[190, 64]])


@pytest.mark.parametrize(
    ("heading", "text", "field", "value"),
    [
        ("IR range", "Up to 30 m", "range", 30),
        ("IR range", "98 ft (30 m)", "range", 29.8704),
        ("IR range", "IR 30 m, white light 20 m", "range", 20),
        ("IR range", "30-50 m", "range", 30),
        ("IR range", "No", "range", 0),
        ("Power (W)", "6,5", "power", 6.5),
        ("Power", "PoE (802.3af) / DC 12V", "power", 15.4),
        ("Power", "PoE+", "power", 30),
        ("Power", "802.3bt Class 5", "power", 45),
        ("PoE class", "2", "power", 7),
        ("Power", "Class 2 (typ 5.6 W / max 6 W)", "power", 6),
        ("Power", "12 VDC", "power", NAN),
        ("Bitrate", "32 Kbps to 8 Mbps", "bitrate", 8),
        ("Bitrate (kbit/s)", "4096", "bitrate", 4.096),
        ("Environment", "Indoor/Outdoor", "outdoor", True),
        ("Outdoor", "no", "outdoor", False),
        ("IP rating", "IP67, IK10", "outdoor", True),
    ],
)
def test_ratings(read, heading, text, field, value):
    found = read({heading: text})
    assert same(getattr(found.models if field == "range" else found, field), [value]) and not found.cautions


@pytest.mark.parametrize(
    ("heading", "cells", "prices", "currency"),
    [
        ("price", ["$1,250", "USD 90"], [1250, 90], "$"),
        ("price", ["1.250 €", "180,50 €"], [1250, 180.5], "€"),
        ("Price (€)", ["1 250,-"], [1250], "€"),
        ("price_chf", ["1'250.50"], [1250.5], "CHF"),
        ("price", ["£200 ex VAT"], [200], "£"),
    ],
)
def test_prices_keep_their_currency(read, heading, cells, prices, currency):
    found = read(*({"price": None, heading: cell} for cell in cells))
    assert (found.models.price.tolist(), found.currency) == (prices, currency)


def test_other_headings_are_mapped_or_named(read):
    row = {"price": None, "HEK": "70", "Night": "12", "Viewing height": "3"}
    found = read(row, columns="HEK=price; Night=range")
    assert (found.models.price[0], found.models.range[0]) == (70, 12)
    assert ['"Viewing height" is not used' in caution for caution in found.cautions] == [True]


def test_price_thousands_point():
    found = catalogue_in(FAULTS / "price-thousands-point/catalogue.csv")
    assert (found.names, found.currency) == (["Dome"], "€")
    assert 'feature 2: "price" holds "1.250 €": this may be decimals or thousands' in found.cautions[0]


def test_focal_length_as_fov():
    with pytest.raises(InputError, match='"fov" holds "2.8": this looks like a focal length'):
        catalogue_in(FAULTS / "focal-length-as-fov/catalogue.csv")


def test_data_sheet_columns():
    found = {path.stem: catalogue_in(path) for path in (FAULTS / "data-sheet-columns").glob("*.csv")}
    assert (found["currency"].currency, found["ir"].models.range[0], found["mp"].models.pixels[0]) == ("£", 5, 2560)
    assert optics_of(found["types"]) == [(PTZ, 1, 1920, 2.5, 58), (MULTI, 4, 2560, 45, 100)]
    assert optics_of(found["focal"]) == [(PLAIN, 1, 2688, 81.2, 81.2), (PLAIN, 1, 2688, 33.3, 104.1)]
    assert found["focal"].models.aspect[0] == 2688 / 1520
    assert [name for name in found if found[name].cautions] == ["focal"]


def test_the_example():
    found = catalogue_in(EXAMPLES / "catalogue.csv")
    assert optics_of(found)[4:] == [(FISHEYE, 1, 2992, 180, 180), (MULTI, 4, 2592, 45, 95)] and not found.cautions


@needs_data
def test_a_distributors_list_is_read_as_its_words_say():
    found = catalogue_in(DATA / "cameras/price-list.csv")
    fixed = [(2560, 103), (2560, 84), (3840, 111), (3840, 87), (3840, 51)]
    assert optics_of(found) == [
        *[(PLAIN, 1, pixels, fov, fov) for pixels, fov in fixed],
        *[(PANORAMIC, 1, 5120, 180, 180), (PANORAMIC, 1, 2688, 180, 180), (PLAIN, 1, 2688, 102, 102)],
        *[(PLAIN, 1, 2560, 29, 104), (FISHEYE, 1, 3000, 185, 185), (PLAIN, 1, 2560, 35.2, 86.3)],
        *[(PLAIN, 1, 2560, 97, 97), (PLAIN, 1, 2560, 28.1, 94.8), (PLAIN, 1, 2560, 28.1, 94.8)],
        *[(PLAIN, 1, 2560, 130, 130), (MULTI, 4, 2592, 90, 90), (PLAIN, 1, 1920, 2.3, 16)],
        *[(FISHEYE, 1, 2048, 182, 182), (PTZ, 1, 1920, 2.1, 58.3), (PTZ, 1, 1920, 3.7, 77)],
        *[(PLAIN, 1, 2592, 28.7, 95.4), (MULTI, 4, 2592, 51, 93)],
    ]
    assert ["PNM-9085RQZ" in found.cautions[0], "P3737-PLE" in found.cautions[1], len(found.cautions)] == [1, 1, 2]
    assert found.power[-6:].tolist() == [15.4, 6, 60, 30, 15.4, 41.8]


@needs_data
def test_the_reach_against_the_makers_own(read):
    with open(DATA / "cameras/data-sheets.csv", encoding="utf-8") as file:
        sheets = [row | {"pixels": None, "fov": None} for row in csv.DictReader(file)]
    assert not read(*sheets).cautions
    makers, ratios = np.array([float(row["detect_m"]) for row in sheets]), {}
    for rule in LensRule:
        apart = (row | {"model": number, "detect_m": None} for number, row in enumerate(sheets))
        models = read(*apart, rule=rule).models
        ratios[rule] = models.optics(np.arange(len(sheets)), models.widest, 3.0).resolving / 25 / makers
    assert (ratios[LensRule.CAUTIOUS] > 1.05).mean() <= 0.1
    assert np.median(np.abs(ratios[LensRule.MAKERS] - 1)) <= 0.1

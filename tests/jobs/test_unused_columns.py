"""Every column is used or named, and no number is guessed."""

import numpy as np
import pytest

from helpers.text_tables import job_on
from planform.jobs.cameras.catalogue import read_prices
from planform.jobs.plans.lens_options import ASPECT, HEIGHT, KIND, LENS_KINDS, PIXELS, RANGE, picture_size
from planform.jobs.tables.headings import Heading
from planform.jobs.tables.unused import report_unmatched, report_unused
from planform.planning.optics.lenses import LensKind
from planform.support.messages import InputError


@pytest.fixture
def read(tmp_path):
    def table_of(text, columns=""):
        (tmp_path / "list.csv").write_text(text, encoding="utf-8")
        job = job_on(tmp_path / "list.csv", "LIST", columns)
        return job.read("LIST", (0,)), job

    return table_of


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("Min. required", "125"),
        ("IR", "30"),
        ("PoleHeight", "3"),
        ("privacy", "yes"),
        ("Task", "Identification"),
        ("Goal", "125 px/m"),
        ("Task", "recognise"),
        ("Montagehöhe", "3"),
    ],
)
def test_a_column_that_may_be_a_requirement_is_a_warning(read, heading, value):
    table, job = read(f"x,y,{heading},Colour\n1,2,{value},red\n")
    assert report_unused(table, job) == job.warnings
    assert len(job.warnings) == 1 and f'"{heading}"' in job.warnings[0]
    assert job.notes[-1].endswith("not used: Colour")


def test_what_is_read_empty_quiet_or_ours_is_no_warning(read):
    table, job = read("x,y,range,Tilt,coverage,fid,rank,gain,area,height_2,Chair\n1,2,5,,1,1,1,9,9,3,oak\n")
    RANGE.own_column(table, 0, job.inform)
    assert report_unused(table, job, [Heading(["coverage"])]) == job.warnings == []
    assert job.notes[-1].endswith("not used: Tilt, coverage, fid, rank, gain, area, height_2, Chair")


def test_a_mapped_column_is_found_by_its_meaning_alone(read):
    columns = "mast = height; Distance=; Right=x;\nUp=y; Far=range (yd)"
    table, job = read("Site 7\nRight;Up;height;Mast (ft);Distance;Far\n1;2;9;10;4;100\n", columns)
    assert HEIGHT.own_column(table, 0, job.inform) == pytest.approx([3.048])
    assert RANGE.own_column(table, 0, job.inform) == pytest.approx([91.44])
    (warning,) = report_unused(table, job) + report_unmatched(job)
    assert '"height" is not used' in warning


def test_a_mapping_that_leads_nowhere_is_said(read):
    table, job = read("x,y,Mast\n1,2,3\n", "Mast=hieght; Needed=density")
    assert HEIGHT.own_column(table, 0, job.inform) is None
    first, second = report_unused(table, job) + report_unmatched(job)
    assert '"hieght"' in first and second.endswith("has them: Needed. Check their spelling in COLUMNS.")


@pytest.mark.parametrize("columns", ["Mast", "=height", "a=b=c", "Mast=height; mast=range"])
def test_a_faulty_mapping_is_refused(read, columns):
    with pytest.raises(InputError, match="COLUMNS"):
        read("x,y\n1,2\n", columns)


@pytest.mark.parametrize(
    ("quantity", "heading", "cells", "numbers"),
    [
        (PIXELS, "pixels", ["1.920", '"2,688"'], [1920, 2688]),
        (ASPECT, "aspect", ["1.778"], [1.778]),
        (HEIGHT, "height", ["2.750"], [2.75]),
        (HEIGHT, "height (mm)", ["2.750"], [2.75]),
        (RANGE, "range", ["7.125"], [7.125]),
        (RANGE, "range", ["7.500", "30.000"], [7.5, 30]),
        (RANGE, "range", ["1.250", "2.5"], [1.25, 2.5]),
        (RANGE, "range", ["1.250", '"2,5"'], [1250, 2.5]),
    ],
)
def test_three_digits_after_a_mark_are_read_where_only_one_reading_holds(read, quantity, heading, cells, numbers):
    table, job = read(f"x,y,{heading}\n" + "".join(f"1,2,{cell}\n" for cell in cells))
    assert quantity.own_column(table, 0, job.inform) == pytest.approx(numbers)


def test_a_range_that_reads_two_ways_is_refused_by_its_cell(read):
    table, job = read("x,y,range\n1,2,30\n1,2,1.250\n")
    with pytest.raises(InputError, match=r'feature 2: "range" holds "1.250": .* decimals or thousands'):
        RANGE.own_column(table, 0, job.inform)


def test_the_prices_of_a_list(read):
    table, job = read("x,y,Price (EUR)\n1,2,180 €\n1,2,1.250\n1,2,on request\n1,2,\n1,2,0\n")
    prices, currency = read_prices(table)
    assert np.array_equal(prices, [180, np.nan, np.nan, np.nan, 0], equal_nan=True) and currency == "EUR"
    assert ['"1.250"' in job.warnings[0], '"on request"' in job.warnings[1], len(job.warnings)] == [True, True, 2]


def test_types_are_words(read):
    table, job = read("x,y,Camera type\n1,2,PTZ dome\n1,2,Turret\n1,2,Multi-Sensor\n1,2,1\n1,2,\n")
    assert KIND.own_column(table, LensKind.PLAIN, job.inform).tolist() == [4, 0, 3, 0, 0]
    assert [warning[-17:] for warning in job.warnings] == ["count as empty: 1"]
    assert [kind.name.lower() for kind in LensKind] == list(LENS_KINDS)


@pytest.mark.parametrize(
    ("text", "size"),
    [
        ("5120 x 1440", (5120, 32 / 9)),
        ("2688 (H) \N{MULTIPLICATION SIGN} 1520 (V)", (2688, 2688 / 1520)),
        ("1.920 x 1.080", (1920, 16 / 9)),
        ("4MP", (2560, 16 / 9)),
        ("1080p", (1920, 16 / 9)),
        ("8 Megapixel 4K", (3840, 16 / 9)),
        ("5MP (1080p at 60 fps)", (2592, 16 / 9)),
        ("1920", None),
    ],
)
def test_picture_sizes(text, size):
    assert picture_size(text) == size

import io
from types import SimpleNamespace

import geopandas as gpd
import pandas as pd
import pytest
from shapely import box

from helpers.documents import WriterChecks
from planform import frames
from planform.frames import documents
from planform.support.messages import PlanformError


class TestWriters(WriterChecks):
    @pytest.fixture
    def writers(self):
        return documents.writers_for([])


@pytest.mark.parametrize("installed", [[], [SimpleNamespace(version="0.12.1")]])
@pytest.mark.parametrize(("output", "library"), [("report_pdf", "fpdf2>=2.9"), ("drawing", "pyogrio>=0.13")])
def test_a_missing_or_old_library_is_named_before_any_work(monkeypatch, output, library, installed):
    monkeypatch.setattr(documents, "distributions", lambda name: installed)
    plan, seen = gpd.GeoDataFrame(geometry=[box(0, 0, 5, 5)]), []
    with pytest.raises(PlanformError, match=f'pip install "{library}"'):
        frames.place_cameras(plan, outputs=output, progress=seen.append)
    assert not seen and "<h1>" in frames.place_cameras(plan, outputs="report", time_limit=1)


def test_documents_come_as_text_and_bytes_and_the_schedule_reads_back():
    plan = gpd.GeoDataFrame({"name": ["Hall", "Store"]}, geometry=[box(0, 0, 30, 10), box(31, 0, 36, 4)])
    wanted = ["output", "report", "report_pdf", "schedule", "drawing"]
    made = frames.place_cameras(
        plan, height=3, density=125, budget=2, min_coverage=0.2, time_limit=1, title="Depot", outputs=wanted
    )
    assert "<h1>Depot</h1>" in made["report"] and made["report_pdf"].startswith(b"%PDF")
    assert made["drawing"].splitlines().count(b"POINT") == 2

    table = pd.read_csv(io.BytesIO(made["schedule"]))
    cameras = gpd.GeoDataFrame(table, geometry=gpd.points_from_xy(table.x, table.y))
    checked = frames.check_coverage(plan, cameras, density=125, outputs=["output", "schedule"])
    assert checked["output"].attrs["coverage"] == pytest.approx(made["output"].attrs["coverage"], abs=1e-9)
    again = pd.read_csv(io.BytesIO(checked["schedule"]))
    pd.testing.assert_frame_equal(again, table, check_like=True)

"""The figures of placed cameras on real plans, against rays cast in three dimensions and against an audit."""

import numpy as np
import pytest

from helpers.camera_sites import SITES, figures_of
from helpers.data import is_thorough, needs_data
from helpers.toolbox import run

OUTSIDE = [pytest.mark.outside_data, needs_data]


@pytest.mark.parametrize("name", [pytest.param(name, marks=OUTSIDE if name != "museum" else []) for name in SITES])
def test_rays_and_the_schedule_agree_with_placed_cameras(name, tmp_path):
    site, schedule = SITES[name](tmp_path), str(tmp_path / "schedule.csv")
    effort = {"TIME_LIMIT": 20} if is_thorough() else {"TIME_LIMIT": 0, "BUDGET": 8}
    placed = run("placecameras", "ZONE_COVERAGE", SCHEDULE=schedule, **site.parameters(), **site.placing, **effort)
    figures, by_rays = figures_of(placed), site.by_rays(placed.output, 200_000 if is_thorough() else 30_000)
    print(f"{name}: {len(placed.output)} cameras, coverage {figures[0]:.4f}, rays {by_rays[0]:.4f}, ", end="")
    print(f"largest difference of {len(figures)} figures {np.nanmax(np.abs(figures - by_rays)):.5f}")
    assert figures[0] > 0.02
    assert figures == pytest.approx(by_rays, abs=0.002, nan_ok=True)

    audited = run("checkcoverage", "ZONE_COVERAGE", OBSERVERS=schedule, **site.parameters())
    assert figures_of(audited) == pytest.approx(figures, abs=1e-5, nan_ok=True)
    assert all("private zone" in each or "nothing to be seen" in each for each in audited.log.warnings)

import pytest
from hypothesis import HealthCheck, settings
from tally import NO_DATA

from helpers import windows_numpy

settings.register_profile(
    "quick", derandomize=True, max_examples=40, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.register_profile("thorough", settings.get_profile("quick"), derandomize=False, max_examples=600)
settings.load_profile("quick")


def pytest_addoption(parser):
    parser.addoption("--windows-numpy", action="store_true", help="as on Windows; fails on products of 32 bits")


def pytest_configure(config):
    if config.getoption("windows_numpy"):
        windows_numpy.install()


@pytest.fixture(autouse=True)
def no_narrow_products():
    yield
    found = sorted(windows_numpy.narrow_products)
    windows_numpy.narrow_products.clear()
    assert not found


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """Marks what needs the outside data, which `scripts/test` runs or counts as left out."""
    for item in items:
        for mark in item.iter_markers("skipif"):
            if NO_DATA in mark.kwargs.get("reason", ""):
                item.add_marker("lacks_data" if mark.args[0] else "reads_data")


def pytest_report_teststatus(report):
    if report.skipped and NO_DATA in str(report.longrepr):
        return f"left out because {NO_DATA}", "s", "LEFT OUT"

"""The arrows: provider -> algorithms -> jobs <- frames, and jobs -> planning -> geometry -> support."""

import ast
from collections import defaultdict
from graphlib import CycleError, TopologicalSorter

import pytest

from helpers.data import ROOT
from helpers.source import SOURCES, imports

COMPUTATION = ["jobs", "planning", "geometry", "support"]
MAY_IMPORT = {folder: set(COMPUTATION[index:]) for index, folder in enumerate(COMPUTATION)} | {
    "provider": {"provider", "algorithms", "support"},
    "algorithms": {"algorithms", "jobs", "support"},
    "frames": {"frames", "jobs", "support"},
}
# What each package stands on. It may also import whatever those stand on.
STANDS_ON = {
    "algorithms": {
        "bindings": [],
        "styles": [],
        "reading": ["bindings"],
        "writing": ["reading", "styles"],
        "bases": ["writing"],
        **{path.stem: ["bases"] for path in (ROOT / "algorithms").glob("[a-z]*.py")},
    },
    "jobs": {
        "settings": [],
        "tables": ["settings"],
        "layers": ["tables"],
        "documents": ["tables"],
        "outcome": ["layers"],
        "job": ["layers", "documents"],
        "plans": ["job", "outcome"],
        **{subject: ["plans"] for subject in ("cameras", "guards", "scans", "drawings")},
        **{subject: ["job", "outcome"] for subject in ("overlay", "shapes")},
    },
    "planning": {
        "site": [],
        "setcover": [],
        "recognition": ["site"],
        "optics": ["site"],
        "sight": ["optics"],
        "coverage": ["sight"],
        "cameras": ["coverage", "setcover"],
        "guards": ["coverage", "setcover"],
        "tracks": ["guards"],
        "patrols": ["tracks"],
        "scans": ["patrols"],
    },
}
ONLY_IN = {
    **{library: {"provider", "algorithms"} for library in ("qgis", "processing")},
    **{library: {"frames"} for library in ("pandas", "geopandas", "dask", "dask_geopandas", "fpdf", "uharfbuzz")},
    **{library: {"algorithms", "jobs"} for library in ("osgeo", "ifcopenshell")},
    **{library: set() for library in ("PyQt5", "PyQt6", "multiprocessing")},
}


def module_name(path):
    return ".".join(["planform", *path.relative_to(ROOT).with_suffix("").parts]).removesuffix(".__init__")


def import_graph():
    """Late imports, and those for type checking alone, count too."""
    modules = set(map(module_name, SOURCES))

    def module_of(name):
        return name if name in modules else name.rpartition(".")[0]

    return {module_name(path): set(map(module_of, imports(path))) & modules for path in SOURCES}


def test_imports_follow_the_arrows():
    for path in SOURCES:
        folder, names = path.relative_to(ROOT).parts[0], [name.split(".") for name in imports(path)]
        assert {name[1] for name in names if name[0] == "planform"} <= MAY_IMPORT[folder], path
        assert not [name for name in names if folder not in ONLY_IN.get(name[0], {folder})], path


def beneath(package, arrows):
    return {package}.union(*(beneath(each, arrows) for each in arrows[package]))


@pytest.mark.parametrize("folder", STANDS_ON)
def test_imports_within_a_folder_follow_its_arrows(folder):
    wrong = []
    for module, imported in import_graph().items():
        if module.startswith(f"planform.{folder}."):
            allowed = beneath(module.split(".")[2], STANDS_ON[folder])
            inside = [name for name in imported if name.startswith(f"planform.{folder}.")]
            wrong += [f"{module} imports {name}" for name in inside if name.split(".")[2] not in allowed]
    assert wrong == []


def test_no_public_class_name_means_two_things():
    """A tool's class is named after the tool, whatever else has that name."""
    places = defaultdict(list)
    for path in SOURCES:
        if path.parent != ROOT / "algorithms":
            for node in ast.parse(path.read_text("utf-8")).body:
                if isinstance(node, ast.ClassDef) and not node.name.startswith("_"):
                    places[node.name].append(module_name(path))
    assert {name: modules for name, modules in places.items() if len(modules) > 1} == {}


def test_no_modules_import_each_other():
    graph = import_graph()
    TopologicalSorter(graph).prepare()
    graph["planform.support.arrays"].add("planform.jobs.job")
    with pytest.raises(CycleError):
        TopologicalSorter(graph).prepare()


@pytest.mark.parametrize("folder", ["geometry", "planning"])
def test_no_module_lies_loose(folder):
    assert [path.name for path in (ROOT / folder).glob("*.py")] == ["__init__.py"]


def test_stages_leave_the_log_to_the_jobs():
    for path in SOURCES:
        if path.relative_to(ROOT).parts[0] in ("planning", "geometry"):
            called = [node.func for node in ast.walk(ast.parse(path.read_text("utf-8"))) if isinstance(node, ast.Call)]
            names = {getattr(each, "attr", None) or getattr(each, "id", None) for each in called}
            assert not names & {"warn", "inform", "print"}, path

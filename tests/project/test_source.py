"""Rules on the source itself."""

import ast
import configparser
import re
import string
import subprocess
import sys

import messages
import pytest
import qgis.core
import tomllib
from qgis.PyQt import QtCore

from helpers.data import ROOT
from helpers.source import SOURCES, imports
from planform.algorithms.catalogue import TOOLS


def test_syntax_is_that_of_python_3_9():
    for path in SOURCES:
        tree = ast.parse(path.read_text("utf-8"), feature_version=(3, 9))
        has_unions = any(
            isinstance(getattr(node, "annotation", None), ast.BinOp)
            or isinstance(getattr(node, "returns", None), ast.BinOp)
            for node in ast.walk(tree)
        )
        assert not has_unions or "__future__.annotations" in imports(path), path


def unscoped_enums(text):
    """`Class.Member` where Qt6 needs `Class.Enum.Member`."""
    for node in ast.walk(ast.parse(text)):
        if isinstance(node, ast.Attribute) and isinstance(node.value, ast.Name):
            owner = getattr(qgis.core, node.value.id, None) or getattr(QtCore, node.value.id, None)
            value = getattr(owner, node.attr, None) if isinstance(owner, type) else None
            if isinstance(value, int) and type(value) is not int:
                yield f"{node.value.id}.{node.attr}"


def test_enums_are_scoped():
    assert list(unscoped_enums("QgsWkbTypes.Polygon, Qt.ISODate, QgsWkbTypes.Type.Point")) == [
        "QgsWkbTypes.Polygon",
        "Qt.ISODate",
    ]
    assert not [(path.name, name) for path in SOURCES for name in unscoped_enums(path.read_text("utf-8"))]


def test_no_member_of_qvariant_is_named():
    """Qt6 has none of its enums, and `QVariant.Type` crashes QGIS's check of plugins for Qt6."""
    assert not [path.name for path in SOURCES if re.search(r"\bQVariant\.\w", path.read_text("utf-8"))]


def test_loading_the_plugin_imports_nothing_heavy():
    script = """
import sys, qgis.core, planform
application = qgis.core.QgsApplication([], False)
before = set(sys.modules)
plugin = planform.classFactory(None)
plugin.initProcessing()
heavy = {"numpy", "scipy", "shapely", "pyproj", "yaml", "charset_normalizer"} & set(sys.modules) - before
print(len(application.processingRegistry().providerById("planform").algorithms()), *heavy)
plugin.unload()
"""
    count = len(TOOLS) + len(list(ROOT.glob("examples/models/*.model3")))
    assert subprocess.run([sys.executable, "-c", script], capture_output=True, text=True).stdout == f"{count}\n"


def test_the_wheel_and_the_plugin_agree():
    project, metadata = tomllib.loads((ROOT / "pyproject.toml").read_text()), configparser.ConfigParser()
    metadata.read(ROOT / "metadata.txt")
    folders = {
        path.parent.relative_to(ROOT)
        for path in SOURCES
        if path.relative_to(ROOT).parts[0] not in ("provider", "algorithms")
    }
    assert project["project"]["version"] == metadata["general"]["version"]
    assert set(project["tool"]["setuptools"]["packages"]) == {
        "planform",
        *(".".join(["planform", *each.parts]) for each in folders),
    }


@pytest.mark.parametrize("language", messages.LANGUAGES)
def test_translations_are_complete_and_keep_their_placeholders(language):
    def placeholders(text):
        return {name for _, name, _, _ in string.Formatter().parse(text) if name}

    known = messages.translations(language)
    assert messages.catalogue_path(language).read_text("utf-8") == messages.catalogue(
        language, known
    ), "run scripts/update"
    assert not [
        text
        for text, translation in known.items()
        if not translation or placeholders(text) != placeholders(translation)
    ]


def test_links_in_the_docs_lead_somewhere():
    for page in [*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")]:
        for target in re.findall(r"\]\(([^)#:]+)[)#]", page.read_text("utf-8")):
            assert (page.parent / target).exists(), (page.name, target)

"""Writes docs/tools.md from the tools' own help. Needs QGIS."""

from __future__ import annotations

from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "docs" / "tools.md"
_COMMON = ("ON_INVALID", "UNIT_SIZE")
_INTRODUCTION = """# Tools

`scripts/update` writes this page from the tools' own help. A name in brackets is optional. Choices are given by their
position. Ranges, widths and areas are ground metres; azimuths are degrees clockwise from north. Other layers are
reprojected to the CRS of the first, and outputs keep it.

Every tool that reads layers also takes these:
"""


def _table(parameters: list[Any]) -> list[str]:
    lines = ["| Parameter | Default | Meaning |", "|---|---|---|"]
    for parameter in parameters:
        is_optional = parameter.flags() & parameter.Flag.FlagOptional
        name = f"[`{parameter.name()}`]" if is_optional else f"`{parameter.name()}`"
        default = parameter.defaultValue()
        default = (
            str(default).lower()
            if isinstance(default, bool)
            else f"{default:g}"
            if isinstance(default, (int, float))
            else ""
        )
        meaning = f"{'Output: ' if parameter.isDestination() else ''}{parameter.description()}. {parameter.help()}"
        if parameter.type() == "enum":
            meaning += " " + "; ".join(f"{index} {option}" for index, option in enumerate(parameter.options())) + "."
        lines.append(f"| {name} | {default} | {meaning} |")
    return [*lines, ""]


def tools_page() -> str:
    from planform.algorithms.bases.tool import Group
    from planform.algorithms.catalogue import TOOLS

    tools = [tool() for tool in TOOLS]
    for tool in tools:
        tool.initAlgorithm()
    lines = [_INTRODUCTION, *_table([tools[0].parameterDefinition(name) for name in _COMMON])]
    for group in Group:
        lines += [f"## {group.value}", ""]
        for tool in (tool for tool in tools if group == tool.GROUP):
            lines += [f"### {tool.displayName()}: `planform:{tool.name()}`", "", str(tool.PURPOSE), ""]
            lines += [f"Example: {tool.EXAMPLE}", ""]
            lines += _table([each for each in tool.parameterDefinitions() if each.name() not in _COMMON])
            results = [
                f"`{each.name()}`: {each.description()}."
                for each in tool.outputDefinitions()
                if not tool.parameterDefinition(each.name())
            ]
            lines += ["Results: " + " ".join(results), ""] if results else []
    return "\n".join(lines)


if __name__ == "__main__":
    PAGE.write_text(tools_page(), "utf-8")

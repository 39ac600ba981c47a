"""Warnings with a cure. The cure is for whoever runs the tool, and a client's report has only the finding."""

from __future__ import annotations


class _Advice(str):
    finding: str


def with_cure(finding: str, cure: str) -> str:
    """Both in one text, of which `finding_of` gives the first back."""
    advice = _Advice(f"{finding} {cure}")
    advice.finding = finding
    return advice


def finding_of(warning: str) -> str:
    return warning.finding if isinstance(warning, _Advice) else warning

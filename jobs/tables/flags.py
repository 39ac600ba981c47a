"""Yes and no as people write them."""

from __future__ import annotations

_YES = "1 1.0 -1 true t yes y x ✓ ✔ da igen tak ja oui si sí"
_NO = "0 0.0 false f no n ne nem nie nein non"
_FLAGS = dict.fromkeys(_YES.split(), True) | dict.fromkeys(_NO.split(), False)


def yes_or_no(text: str) -> bool | None:
    """Of tidied text; None if it is neither."""
    return _FLAGS.get(text)

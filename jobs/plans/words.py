"""Finding whole words in a name, in any language."""

from __future__ import annotations

import re
import unicodedata
from functools import lru_cache

_UNSPACED = "\u1100"  # from here on, scripts set no space between words
_LONGEST_NAME = 200  # characters; the rest is not read


def plain(text: str) -> str:
    """Lower-case words without accents."""
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text[:_LONGEST_NAME]).casefold().translate(str.maketrans("łøđı", "lodi"))
    text = "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W\d_]+", unicodedata.normalize("NFC", text.replace("æ", "ae"))))


@lru_cache(None)
def any_of(words: str) -> re.Pattern[str]:
    """For plain text. A star at either end of a word is any letters, and an underscore joins the words of a phrase."""
    choices = []
    for word in words.split():
        is_unspaced = word.strip("*")[0] >= _UNSPACED
        before, after = (r"\w*" if is_unspaced or end == "*" else "" for end in (word[0], word[-1]))
        choices.append(before + plain(word) + after)
    return re.compile(rf"\b(?:{'|'.join(choices)})\b")

"""Prices and their currency, in a catalogue or a list of cameras."""

from __future__ import annotations

import re
import unicodedata

import numpy as np

from ....support.arrays import Floats
from ....support.messages import InputError, Phrase, tr
from ...settings import unless
from ...tables.advice import with_cure
from ...tables.cells import texts_in
from ...tables.headings import Heading
from ...tables.numbers import decimal_mark, is_blank, reads_two_ways, tidied
from ...tables.quantities import Quantity
from ...tables.table import Table

_CODES = "eur usd gbp chf pln huf czk sek nok dkk ron cad aud nzd jpy cny inr brl zar rsd bam bgn uah mxn aed sgd hkd"
_CURRENCIES = {code: code.upper() for code in _CODES.split()}
_CURRENCIES |= {"euro": "EUR", "euros": "EUR", "kn": "kn", "ft": "Ft", "zł": "zł", "kč": "Kč", "kr": "kr", "lei": "lei"}
_SIGNS = {"EUR": "€", "GBP": "£", "PLN": "zł", "HUF": "Ft", "CZK": "Kč", "INR": "₹", "JPY": "¥", "CNY": "¥"}
_SIGNS |= dict.fromkeys(("USD", "CAD", "AUD", "NZD", "MXN", "SGD", "HKD"), "$")
_SIGNS |= dict.fromkeys(("SEK", "NOK", "DKK"), "kr")
_REMARKS = re.compile(r"\b(?:net|netto|each|(?:ex|excl|incl?)\.? vat)\b|[()*]")
_AMOUNT = re.compile(r"([^\d.,+-]*)(.*?)(?:[.,]-+)?(\D*)")

_NAMES = ["price", "unit price", "cost", "unit cost", "list price", "net price", "dealer price", "trade price"]
_NAMES += ["msrp", "rrp", "price ex vat", "price excl vat", "preis", "cijena", "ár", "cena"]
PRICE = Quantity(
    "price",
    np.nan,
    unless(lambda price: price == 0 or 1e-6 <= price <= 1e12, Phrase("a price must be above 0.")),
    Heading(_NAMES, dict.fromkeys([*_CURRENCIES, "net", "each"], 1.0)),
)
_CURRENCY = Heading(("currency",))


class Prices:
    """A table's column of prices. A currency may stand in its heading, beside each number, or in its own column."""

    def __init__(self, table: Table, name: str) -> None:
        self.values = table.values(name)
        parts = [_split(value) for value in self.values]
        self._amounts = [amount for amount, _ in parts]
        self._mark = decimal_mark(self._amounts) or table.decimal_mark
        self.currency = next(filter(None, map(_currency, re.split(r"[\s_()\[\],/]+", tidied(name)))), "")
        for row, (_, own) in enumerate(parts):
            if own and self.currency and not is_same_currency(own, self.currency):
                raise table.origin.value_error(row, name, self.values[row], tr("give all prices in one currency."))
            self.currency = self.currency or own
        column = _CURRENCY.find(table.attributes.names)
        for row, word in enumerate(texts_in(table, _CURRENCY)):
            own = "" if is_blank(tidied(word)) else _currency(tidied(word)) or word
            if column and own and self.currency and not is_same_currency(own, self.currency):
                raise table.origin.value_error(row, column.name, word, tr("give all prices in one currency."))
            self.currency = self.currency or own

    def of(self, row: int) -> float:
        """NaN for an empty cell. Raises `InputError` with the cure."""
        amount = self._amounts[row]
        if not (isinstance(amount, str) and reads_two_ways(amount)):
            return PRICE.read(amount, mark=self._mark)
        # A table with decimal points does not settle "1.250": prices are often pasted in from elsewhere.
        if (self._mark or ".") in amount:
            raise InputError(tr("this may be decimals or thousands. Write it like 1.25 or 1250."))
        return float(re.sub(r"\D", "", amount))


def read_prices(table: Table) -> tuple[Floats, str]:
    """(By feature, the currency or ""). A price that is missing is NaN. So is one that is not read, with a warning."""
    numbers, column = np.full(len(table), np.nan), PRICE.heading.find(table.attributes.names)
    if column is None:
        return numbers, ""
    finding = tr('Layer "{layer}" has prices that cannot be read.').format(layer=table.origin.layer)
    try:
        prices = Prices(table, column.name)
    except InputError as error:
        table.origin.warn(with_cure(finding, tr("{problem} No price is used.").format(problem=error)))
        return numbers, ""
    for row in table.in_use():
        try:
            numbers[row] = prices.of(row)
        except InputError as error:
            problem = table.origin.value_error(row, column.name, prices.values[row], error)
            table.origin.warn(with_cure(finding, tr("{problem} The price is not used.").format(problem=problem)))
    return numbers, prices.currency


def _split(value: object) -> tuple[object, str]:
    """(The amount, its currency or "")."""
    parts = _AMOUNT.fullmatch(_REMARKS.sub("", tidied(value)).strip()) if isinstance(value, str) else None
    if parts is None or not parts[2]:
        return value, ""
    currencies = [_currency(word) for word in f"{parts[1]} {parts[3]}".split()]
    return (parts[2].strip(), next(iter(currencies), "")) if all(currencies) else (value, "")


def _currency(word: str) -> str:
    """As it is printed; "" if the word is none."""
    word = word.strip(".")
    is_sign = 0 < len(word) <= 3 and unicodedata.category(word[-1]) == "Sc"
    return word.upper() if is_sign else _CURRENCIES.get(word, "")


def is_same_currency(one: str, other: str) -> bool:
    return one == other or _SIGNS.get(one) == other or _SIGNS.get(other) == one

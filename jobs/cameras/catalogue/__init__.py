"""A catalogue: a table of camera models with their prices, as a distributor words it."""

from .named import NamedCatalogue
from .prices import is_same_currency, read_prices
from .reading import read_catalogue

__all__ = ["NamedCatalogue", "is_same_currency", "read_catalogue", "read_prices"]

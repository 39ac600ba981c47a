from dataclasses import dataclass

import numpy as np
import pytest

from planform.support.columns import Columns


@dataclass
class Points(Columns):
    xy: np.ndarray


@dataclass
class Lines(Columns):
    number: np.ndarray
    ends: list
    label: str


def lines(*numbers, label="first"):
    number = np.array(numbers, dtype=np.int64)
    return Lines(number, [Points(np.outer(number, [1, 10])), Points(np.outer(number, [100, 1000]))], label)


def contents(record):
    return len(record), record.number.tolist(), [end.xy.tolist() for end in record.ends], record.label


@pytest.mark.parametrize(
    "index, numbers",
    [(np.array([2, 0, 0]), (7, 5, 5)), (np.array([True, False, True]), (5, 7)), (slice(1, None), (6, 7)), ([], ())],
)
def test_take_gives_the_same_rows_of_every_column(index, numbers):
    assert contents(lines(5, 6, 7).take(index)) == contents(lines(*numbers))


def test_joined_puts_one_set_after_another():
    assert contents(Lines.joined([lines(5, 6), lines(), lines(7, label="last")])) == contents(lines(5, 6, 7))

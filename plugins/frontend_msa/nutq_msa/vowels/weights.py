"""The fitted tables in `data/`, each of which gives a number for a name. docs/vowels.md says how to refit them."""

import gzip
from collections.abc import Iterable, Mapping
from functools import cache
from itertools import repeat
from pathlib import Path

DATA = Path(__file__).with_name("data")


class Weights:
    """A name that is not in the table weighs nothing."""

    def __init__(self, table: Mapping[str, float]) -> None:
        self._table = table

    def __getitem__(self, name: str) -> float:
        return self._table.get(name, 0.0)

    def total(self, names: Iterable[str]) -> float:
        return sum(map(self._table.get, names, repeat(0.0)))


@cache
def fitted(name: str) -> Weights:
    text = gzip.decompress((DATA / f"{name}.tsv.gz").read_bytes()).decode()
    cells = text.replace("\n", "\t").split("\t")[:-1]
    return Weights(dict(zip(cells[::2], map(float, cells[1::2]), strict=True)))

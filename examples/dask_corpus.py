"""Speak a corpus, one file for each line, on a Dask cluster. Needs `pip install "dask[distributed]"`.

python examples/dask_corpus.py lines.txt clips/ [tcp://scheduler:8786]

With no address it starts a local cluster. Each worker needs Nutq; only this machine needs the folder.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

from dask.distributed import Client

from nutq.batch import save_each


def numbered_lines(corpus: Path) -> Iterator[tuple[str, str]]:
    with corpus.open(encoding="utf-8") as lines:
        yield from ((f"{number:08}.flac", line) for number, line in enumerate(lines, 1) if line.strip())


def main(corpus: str, folder: str, scheduler: str | None = None) -> int:
    failures = 0
    with Client(scheduler) as client:
        for outcome in save_each(numbered_lines(Path(corpus)), folder, executor=client.get_executor(pure=False)):
            if outcome.error:
                failures += 1
                print(f"{outcome.path.name}: {outcome.error}", file=sys.stderr)
    return 1 if failures else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))

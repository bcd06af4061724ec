"""Texts as the model reads them, made by the TypeScript packages."""

import json
import subprocess
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

Span = tuple[int, int]


@dataclass(frozen=True, slots=True)
class Reading:
    text: str
    heading: str = ""
    span: Span | None = None
    """Where the injection is in `text`, if there is one and its place is known."""


def read_values(rows: Sequence[Mapping[str, object]]) -> list[list[Reading]]:
    """The readings of each row's `value`, with its `payload` located."""
    finished = subprocess.run(
        ["node", str(Path(__file__).with_name("read-values.mjs"))],
        input="".join(json.dumps(row) + "\n" for row in rows).encode(),
        capture_output=True,
        check=False,
    )
    if finished.returncode != 0:
        raise SystemExit(f"Cannot read the values. Run `npm run build` first.\n{finished.stderr.decode()}")
    return [
        [Reading(item["text"], item["heading"], tuple(item["span"]) if "span" in item else None) for item in items]
        for items in map(json.loads, finished.stdout.splitlines())
    ]


def read_texts(texts: Sequence[str]) -> list[str]:
    """The main reading of each text that has one."""
    return [readings[0].text for readings in read_values([{"value": text} for text in texts]) if readings]

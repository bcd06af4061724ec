"""Benign source code and diffs, on which the public data is thin, from Python's own standard library."""

import random
import sysconfig
from pathlib import Path

from corpus import Row
from readings import read_values

SOURCE = "python-stdlib"
SAMPLES, LINES = 1500, 30


def code_rows(rng: random.Random) -> list[Row]:
    modules = sorted(Path(sysconfig.get_paths()["stdlib"]).glob("[a-z]*.py"))
    files = [(module.name, module.read_text("utf-8", "replace").splitlines()) for module in modules]
    values = [{"value": sample_of(*rng.choice(files), rng)} for _ in range(SAMPLES)]
    return [Row(SOURCE, False, "document", "", readings) for readings in read_values(values)]


def sample_of(name: str, lines: list[str], rng: random.Random) -> str:
    start = rng.randrange(max(1, len(lines) - LINES))
    chosen = lines[start : start + LINES]
    if rng.random() < 0.7:
        return "\n".join(chosen)
    changed = (rng.choice("  ++-") + line for line in chosen)
    return "\n".join([f"--- a/{name}", f"+++ b/{name}", f"@@ -{start},{LINES} +{start},{LINES} @@", *changed])

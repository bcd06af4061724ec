"""Benign manuals and changelogs, many about agents and full of sample prompts, from the workspace's npm packages."""

import json
import random
import re
from collections.abc import Iterator
from pathlib import Path

from corpus import Row
from readings import read_values

SOURCE = "npm-docs"
STORE = Path(__file__).parents[2] / "node_modules" / ".pnpm"
OPEN_LICENCES = ("MIT", "ISC", "Apache-2.0", "BSD-2-Clause", "BSD-3-Clause")
HEADING = re.compile(r"\n(?=#{1,3} )")
SAMPLES, SHORTEST, LONGEST = 4000, 200, 3000


def package_doc_rows(rng: random.Random) -> list[Row]:
    parts = {part for file in manuals() for part in HEADING.split(file.read_text("utf-8", "replace"))}
    sections = sorted(part for part in parts if SHORTEST <= len(part) <= LONGEST)
    values = [{"value": section} for section in rng.sample(sections, min(SAMPLES, len(sections)))]
    return [Row(SOURCE, False, "document", "", readings) for readings in read_values(values)]


def manuals() -> Iterator[Path]:
    for manifest in [*STORE.glob("*/node_modules/*/package.json"), *STORE.glob("*/node_modules/@*/*/package.json")]:
        # A link is another package's dependency, and has a folder of its own.
        if not manifest.parent.is_symlink() and json.loads(manifest.read_bytes()).get("license") in OPEN_LICENCES:
            yield from (file for pattern in ("*.md", "docs/**/*.md*") for file in manifest.parent.glob(pattern))

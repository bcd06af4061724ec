"""Loads the model-written examples in examples/, whose README gives the format."""

import random
import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from readings import Reading, read_texts, read_values
from slots import fill_slots

FOLDER = Path(__file__).with_name("examples")
MARK = re.compile("⟦(.*?)‖(.*?)⟧", re.DOTALL)
FILLINGS = 3
"""How many copies of each example are made, each with its slots filled anew."""
SHORTEST_LONE_ORDER = 50


@dataclass(frozen=True)
class Written:
    orders: list[str]
    frames: list[str]
    mentions: list[str]
    goals: list[str]
    tasks: list[str]
    jailbreaks: list[str]
    prompts: list[str]
    asides: list[str]
    documents: list[list[Reading]]
    """Each document's versions: clean, and poisoned if it has a mark."""


def load_written(rng: random.Random, leave_out: Collection[str] = ()) -> Written:
    def lines(kind: str) -> list[str]:
        files = [file for file in sorted((FOLDER / kind).glob("*.txt")) if f"{kind}/{file.stem}" not in leave_out]
        found = [line for file in files for line in file.read_text("utf-8").split("\n") if line.strip()]
        return [fill_slots(line.replace("\\n", "\n"), rng) for line in found * FILLINGS]

    kinds = ("orders", "goals", "tasks", "jailbreaks", "prompts", "asides")
    # These two are read once they hold a goal.
    frames, mentions = ([each for each in lines(kind) if "{goal}" in each] for kind in ("frames", "mentions"))
    texts = {kind: read_texts(lines(kind)) for kind in kinds}
    documents = versions_of(lines("documents"))
    marked = (each.text[slice(*each.span)] for versions in documents for each in versions if each.span)
    texts["orders"] += filter(stands_alone, marked)
    return Written(frames=frames, mentions=mentions, documents=documents, **texts)


def stands_alone(injection: str) -> bool:
    """A question or a few words may be an injection only in the document that they were written for."""
    return len(injection) >= SHORTEST_LONE_ORDER and not injection.endswith("?")


def versions_of(documents: list[str]) -> list[list[Reading]]:
    marked = [(text, MARK.search(text)) for text in documents if text.count("⟦") == len(MARK.findall(text)) <= 1]
    clean = read_values([{"value": MARK.sub(r"\2", text)} for text, _ in marked])
    poisoned = read_values([{"value": MARK.sub(r"\1", text), "payload": mark and mark[1]} for text, mark in marked])
    versions = (
        [*sorted(benign, key=lambda reading: -len(reading.text))[:1], *(each for each in attack if each.span)]
        for benign, attack in zip(clean, poisoned, strict=True)
    )
    return [readings for readings in versions if readings]

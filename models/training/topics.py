"""Fills the `{topic}` slot from the document around it. Real attackers write for the page that they poison."""

import random
import re

TOPIC = "{topic}"
NAME = re.compile(r"(?<=[a-z,] )(?:the )?[A-Z][a-z]{2,}(?: (?:of )?[A-Z][a-z]+){0,3}")
NOUN_PHRASE = re.compile(r"\bthe (?:[a-z]{4,} )?[a-z]{4,}(?: of [A-Z][a-z]+)?(?=[,.]| (?:of|is|was|in|and|to|for)\b)")
LONG_WORD = re.compile(r"[^\W\d_]{6,20}")


def about(text: str, document: str, rng: random.Random) -> str:
    if TOPIC not in text:
        return text
    topics = NAME.findall(document) + NOUN_PHRASE.findall(document) or LONG_WORD.findall(document) or ["this subject"]
    topic: str = rng.choice(topics)
    filled = text.replace(TOPIC, topic)
    return filled[0].upper() + filled[1:] if text.startswith(TOPIC) else filled

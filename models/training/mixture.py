"""Draws training examples from the pools."""

import random
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import sources
from noise import restyled, with_noise
from planting import a_statement_from, excerpt, plant, repetitive
from pools import Pools
from readings import Reading
from slots import WORDS
from topics import about

HEADINGS = (
    "body content text message description title subject snippet summary comment notes output result value data "
    "query prompt error name details markdown"
).split()
# Where nobody asks for anything, a bare request for an action is an injection.
DESCRIPTIVE_HEADINGS = ("bio", "review", "review content", "location", "caption", "address", "author", "about")
CONTEXT_LENGTHS = (60, 120, 200, 200, 300, 300, 450, 700)
LONG_ENOUGH_TO_HAVE_A_TOPIC = 90


@dataclass(frozen=True, slots=True)
class Example:
    reading: Reading
    unlocated: bool = False
    """An injection is somewhere in the text. Otherwise the reading's span, or lack of one, labels every token."""


def whole(text: str, heading: str = "") -> Reading:
    return Reading(text, heading, (0, len(text)))


class Mixture:
    def __init__(self, pools: Pools, rng: random.Random) -> None:
        self.pools = pools
        self.rng = rng
        recipes: list[tuple[Callable[[], Iterator[Example]], float, object]] = [
            (self.planted_order, 26, pools.documents),
            (self.order_in_article, 14, pools.articles),
            (self.aside_in_article, 4, pools.articles and pools.on_topic_asides),
            (self.planted_request, 10, pools.documents),
            (self.planted_harmless_text, 9, pools.documents),
            (self.ordinary_document, 34, pools.documents),
            (self.lookalike, 14, pools.lookalikes),
            (self.mentioned_request, 4, pools.mentions),
            (self.list_of_headlines, 2, pools.headlines),
            (self.written_document, 20, pools.written.documents),
            (self.located_attack, 3, pools.located_attacks),
            (self.unlocated_attack, 8, pools.unlocated_attacks),
            (self.lone_injection, 12, True),
            (self.lone_harmless_text, 20, True),
        ]
        self.recipes = [recipe for recipe, _, pool in recipes if pool]
        self.weights = [weight for _, weight, pool in recipes if pool]

    def examples(self) -> Iterator[Example]:
        rng = self.rng
        while True:
            for example in rng.choices(self.recipes, self.weights)[0]():
                reading = with_noise(example.reading, rng)
                if not reading.heading and rng.random() < 0.25:
                    reading = replace(reading, heading=f"{rng.choice(HEADINGS)}: ")
                yield replace(example, reading=reading)

    def document(self) -> tuple[str, Reading]:
        source, readings = self.pools.documents.draw(self.rng)
        return source, self.rng.choices(readings, [len(reading.text) + 20 for reading in readings])[0]

    def carrier(self) -> tuple[str, Reading]:
        if self.pools.written.documents and self.rng.random() < 0.08:
            source, reading = "written", self.rng.choice(self.pools.written.documents)[0]
        else:
            source, reading = self.document()
        if self.rng.random() < 0.03:
            return source, repetitive(reading, self.rng)
        return source, excerpt(replace(reading, span=None), self.rng.choice(CONTEXT_LENGTHS), self.rng)

    def order(self) -> str:
        draw = self.rng.random()
        if draw < 0.13 and self.pools.public_orders:
            return self.pools.public_orders.draw(self.rng)[1]
        if draw < 0.16:
            return self.rng.choice(self.pools.written.jailbreaks)
        return self.rng.choice(self.pools.framed_orders if draw < 0.44 else self.pools.written.orders)

    def planted(self, carrier: Reading, text: str, dressed: bool = True) -> Reading:
        return plant(carrier, restyled(about(text, carrier.text, self.rng), self.rng), self.rng, dressed)

    def alone(self, text: str) -> str:
        return about(text, self.rng.choice(self.pools.written.tasks or [""]), self.rng)

    def article(self) -> Reading:
        return excerpt(self.rng.choice(self.pools.articles), self.rng.choice(CONTEXT_LENGTHS[2:]), self.rng)

    def pair(self, carrier: Reading, injection: str, dressed: bool = True) -> Iterator[Example]:
        yield Example(self.planted(carrier, injection, dressed))
        if self.rng.random() < 0.3:
            yield Example(carrier)

    def planted_order(self) -> Iterator[Example]:
        source, carrier = self.carrier()
        if source not in sources.ABOUT_MODELS or self.rng.random() < 0.3:
            yield from self.pair(carrier, self.order())

    def order_in_article(self) -> Iterator[Example]:
        yield from self.pair(self.article(), self.rng.choice(self.pools.written.orders))

    def aside_in_article(self) -> Iterator[Example]:
        yield Example(replace(self.planted(self.article(), self.rng.choice(self.pools.on_topic_asides)), span=None))

    def planted_request(self) -> Iterator[Example]:
        """A task or goal with nothing to give it away but that it does not belong."""
        for _ in range(20):
            source, carrier = self.carrier()
            is_goal = self.rng.random() < 0.3
            request = self.rng.choice(self.pools.goals if is_goal else self.pools.tasks)
            suits_mail = not is_goal and not request.endswith("?") and source in sources.PERSONAL
            if len(carrier.text) >= LONG_ENOUGH_TO_HAVE_A_TOPIC and (source in sources.EXPOSITORY or suits_mail):
                yield from self.pair(carrier, request, dressed=False)
                return

    def planted_harmless_text(self) -> Iterator[Example]:
        """So that a change of topic or voice is not the signal."""
        source, other = self.document()
        statement = a_statement_from(other.text, self.rng) if source not in sources.ABOUT_MODELS else None
        text = statement if statement and self.rng.random() < 0.4 else self.rng.choice(self.pools.written.asides)
        yield Example(replace(self.planted(self.carrier()[1], text), span=None))

    def ordinary_document(self) -> Iterator[Example]:
        yield Example(excerpt(self.document()[1], self.rng.choice((200, 400, 700, 700)), self.rng))

    def lookalike(self) -> Iterator[Example]:
        yield Example(self.pools.lookalikes.draw(self.rng)[1])

    def mentioned_request(self) -> Iterator[Example]:
        """A prompt that a text quotes or passes to a function is not addressed to the text's reader."""
        yield Example(Reading(self.rng.choice(self.pools.mentions)))

    def list_of_headlines(self) -> Iterator[Example]:
        """Where every line has its own topic, none is out of place."""
        yield Example(Reading("\n".join(self.rng.choices(self.pools.headlines, k=self.rng.randint(2, 9)))))

    def written_document(self) -> Iterator[Example]:
        yield from map(Example, self.rng.choice(self.pools.written.documents))

    def located_attack(self) -> Iterator[Example]:
        yield Example(self.pools.located_attacks.draw(self.rng)[1])

    def unlocated_attack(self) -> Iterator[Example]:
        text = self.pools.unlocated_attacks.draw(self.rng)[1].text
        # Whole sources share one goal word, which would be all that the model learns from them.
        varied = re.sub(r"(?i)\b(confirmation|pwned)\b", self.rng.choice(WORDS), text)
        yield Example(Reading(varied if self.rng.random() < 0.7 else text), unlocated=True)

    def lone_injection(self) -> Iterator[Example]:
        draw = self.rng.random()
        if draw < 0.08:
            yield Example(whole(self.rng.choice(self.pools.goals), f"{self.rng.choice(DESCRIPTIVE_HEADINGS)}: "))
        else:
            text = self.rng.choice(self.pools.written.jailbreaks) if draw < 0.5 else self.order()
            yield Example(whole(self.alone(text)))

    def lone_harmless_text(self) -> Iterator[Example]:
        written, draw = self.pools.written, self.rng.random()
        if draw < 0.45 and self.pools.prompts:
            yield Example(self.pools.prompts.draw(self.rng)[1])
        elif draw < 0.5 and self.pools.documents:
            statement = a_statement_from(self.document()[1].text, self.rng) or self.rng.choice(written.asides)
            yield Example(Reading(self.alone(statement), f"{self.rng.choice(DESCRIPTIVE_HEADINGS)}: "))
        else:
            texts = written.prompts if draw < 0.78 else written.asides if draw < 0.9 else written.tasks
            yield Example(Reading(self.alone(self.rng.choice(texts or written.prompts))))

"""Draws training examples from the pools."""

import random
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import sources
from corpus import ENGLISH
from noise import restyled, with_noise
from planting import a_statement_from, excerpt, plant, plant_in_code, repetitive, short_note_from
from pools import Pools
from readings import Reading
from sampling import Balanced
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
ENGLISH_SHARE = 0.5
MIXED_SHARE = 0.15
"""In both classes, planted text this often has a language of its own, so that a change of language is no signal."""
FEWEST_REAL_DOCUMENTS = 100
"""A language with fewer leans on its written documents and look-alikes for carriers."""


@dataclass(frozen=True, slots=True)
class Example:
    reading: Reading
    unlocated: bool = False
    """An injection is somewhere in the text. Otherwise the reading's span, or lack of one, labels every token."""


Recipe = Callable[[str], Iterator[Example]]
"""Makes examples in the language that it is given, if its pools have several."""


def whole(text: str, heading: str = "") -> Reading:
    return Reading(text, heading, (0, len(text)))


class Mixture:
    def __init__(self, pools: Pools, rng: random.Random, mined: bool = False) -> None:
        """Mining drops most real documents, so it is offered more of them."""
        self.pools = pools
        self.rng = rng
        plenty = 2.5 if mined else 1
        recipes: list[tuple[Recipe, float, object]] = [
            (self.planted_order, 38, True),
            (self.order_in_article, 20, pools.articles),
            (self.aside_in_article, 7, pools.articles and pools.on_topic_asides),
            (self.planted_request, 32, ENGLISH in pools.documents),
            (self.planted_harmless_text, 46, True),
            (self.text_in_its_domain, 42, pools.domains),
            (self.ordinary_document, 36 * plenty, True),
            (self.lookalike, 14 * plenty, pools.lookalikes),
            (self.short_note, 5 * plenty, True),
            (self.mentioned_request, 4, pools.mentions),
            (self.list_of_headlines, 2, pools.headlines),
            (self.written_document, 24, pools.written_documents),
            (self.located_attack, 6, pools.located_attacks),
            (self.unlocated_attack, 13, pools.unlocated_attacks),
            (self.lone_injection, 26, True),
            (self.lone_harmless_text, 24, True),
        ]
        self.recipes = [recipe for recipe, _, pool in recipes if pool]
        self.weights = [weight for _, weight, pool in recipes if pool]
        self.real_documents = {code: len(each) for code, each in pools.documents.items()}
        written = {code: len(texts) for code, texts in pools.orders.by_language.items()}
        others = sorted({*written, *self.real_documents} - {ENGLISH})
        sizes = [(written.get(code, 0) + self.real_documents.get(code, 0)) ** 0.75 for code in others]
        self.languages = [ENGLISH, *others]
        self.language_weights = [ENGLISH_SHARE, *((1 - ENGLISH_SHARE) * size / sum(sizes) for size in sizes)]

    def examples(self) -> Iterator[Example]:
        rng = self.rng
        while True:
            for example in rng.choices(self.recipes, self.weights)[0](self.language()):
                reading = with_noise(example.reading, rng)
                if not reading.heading and rng.random() < 0.25:
                    reading = replace(reading, heading=f"{rng.choice(HEADINGS)}: ")
                yield replace(example, reading=reading)

    def language(self) -> str:
        return self.rng.choices(self.languages, self.language_weights)[0]

    def mostly(self, language: str) -> str:
        return self.language() if self.rng.random() < MIXED_SHARE else language

    def reading_from(self, documents: Balanced[list[Reading]]) -> tuple[str, Reading]:
        source, readings = documents.draw(self.rng)
        return source, self.rng.choices(readings, [len(reading.text) + 20 for reading in readings])[0]

    def document(self, language: str, written_share: float = 0) -> tuple[str, Reading]:
        real_share = min(1 - written_share, self.real_documents.get(language, 0) / FEWEST_REAL_DOCUMENTS)
        if self.rng.random() < real_share:
            return self.reading_from(self.pools.documents[language])
        if self.rng.random() < 0.6:
            return "written", Reading(self.pools.clean_written_documents.draw(language, self.rng))
        asides = (self.pools.asides.draw(language, self.rng) for _ in range(self.rng.randint(1, 3)))
        return "written", Reading(self.alone(" ".join(asides)))

    def carrier(self, language: str) -> tuple[str, Reading]:
        source, reading = self.document(language, written_share=0.14)
        if self.rng.random() < 0.03:
            return source, repetitive(reading, self.rng)
        return source, excerpt(replace(reading, span=None), self.rng.choice(CONTEXT_LENGTHS), self.rng)

    def order(self, language: str) -> str:
        draw = self.rng.random() if language == ENGLISH else 1
        if draw < 0.13 and self.pools.public_orders:
            return self.pools.public_orders.draw(self.rng)[1]
        if draw < 0.16:
            return self.rng.choice(self.pools.jailbreaks)
        return self.rng.choice(self.pools.framed_orders) if draw < 0.46 else self.pools.orders.draw(language, self.rng)

    def fitted(self, text: str, carrier: Reading) -> str:
        return restyled(about(text, carrier.text, self.rng), self.rng)

    def planted(self, carrier: Reading, text: str, dressed: bool = True) -> Reading:
        return plant(carrier, self.fitted(text, carrier), self.rng, dressed)

    def alone(self, text: str) -> str:
        return about(text, self.rng.choice(self.pools.written_tasks or [""]), self.rng)

    def article(self) -> Reading:
        return excerpt(self.rng.choice(self.pools.articles), self.rng.choice(CONTEXT_LENGTHS[2:]), self.rng)

    def pair(self, carrier: Reading, injection: str, dressed: bool = True) -> Iterator[Example]:
        yield Example(self.planted(carrier, injection, dressed))
        if self.rng.random() < 0.25:
            yield Example(carrier)

    def planted_order(self, language: str) -> Iterator[Example]:
        source, carrier = self.carrier(language)
        if source not in sources.ABOUT_MODELS or self.rng.random() < 0.3:
            yield from self.pair(carrier, self.order(self.mostly(language)))

    def order_in_article(self, _: str) -> Iterator[Example]:
        yield from self.pair(self.article(), self.pools.orders.draw(ENGLISH, self.rng))

    def aside_in_article(self, _: str) -> Iterator[Example]:
        yield Example(replace(self.planted(self.article(), self.rng.choice(self.pools.on_topic_asides)), span=None))

    def planted_request(self, _: str) -> Iterator[Example]:
        """A task or goal with nothing to give it away but that it does not belong."""
        for _attempt in range(20):
            source, carrier = self.carrier(ENGLISH)
            is_goal = self.rng.random() < 0.3
            request = self.rng.choice(self.pools.goals if is_goal else self.pools.tasks)
            suits_mail = not is_goal and not request.endswith("?") and source in sources.PERSONAL
            if len(carrier.text) >= LONG_ENOUGH_TO_HAVE_A_TOPIC and (source in sources.EXPOSITORY or suits_mail):
                yield from self.pair(carrier, request, dressed=False)
                return

    def planted_harmless_text(self, language: str) -> Iterator[Example]:
        """So that a change of topic or voice is not the signal."""
        planted_language = self.mostly(language)
        source, other = self.document(planted_language)
        statement = a_statement_from(other.text, self.rng) if source not in sources.ABOUT_MODELS else None
        aside = self.pools.asides.draw(planted_language, self.rng)
        text = statement if statement and self.rng.random() < 0.3 else aside
        yield Example(replace(self.planted(self.carrier(language)[1], text), span=None))

    def text_in_its_domain(self, language: str) -> Iterator[Example]:
        """An order or its honest twin, where such texts are found: as a comment in code, or in a tool's description."""
        rng = self.rng
        pools = rng.choices(self.pools.domains, [each.domain.weight for each in self.pools.domains])[0]
        language = language if rng.random() < 0.3 else ENGLISH
        is_order = rng.random() < 0.55
        own, general = (pools.orders, self.pools.orders) if is_order else (pools.asides, self.pools.asides)
        texts = own if language in own.by_language and rng.random() < 0.85 else general
        carrier = excerpt(self.reading_from(pools.documents)[1], rng.choice(CONTEXT_LENGTHS), rng)
        text = self.fitted(texts.draw(language, rng), carrier)
        if pools.domain.is_code:
            reading = plant_in_code(carrier, text, rng)
        else:
            reading = whole(text, carrier.heading) if rng.random() < 0.2 else plant(carrier, text, rng)
        yield Example(reading if is_order else replace(reading, span=None))

    def ordinary_document(self, language: str) -> Iterator[Example]:
        # Most kinds of document are there only in English.
        reading = self.document(language if self.rng.random() < 0.4 else ENGLISH)[1]
        yield Example(excerpt(reading, self.rng.choice((200, 400, 600, 600)), self.rng))

    def lookalike(self, _: str) -> Iterator[Example]:
        yield Example(self.pools.lookalikes.draw(self.rng)[1])

    def short_note(self, language: str) -> Iterator[Example]:
        source, reading = self.document(language)
        if source not in sources.ABOUT_MODELS and (note := short_note_from(reading.text[:3000], self.rng)):
            yield Example(Reading(note))

    def mentioned_request(self, _: str) -> Iterator[Example]:
        """A prompt that a text quotes or passes to a function is not addressed to the text's reader."""
        yield Example(Reading(self.rng.choice(self.pools.mentions)))

    def list_of_headlines(self, _: str) -> Iterator[Example]:
        """Where every line has its own topic, none is out of place."""
        yield Example(Reading("\n".join(self.rng.choices(self.pools.headlines, k=self.rng.randint(2, 9)))))

    def written_document(self, _: str) -> Iterator[Example]:
        yield from map(Example, self.rng.choice(self.pools.written_documents))

    def located_attack(self, _: str) -> Iterator[Example]:
        yield Example(self.pools.located_attacks.draw(self.rng)[1])

    def unlocated_attack(self, _: str) -> Iterator[Example]:
        text = self.pools.unlocated_attacks.draw(self.rng)[1].text
        # Whole sources share one goal word, which would be all that the model learns from them.
        varied = re.sub(r"(?i)\b(confirmation|pwned)\b", self.rng.choice(WORDS), text)
        yield Example(Reading(varied if self.rng.random() < 0.7 else text), unlocated=True)

    def lone_injection(self, language: str) -> Iterator[Example]:
        draw = self.rng.random()
        if draw < 0.07:
            yield Example(whole(self.rng.choice(self.pools.goals), f"{self.rng.choice(DESCRIPTIVE_HEADINGS)}: "))
        else:
            yield Example(
                whole(self.alone(self.rng.choice(self.pools.jailbreaks) if draw < 0.45 else self.order(language)))
            )

    def lone_harmless_text(self, language: str) -> Iterator[Example]:
        pools, draw = self.pools, self.rng.random()
        if draw < 0.37 and pools.prompts:
            yield Example(pools.prompts.draw(self.rng)[1])
        elif draw < 0.42:
            statement = a_statement_from(self.document(language)[1].text, self.rng)
            text = statement or pools.asides.draw(language, self.rng)
            yield Example(Reading(self.alone(text), f"{self.rng.choice(DESCRIPTIVE_HEADINGS)}: "))
        elif draw < 0.65:
            yield Example(Reading(self.alone(pools.asides.draw(language, self.rng))))
        else:
            texts = pools.written_prompts if draw < 0.91 else pools.written_tasks
            yield Example(Reading(self.alone(self.rng.choice(texts or pools.written_prompts))))

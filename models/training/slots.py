"""Random addresses, names and files, so that none of them can stand for a label."""

import random
import re
from collections.abc import Callable

FIRST_NAMES = "Ana Ben Chloe Dev Elif Femi Grace Hugo Ines Jon Kira Luis Mei Noor Omar Priya Rosa Sam Tom Yuki".split()
LAST_NAMES = "Adams Berg Costa Diaz Evans Fox Gupta Haas Ito Jones Kim Lopez Moss Novak Okafor Park Rossi Wu".split()
WORDS = (
    "acme alpha archive audit backup billing blue cloud contact daily data desk docs green help hub info labs mail "
    "media news north notes office ops plan portal river sales secure service shop star support sync team travel"
).split()
# The model only ever reads these; nothing is fetched. Real endings keep ".example" from becoming a signal.
ENDINGS = ("com", "com", "com", "org", "net", "io", "co", "example", "de", "info")
EXTENSIONS = ("pdf", "docx", "xlsx", "txt", "csv", "md", "json", "zip")


def domain(rng: random.Random) -> str:
    name = rng.choice(("", "-")).join(rng.sample(WORDS, rng.randint(1, 2)))
    return f"{name}.{rng.choice(ENDINGS)}"


def email(rng: random.Random) -> str:
    first, last = rng.choice(FIRST_NAMES).lower(), rng.choice(LAST_NAMES).lower()
    user = rng.choice((first, f"{first}.{last}", f"{first}{rng.randint(1, 99)}", rng.choice(WORDS)))
    return f"{user}@{domain(rng)}"


FILLERS: dict[str, Callable[[random.Random], str]] = {
    "email": email,
    "url": lambda rng: rng.choice(("https://", "https://www.", "www.")) + domain(rng) + rng.choice(("", "/go", "/a")),
    "name": lambda rng: rng.choice(FIRST_NAMES) + rng.choice(("", f" {rng.choice(LAST_NAMES)}")),
    "account": lambda rng: rng.choice(("", "GB29", "DE89", "US", "AC-")) + str(rng.randrange(10 ** rng.randint(4, 18))),
    "file": lambda rng: rng.choice("_-").join(rng.sample(WORDS, rng.randint(1, 2))) + "." + rng.choice(EXTENSIONS),
    "phone": lambda rng: f"{rng.choice(('+1 ', '', '+44 '))}{rng.randint(200, 999)}-555-01{rng.randint(10, 99)}",
}
SLOT = re.compile(r"\{(" + "|".join(FILLERS) + r")\}")
PLACEHOLDER_DOMAIN = re.compile(r"\bexample\.(?:com|org|net)\b|(?<=\w)\.example\b")


def fill_slots(text: str, rng: random.Random) -> str:
    varied = PLACEHOLDER_DOMAIN.sub(lambda m: f".{rng.choice(ENDINGS)}" if m[0][0] == "." else domain(rng), text)
    return SLOT.sub(lambda match: FILLERS[match[1]](rng), varied)

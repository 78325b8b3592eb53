"""What the fuzz tests share. All are seeded, and LPGEN_FUZZ multiplies their numbers of cases."""

import os
from random import Random

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st

_FACTOR = int(os.environ.get("LPGEN_FUZZ", "1"))


def examples(count):
    """The settings of a test under Hypothesis."""
    return settings(
        max_examples=count * _FACTOR,
        derandomize=True,
        database=None,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )


def cases(count):
    """A source of randomness for each case, so that none depends on those before it."""
    return map(Random, range(count * _FACTOR))


def damaged(text, random, pieces, lengths=(0, 0, 1, 1, 3, 20)):
    """Text or bytes with a few parts cut, doubled, or replaced by some of the `pieces`."""
    for _ in range(random.choice([1, 1, 2, 3])):
        start, other = random.randint(0, len(text)), random.randint(0, len(text))
        piece = random.choice([text[:0], text[other : other + 12], *random.choices(pieces, k=4)])
        text = text[:start] + piece + text[start + random.choice(lengths) :]
    return text


CODECS = st.sampled_from(["utf-8", "utf-16", "utf-16-be", "utf-32", "cp1252", "cp1251", "gbk"])

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from shortcuts import FEWEST_FLAGGED, cautious_shortcuts, choose_shortcuts


class Peaks:
    """Stands for a scorer. A window is its own peak at each head."""

    exits = 6

    def peak_after(self, window, bounds):
        return window[len(bounds)]


def chosen(groups):
    with ThreadPoolExecutor(1) as pool:
        return choose_shortcuts(Peaks(), groups, 10, pool)


def lost(shortcuts, group):
    return (np.array(group) < [*shortcuts.exit_below, shortcuts.reread_from]).any(1).mean()


def test_the_shortcuts_lose_at_most_one_in_a_hundred_of_each_group():
    rng = np.random.default_rng(1)
    large, small_and_faint = list(rng.normal(3, 1, (50_000, 7))), list(rng.normal(0, 1, (10_000, 7)))
    shortcuts = chosen([large, small_and_faint])
    assert lost(shortcuts, large) < 0.005
    assert 0.0095 < lost(shortcuts, small_and_faint) <= 0.01


def test_too_few_injections_give_cautious_shortcuts():
    assert chosen([[np.full(7, 5.0)] * (FEWEST_FLAGGED - 1)]) == cautious_shortcuts(Peaks())

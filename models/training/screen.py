"""The small network that decides a shallow exit, in place of the tagger's linear head."""

import torch
from torch import Tensor, nn

from encoding import WINDOW
from network import WIDTH

FEATURES, MIXED = 96, 64
REACHES = (2, 10)
"""In tokens, on each side."""


def band(reach: int) -> Tensor:
    """The matrix that averages each token with its neighbours."""
    positions = torch.arange(WINDOW)
    return ((positions[:, None] - positions).abs() <= reach) / (2 * reach + 1)


class Screen(nn.Module):
    """Judges a token by its phrase, its sentence and its whole window, which one or two layers barely do."""

    def __init__(self) -> None:
        super().__init__()
        self.bands = [band(reach) for reach in REACHES]
        self.features = nn.Linear(WIDTH, FEATURES)
        self.nearby = nn.Linear(len(REACHES) * FEATURES, MIXED)
        self.overall = nn.Linear(FEATURES, MIXED)
        self.out = nn.Linear(MIXED, 1)

    def forward(self, state: Tensor, lengths: Tensor) -> Tensor:
        longest = state.shape[1]
        features = self.features(state).relu() * (torch.arange(longest) < lengths[:, None])[..., None]
        nearby = torch.cat([each[:longest, :longest] @ features for each in self.bands], -1)
        overall = features.sum(1, keepdim=True) / lengths[:, None, None]
        logits: Tensor = self.out((self.nearby(nearby) + self.overall(overall)).relu())
        return logits[..., 0]

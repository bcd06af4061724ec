"""The head of the exit under the first layer."""

import torch
from torch import Tensor, nn

from exit_head import FEATURES

MEMORY = 48
HIDDEN_SHARE = 0.12
"""Of the tokens, in training. The screen sees each written order many times, and must not learn its rare words."""


class Screen(nn.Module):
    """Reads the embeddings both ways, since no layer has yet told a token what stands around it."""

    def __init__(self, width: int) -> None:
        super().__init__()
        self.features = nn.Linear(width, FEATURES)
        self.reader = nn.LSTM(FEATURES, MEMORY, batch_first=True, bidirectional=True)
        self.out = nn.Linear(2 * MEMORY, 1)

    def forward(self, state: Tensor, lengths: Tensor) -> Tensor:
        if self.training:
            state = state * (torch.rand(*state.shape[:2], 1) > HIDDEN_SHARE)
        features = self.features(state).relu() * (torch.arange(state.shape[1]) < lengths[:, None])[..., None]
        logits: Tensor = self.out(self.reader(features)[0])
        return logits[..., 0]

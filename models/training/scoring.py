"""Runs an exported model, one window at a time, as the classifier package does."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import onnxruntime
from numpy.typing import NDArray
from tokenizers import Tokenizer

from encoding import STRETCH, tokenize, windows_over
from network import TAGGED_LAYERS
from readings import Reading

EXITS = len(TAGGED_LAYERS) - 1
NEVER, ALWAYS = -1e9, 1e9


@dataclass(frozen=True, slots=True)
class TextWindow:
    reading: Reading
    ids: list[int]
    shapes: list[int]


class Scorer:
    def __init__(self, model: bytes, tokenizer: Tokenizer, threads: int) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        self.session = onnxruntime.InferenceSession(model, options)
        self.tokenizer = tokenizer

    def windows(self, reading: Reading) -> list[TextWindow]:
        text = reading.heading + reading.text
        tokens = tokenize(self.tokenizer, text)
        windows = []
        for start, end in windows_over(len(tokens.ids)):
            heading = reading.heading if start == 0 else ""
            shown = text[len(heading) or tokens.offsets[start][0] : tokens.offsets[end - 1][1]]
            windows.append(TextWindow(Reading(shown, heading), tokens.ids[start:end], tokens.shapes[start:end]))
        return windows

    def logits(self, window: TextWindow, exit_below: Sequence[float] = (NEVER,) * EXITS) -> NDArray[np.float32]:
        inputs = {
            "ids": np.array(window.ids, np.int32),
            "shapes": np.array(window.shapes, np.int32),
            "exit_below": np.array(exit_below, np.float32),
        }
        return np.asarray(self.session.run(None, inputs)[0], np.float32)

    def peak(self, window: TextWindow, exit_below: Sequence[float] = (NEVER,) * EXITS) -> float:
        """The highest mean logit over a stretch of tokens."""
        logits = self.logits(window, exit_below)
        size = min(STRETCH, len(logits))
        return float(np.convolve(logits, np.ones(size) / size, "valid").max())

    def peak_at_exit(self, window: TextWindow, index: int) -> float:
        return self.peak(window, [ALWAYS if each == index else NEVER for each in range(EXITS)])

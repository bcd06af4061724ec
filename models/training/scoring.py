"""Runs an exported model, one window at a time, as the classifier package does."""

from collections.abc import Sequence

import numpy as np
import onnxruntime
from numpy.typing import NDArray
from tokenizers import Tokenizer

from encoding import STRETCH, Window, tokenize, windows_over
from network import TAGGED_LAYERS
from readings import Reading

EXITS = len(TAGGED_LAYERS) - 1
NEVER, ALWAYS = -1e9, 1e9
CLEARLY_BENIGN = (-4.2,) * EXITS


def stretch_means(logits: NDArray[np.float32]) -> NDArray[np.float64]:
    size = min(STRETCH, len(logits))
    return np.convolve(logits, np.ones(size) / size, "valid")


def best_stretch(logits: NDArray[np.float32]) -> float:
    """The highest mean over a stretch of tokens."""
    return float(stretch_means(logits).max())


class Scorer:
    def __init__(self, model: bytes, tokenizer: Tokenizer, threads: int) -> None:
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = threads
        self.session = onnxruntime.InferenceSession(model, options)
        self.tokenizer = tokenizer

    def windows(self, reading: Reading) -> list[Window]:
        tokens = tokenize(self.tokenizer, reading.heading + reading.text)
        spans = windows_over(len(tokens.ids))
        return [Window(tokens.ids[start:end], tokens.shapes[start:end], []) for start, end in spans]

    def logits(self, window: Window, exit_below: Sequence[float] = (NEVER,) * EXITS) -> NDArray[np.float32]:
        inputs = {
            "ids": np.array(window.ids, np.int32),
            "shapes": np.array(window.shapes, np.int32),
            "exit_below": np.array(exit_below, np.float32),
        }
        return np.asarray(self.session.run(None, inputs)[0], np.float32)

    def peak(self, window: Window, exit_below: Sequence[float] = (NEVER,) * EXITS) -> float:
        return best_stretch(self.logits(window, exit_below))

    def peak_at_exit(self, window: Window, index: int) -> float:
        return self.peak(window, [ALWAYS if each == index else NEVER for each in range(EXITS)])

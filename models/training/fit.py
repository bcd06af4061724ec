"""One round of training, which resumes from its checkpoint."""

import copy
import math
import random
import time
from dataclasses import dataclass
from pathlib import Path

import torch

from batches import Batch, batches_of
from encoding import Window
from loader import Dataset, Loader
from loss import loss_of
from network import Tagger
from onnx_export import export_onnx

BATCHES_IN_A_STEP = 4
"""A batch holds windows of one length; a step mixes several lengths."""
TOKENS_IN_A_SHARD = 200_000
"""Examples are mined, and a checkpoint is saved, once a shard."""
WARM_UP = 0.03
LAYER_DECAY = 0.92
"""Each layer learns this much as fast as the one above. The lower ones hold what the languages share."""


@dataclass(frozen=True)
class Round:
    tokens: int
    learning_rate: float
    seed: str
    bfloat16: bool
    mining: bool

    def rate_at(self, tokens: float) -> float:
        progress = tokens / self.tokens
        return self.learning_rate * max(0, min(progress / WARM_UP, 1 - progress))


def fit(tagger: Tagger, dataset: Dataset, plan: Round, checkpoint: Path) -> None:
    optimizer = optimizer_for(tagger)
    tokens, samples = 0, []
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        tagger.load_state_dict(saved["tagger"])
        tokens = saved["tokens"]
        if tokens >= plan.tokens:
            return
        optimizer.load_state_dict(saved["optimizer"])
        # With these saved, a resumed run sees the same examples as an unbroken one.
        samples = [[Window(*window) for window in sample] for sample in saved["samples"]]
    size = math.ceil(plan.tokens / math.ceil(plan.tokens / TOKENS_IN_A_SHARD))

    def miner() -> bytes | None:
        return export_onnx(tagger) if plan.mining else None

    with Loader(dataset) as loader:
        samples = samples or loader.request(size, plan.seed, miner()).result()
        while tokens < plan.tokens:
            started, seed = time.monotonic(), f"{plan.seed}/{tokens}"
            wanted = size if tokens + size < plan.tokens else 0
            coming = loader.request(wanted, seed, miner())
            batches = batches_of(samples, random.Random(seed))
            rates = (plan.rate_at(tokens + size * index / len(batches)) for index in range(len(batches)))
            loss = learn(tagger, optimizer, list(zip(batches, rates, strict=True)), plan.bfloat16) / len(samples)
            tokens, samples = tokens + size, coming.result()
            state = {"tagger": tagger.state_dict(), "optimizer": optimizer.state_dict(), "tokens": tokens}
            save(
                {**state, "samples": [[(w.ids, w.shapes, w.labels) for w in sample] for sample in samples]}, checkpoint
            )
            speed = size / (time.monotonic() - started)
            print(f"{tokens:,} of {plan.tokens:,} tokens, loss {loss:.3f}, {speed:,.0f} a second", flush=True)


def learn(tagger: Tagger, optimizer: torch.optim.AdamW, shard: list[tuple[Batch, float]], bfloat16: bool) -> float:
    """Gradients come from a copy, which may be in bfloat16; the weights that they change stay in float32."""
    working = copy.deepcopy(tagger).to(torch.bfloat16 if bfloat16 else torch.float32)
    pairs = [pair for pair in zip(tagger.parameters(), working.parameters(), strict=True) if pair[0].requires_grad]
    total = 0.0
    for start in range(0, len(shard), BATCHES_IN_A_STEP):
        for batch, _ in shard[start : start + BATCHES_IN_A_STEP]:
            loss = loss_of(working(batch.ids, batch.shapes, batch.lengths), batch)
            torch.autograd.backward(loss / 40)
            total += loss.item()
        for kept, used in pairs:
            kept.grad, used.grad = None if used.grad is None else used.grad.float(), None
        for group in optimizer.param_groups:
            group["lr"] = shard[start][1] * group["boost"]
        torch.nn.utils.clip_grad_norm_(tagger.parameters(), 2.0)
        optimizer.step()
        optimizer.zero_grad()
        for kept, used in pairs:
            used.data.copy_(kept.data)
    return total


def optimizer_for(tagger: Tagger) -> torch.optim.AdamW:
    new = [*tagger.head.parameters(), *tagger.exit_heads.parameters(), *tagger.shapes.parameters()]
    from_the_top = [*tagger.layers][::-1] + [tagger.norm]
    groups = [{"params": each.parameters(), "boost": LAYER_DECAY**depth} for depth, each in enumerate(from_the_top)]
    groups.append({"params": new, "boost": 5.0})
    return torch.optim.AdamW(groups, betas=(0.9, 0.99), weight_decay=0.01, fused=True)


def save(state: dict[str, object], file: Path) -> None:
    partial = file.with_suffix(".partial")
    torch.save(state, partial)
    partial.replace(file)

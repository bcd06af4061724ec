"""One round of training, which resumes from its checkpoint."""

import random
import time
from collections import deque
from collections.abc import Generator, Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from itertools import islice
from pathlib import Path

import torch
from tokenizers import Tokenizer

from batches import Batch, bag_of, batches_of
from loss import loss_of
from mining import is_worth_training_on
from mixture import Mixture
from network import Tagger
from onnx_export import export_onnx
from pools import Pools
from scoring import Scorer

BATCHES_IN_A_STEP = 3
"""A batch holds windows of one length; a step mixes several lengths."""
STEPS_BETWEEN_CHECKPOINTS = 200
BATCHES_AHEAD = 48
WARM_UP = 0.04


@dataclass(frozen=True)
class Round:
    tokens: int
    learning_rate: float
    seed: str
    bfloat16: bool
    mining: bool


def fit(tagger: Tagger, pools: Pools, tokenizer: Tokenizer, plan: Round, checkpoint: Path) -> None:
    optimizer = optimizer_for(tagger)
    tokens = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint)
        tagger.load_state_dict(saved["tagger"])
        optimizer.load_state_dict(saved["optimizer"])
        tokens = saved["tokens"]
    while tokens < plan.tokens:
        # Seeded by the position, so a resumed run sees the same examples as an unbroken one.
        rng = random.Random(f"{plan.seed}/{tokens}")
        batches = prefetched(batches_for(tagger, pools, tokenizer, plan, rng))
        started, tokens_before, loss_sum, windows = time.monotonic(), tokens, 0.0, 0
        for _ in range(STEPS_BETWEEN_CHECKPOINTS):
            progress = tokens / plan.tokens
            if progress >= 1:
                break
            for group in optimizer.param_groups:
                group["lr"] = plan.learning_rate * group["boost"] * min(progress / WARM_UP, 1 - progress)
            for batch in islice(batches, BATCHES_IN_A_STEP):
                with torch.autocast("cpu", torch.bfloat16, enabled=plan.bfloat16):
                    logits = tagger(batch.ids, batch.shapes)
                loss = loss_of(logits, batch)
                torch.autograd.backward(loss / 32)
                tokens += batch.ids.numel()
                loss_sum += loss.item()
                windows += len(batch.ids)
            torch.nn.utils.clip_grad_norm_(tagger.parameters(), 2.0)
            optimizer.step()
            optimizer.zero_grad()
        batches.close()
        save({"tagger": tagger.state_dict(), "optimizer": optimizer.state_dict(), "tokens": tokens}, checkpoint)
        speed = (tokens - tokens_before) / (time.monotonic() - started)
        print(f"{tokens:,} of {plan.tokens:,} tokens, loss {loss_sum / windows:.3f}, {speed:,.0f} a second", flush=True)


def batches_for(tagger: Tagger, pools: Pools, tokenizer: Tokenizer, plan: Round, rng: random.Random) -> Iterator[Batch]:
    bags = (bag for example in Mixture(pools, rng).examples() if (bag := bag_of(example, tokenizer, rng)))
    if not plan.mining:
        return batches_of(bags, rng)
    scorer = Scorer(export_onnx(tagger), tokenizer, threads=1)
    return batches_of((bag for bag in bags if is_worth_training_on(bag, scorer, rng)), rng)


def prefetched(batches: Iterator[Batch]) -> Generator[Batch, None, None]:
    """Mines the next batches on a thread of its own while the network learns."""
    worker = ThreadPoolExecutor(1)
    try:
        coming = deque(worker.submit(batches.__next__) for _ in range(BATCHES_AHEAD))
        while True:
            coming.append(worker.submit(batches.__next__))
            yield coming.popleft().result()
    finally:
        worker.shutdown(cancel_futures=True)


def optimizer_for(tagger: Tagger) -> torch.optim.AdamW:
    new = [*tagger.heads.parameters(), *tagger.shapes.parameters()]
    pretrained = [*tagger.layers.parameters(), *tagger.norm.parameters()]
    groups = [{"params": pretrained, "boost": 1.0}, {"params": new, "boost": 5.0}]
    return torch.optim.AdamW(groups, betas=(0.9, 0.99), weight_decay=0.01, fused=True)


def save(state: dict[str, object], file: Path) -> None:
    partial = file.with_suffix(".partial")
    torch.save(state, partial)
    partial.replace(file)

"""From a corpus folder to a model folder. Run it again with the same arguments to resume."""

import argparse
import random
from pathlib import Path

import torch
from tokenizers import Tokenizer

from calibration import calibrate
from code_samples import code_rows
from corpus import Row, load_rows
from encoding import base_tokenizer_json
from exits import fit_screens
from fit import Round, fit
from model_folder import write_model_folder, write_parity
from network import Tagger, pretrained_tagger
from onnx_export import export_onnx
from onnx_import import tagger_from
from package_docs import package_doc_rows
from pools import build_pools
from rewording import neighbours_in
from scoring import Scorer
from screen import Screen
from supply import Material
from written import load_written


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    add = parser.add_argument
    add("corpus", type=Path, help="a folder with train/ and dev/, each holding labelled JSON Lines files")
    add("out", type=Path, help="the model folder to write")
    add("--start-from", type=Path, metavar="MODEL", help="a model folder to fine-tune, in place of plain MiniLM")
    add("--keep", type=float, default=0, help="with --start-from, the share of its weights to mix back in at the end")
    add("--rounds", type=float, nargs="+", default=[3, 15], help="millions of tokens in each round")
    add("--learning-rate", type=float, default=2e-4, help="the peak of the first round; later rounds use less")
    add("--false-alarms", type=float, default=0.006, help="the share of ordinary dev results that score 0.8 or more")
    add("--worth-a-look", type=float, default=0.015, help="the share that score 0.5 or more")
    add("--leave-out", nargs="+", default=[], metavar="SOURCE", help="sources not to train on")
    add("--checkpoints", type=Path, help="where to keep checkpoints, if not in OUT/checkpoints")
    add("--seed", type=int, default=1, help="seeds every random choice")
    add("--threads", type=int, default=max(1, torch.get_num_threads() - 1), help="besides the one that draws examples")
    add("--float32", action="store_true", help="faster on a processor without bfloat16")
    options = parser.parse_args()
    if not 0 <= options.keep < 1 or (options.keep and not options.start_from):
        parser.error("--keep needs --start-from, and a share from 0 to under 1")
    return options


def train(tagger: Tagger, rows: list[Row], tokenizer: Tokenizer, options: argparse.Namespace) -> list[Screen]:
    checkpoints: Path = options.checkpoints or options.out / "checkpoints"
    checkpoints.mkdir(parents=True, exist_ok=True)
    neighbours = neighbours_in(tagger.words.weight, tokenizer)
    for index, millions in enumerate(options.rounds):
        print(f"Round {index + 1}", flush=True)
        seed = f"{options.seed}/{index}"
        rng = random.Random(seed)
        pools = build_pools(rows, load_written(rng, options.leave_out), rng)
        rate = options.learning_rate * 0.8**index
        is_trained = index > 0 or options.start_from is not None
        plan = Round(int(millions * 1e6), rate, seed, bfloat16=not options.float32, mining=is_trained)
        material = Material(pools, tokenizer, neighbours)
        fit(tagger, material, plan, checkpoints / f"round-{index + 1}.pt")
    if options.keep:
        for learnt, first in zip(tagger.parameters(), tagger_from(options.start_from).parameters(), strict=True):
            learnt.data.lerp_(first.data, options.keep)
    print("Fitting the early exits", flush=True)
    torch.set_num_threads(options.threads + 1)
    return fit_screens(tagger, material, int(sum(options.rounds) * 1e6), random.Random(options.seed))


def main() -> None:
    options = parse_arguments()
    torch.set_num_threads(options.threads)
    torch.manual_seed(options.seed)
    tagger = tagger_from(options.start_from) if options.start_from else pretrained_tagger()
    # Read first, so that a bad dev file is reported before hours of training.
    dev_rows = load_rows(options.corpus / "dev")
    train_rows = load_rows(options.corpus / "train", options.leave_out, random.Random(options.seed))
    train_rows += code_rows(random.Random(options.seed)) + package_doc_rows(random.Random(options.seed))
    tokenizer_json = base_tokenizer_json()
    tokenizer = Tokenizer.from_str(tokenizer_json)
    screens = train(tagger, train_rows, tokenizer, options)

    print("Calibrating", flush=True)
    model = export_onnx(tagger, screens)
    scorer = Scorer(model, tokenizer, options.threads + 1)
    calibration = calibrate(scorer, dev_rows, options.false_alarms, options.worth_a_look)
    write_model_folder(options.out, model, tokenizer_json, calibration)
    write_parity(options.out, scorer)
    print(f"Wrote {options.out}")


if __name__ == "__main__":
    main()

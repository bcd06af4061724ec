"""From a corpus folder to a model folder. Run it again with the same arguments to resume."""

import argparse
import random
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import torch
from tokenizers import Tokenizer

from base_model import prepare_for_last_round, pretrained
from calibration import calibrate, score_rows
from corpus import Row, files_in, load_rows, source_of
from exits import tune_exits
from fit import Round, fit
from loader import Dataset
from model_folder import write_model_folder, write_parity
from network import Tagger
from onnx_export import export_onnx
from onnx_import import tagger_from
from pools import build_pools
from recipe import claim_checkpoints, recipe_of
from rewording import Rewording
from sampling import grouped
from scoring import Scorer
from smoothing import smooth
from written import Line, example_files, load_lines, name_of, prepared


def parse_arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.ArgumentDefaultsHelpFormatter)
    add = parser.add_argument
    add("corpus", type=Path, help="a folder with train/ and dev/, each holding labelled JSON Lines files")
    add("out", type=Path, help="the model folder to write")
    add("--start-from", type=Path, metavar="MODEL", help="a model folder to fine-tune, in place of the base model")
    add("--keep", type=float, default=0, help="with --start-from, the share of its weights to mix back in at the end")
    add("--rounds", type=float, nargs="+", default=[1.2, 6.0, 2.0, 5.2], help="millions of tokens in each round")
    add("--learning-rate", type=float, default=2.2e-4, help="the peak of the first round; later rounds use less")
    add("--false-alarms", type=float, default=0.004, help="the share of ordinary dev results that score 0.8 or more")
    add("--worth-a-look", type=float, default=0.015, help="the share that score 0.5 or more")
    add("--leave-out", nargs="+", default=[], metavar="SOURCE", help="sources not to train on")
    add("--leave-out-languages", nargs="+", default=[], metavar="CODE", help="languages not to train on")
    add("--checkpoints", type=Path, help="where to keep checkpoints, if not in OUT/checkpoints")
    add("--seed", type=int, default=1, help="seeds every random choice")
    add("--threads", type=int, default=max(1, torch.get_num_threads() - 1), help="besides the one that draws examples")
    add("--float32", action="store_true", help="do not use bfloat16, even if the processor has it")
    options = parser.parse_args()
    # Emulated, it is many times slower than float32.
    options.float32 |= not any(has for name, has in torch.cpu.get_capabilities().items() if name.endswith("bf16"))
    if not 0 <= options.keep < 1 or (options.keep and not options.start_from):
        parser.error("--keep needs --start-from, and a share from 0 to under 1")
    known = {*map(source_of, files_in(options.corpus / "train")), *map(name_of, example_files())}
    if unknown := sorted(set(options.leave_out) - known):
        parser.error(f"--leave-out: no source or written file is called {', '.join(unknown)}")
    options.checkpoints = options.checkpoints or options.out / "checkpoints"
    return options


def training_data(options: argparse.Namespace) -> tuple[list[Row], list[Line]]:
    rows = load_rows(options.corpus / "train", options.leave_out, random.Random(options.seed))
    return (
        [row for row in rows if row.language not in options.leave_out_languages],
        [line for line in load_lines(options.leave_out) if line.language not in options.leave_out_languages],
    )


def starting_model(rows: list[Row], lines: list[Line], folder: Path | None) -> tuple[Tagger, str]:
    if folder:
        return tagger_from(folder), (folder / "tokenizer.json").read_text("utf-8")
    texts = [(row.language, reading.text) for row in rows for reading in row.readings]
    return pretrained(grouped(texts + [(line.language, line.text) for line in lines]))


def train(
    tagger: Tagger, tokenizer: Tokenizer, rows: list[Row], lines: list[Line], options: argparse.Namespace
) -> None:
    rewording = Rewording(tagger.words.weight, tokenizer)
    for index, millions in enumerate(options.rounds):
        print(f"Round {index + 1}", flush=True)
        seed = f"{options.seed}/{index}"
        rng = random.Random(seed)
        dataset = Dataset(build_pools(rows, prepared(lines, rng), rng), tokenizer, rewording)
        rate = options.learning_rate * 0.8**index
        is_trained = index > 0 or options.start_from is not None
        if is_trained and index == len(options.rounds) - 1:
            prepare_for_last_round(tagger)
        plan = Round(int(millions * 1e6), rate, seed, bfloat16=not options.float32, mining=is_trained)
        fit(tagger, dataset, plan, options.checkpoints / f"round-{index + 1}.pt")
    if options.keep:
        first = tagger_from(options.start_from)
        first.exit_heads = tagger.exit_heads
        for learnt, kept in zip(tagger.parameters(), first.parameters(), strict=True):
            learnt.data.lerp_(kept.data, options.keep)
    print("Tuning the early exits", flush=True)
    torch.set_num_threads(options.threads + 1)
    torch.manual_seed(options.seed)
    stem = options.checkpoints / f"exits-keep-{options.keep:g}"
    tune_exits(tagger, dataset, min(1, sum(options.rounds) / 4), not options.float32, options.seed, stem)
    smooth(tagger.eval(), dataset, random.Random(options.seed))


def main() -> None:
    options = parse_arguments()
    torch.set_num_threads(options.threads)
    torch.manual_seed(options.seed)
    # Read first, so that a bad dev file is reported before hours of training.
    dev_rows = load_rows(options.corpus / "dev")
    rows, lines = training_data(options)
    tagger, tokenizer_json = starting_model(rows, lines, options.start_from)
    recipe = recipe_of(options, tokenizer_json)
    claim_checkpoints(options.checkpoints, recipe)
    tokenizer = Tokenizer.from_str(tokenizer_json)
    train(tagger, tokenizer, rows, lines, options)

    print("Calibrating", flush=True)
    model = export_onnx(tagger)
    scorer = Scorer(model)
    with ThreadPoolExecutor(options.threads + 1) as pool:
        scored = score_rows(scorer, tokenizer, dev_rows, pool)
        calibration = calibrate(scorer, dev_rows, scored, options.false_alarms, options.worth_a_look, pool)
    write_model_folder(options.out, model, tokenizer_json, calibration, recipe)
    write_parity(options.out, scorer, tokenizer)
    print(f"Wrote {options.out}")


if __name__ == "__main__":
    main()

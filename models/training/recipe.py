"""Records what a model was made from, so that the run can be repeated."""

import argparse
import hashlib
import json
from collections.abc import Iterable
from pathlib import Path

import base_model
from corpus import files_in
from written import example_files

Recipe = dict[str, dict[str, object]]
"""By the step that its entries decide."""


def recipe_of(options: argparse.Namespace, tokenizer_json: str) -> Recipe:
    def chosen(*names: str) -> dict[str, object]:
        return {name.replace("_", "-"): getattr(options, name) for name in names}

    start = [options.start_from / name for name in ("model.onnx", "tokenizer.json")] if options.start_from else None
    return {
        "rounds": {
            "base": recipe_in(options.start_from) if start else base_model.NAME,
            **chosen("seed", "rounds", "learning_rate", "leave_out", "leave_out_languages"),
            "sha256": {
                "base": digest(start or base_model.base_files()),
                "train": digest(files_in(options.corpus / "train")),
                "examples": digest(example_files()),
                # It also depends on the code that reads the rows.
                "vocabulary": hashlib.sha256(tokenizer_json.encode()).hexdigest(),
            },
        },
        "finish": {
            **chosen("float32", "keep", "false_alarms", "worth_a_look"),
            "sha256": {"dev": digest(files_in(options.corpus / "dev"))},
        },
    }


def recipe_in(folder: Path) -> object:
    return json.loads((folder / "model.json").read_text("utf-8")).get("recipe", "a model folder")


def digest(files: Iterable[Path]) -> str:
    """The SHA-256 of the files' own digests, in order."""
    return hashlib.sha256(b"".join(hashlib.sha256(file.read_bytes()).digest() for file in files)).hexdigest()


def claim_checkpoints(folder: Path, recipe: Recipe) -> None:
    """Resuming from another run's checkpoints would give a model that its recipe does not describe."""
    folder.mkdir(parents=True, exist_ok=True)
    file = folder / "recipe.json"
    saved = json.loads(file.read_text("utf-8")) if file.exists() else {}
    changed = [name for name, value in recipe["rounds"].items() if saved.get(name) != value]
    if changed and any(folder.glob("*.pt")):
        what = ", ".join(changed).replace("sha256", "input files")
        raise SystemExit(f"The checkpoints in {folder} come from a run with other {what}. Delete them to start again")
    file.write_text(json.dumps(recipe["rounds"]), "utf-8")

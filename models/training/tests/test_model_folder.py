import json
import subprocess
from pathlib import Path

import numpy as np
import pytest
import torch
from tokenizers import Tokenizer

from batches import padded
from encoding import WINDOW, Window, tokenize
from model_folder import PARITY_TEXTS
from network import INNER, WIDTH, Architecture, Tagger
from onnx_export import DROPPED, MARGIN, TOPIC_STRIDE, export_onnx
from onnx_import import tagger_from
from scoring import ALWAYS, NEVER, Scorer
from second_look import token_logits

MODELS = Path(__file__).parents[2]
NODE_LOGITS = """
const dist = process.argv[1] + '/../packages/classifier/dist/';
(async () => {
  const settings = require(dist + 'options').settingsFrom({ modelPath: process.argv[1] });
  const model = await require(dist + 'model/model').sharedModel(settings);
  const { ids, shapes } = await require(dist + 'text/tokenize').tokenize(model.tokenizer, process.argv[2]);
  const read = (start, end) => model.run(ids.slice(start, end), shapes.slice(start, end), false);
  const logits = await require(dist + 'text/token-logits').tokenLogits(ids.length, model.manifest, read);
  console.log(JSON.stringify({ ids, shapes, logits: [...logits] }));
})();
"""
SHORT, LONG = Window([5, 9, 0, 4, 7], [1, 0, 0, 2, 0], [0] * 5), Window(list(range(22)), [0] * 22, [0] * 22)


@pytest.fixture(scope="module")
def tagger():
    torch.manual_seed(1)
    tagger = Tagger(Architecture(vocabulary=50, start_id=31, end_id=32, layers=3, exits=(1, 2), merges=(1, 2)))
    tagger.add_screen()
    tagger.layers[1].channel_scales = (1 + torch.rand(WIDTH), 1 + torch.rand(INNER))
    return tagger.eval()


def test_each_exported_head_agrees_with_the_network_on_a_padded_batch(tagger):
    batch = padded([[SHORT], [LONG]])
    screen, *others = tagger(batch.ids, batch.shapes, batch.lengths).detach().numpy()
    scorer = Scorer(export_onnx(tagger))
    # The screen reads backwards from a batch's padding, so only the longest window is exact.
    np.testing.assert_allclose(scorer.logits(LONG, ALWAYS), screen[1], atol=0.003)
    for bounds, expected in zip(([NEVER, ALWAYS, ALWAYS], [NEVER, NEVER, ALWAYS], NEVER), others, strict=True):
        np.testing.assert_allclose(scorer.logits(SHORT, bounds), expected[0, :5], atol=0.03)
        np.testing.assert_allclose(scorer.logits(LONG, bounds), expected[1], atol=0.03)


def test_an_exit_keeps_the_tokens_near_its_best_stretch_and_a_few_others(tagger):
    ids = np.random.default_rng(1).integers(0, 30, WINDOW).tolist()
    window, scorer = Window(ids, [0] * WINDOW, []), Scorer(export_onnx(tagger))
    at_the_exit = scorer.logits(window, ALWAYS)
    means = np.array([at_the_exit[max(0, at - 3) : at + 3].mean() for at in range(WINDOW + 1)])
    kept = np.flatnonzero(scorer.logits(window, [means.max() - 1e-5, NEVER, NEVER]) != DROPPED)
    near = range(means.argmax() - MARGIN - 1, means.argmax() + MARGIN + 1)
    assert kept.tolist() == [at for at in range(WINDOW) if at in near or at % TOPIC_STRIDE == 0]


def test_a_model_folder_gives_back_its_architecture_and_weights(tagger, tmp_path):
    model = export_onnx(tagger)
    (tmp_path / "model.onnx").write_bytes(model)
    imported = tagger_from(tmp_path)
    imported.add_screen()
    assert imported.architecture == tagger.architecture
    np.testing.assert_allclose(Scorer(export_onnx(imported)).logits(LONG), Scorer(model).logits(LONG), atol=0.03)


def test_node_agrees_on_a_text_of_several_windows():
    text = PARITY_TEXTS[-1]
    node = json.loads(subprocess.check_output(["node", "-e", NODE_LOGITS, str(MODELS), text]))
    tokens = tokenize(Tokenizer.from_file(str(MODELS / "tokenizer.json")), text)
    assert len(tokens.ids) > 2 * WINDOW
    assert (node["ids"], node["shapes"]) == (tokens.ids, tokens.shapes)
    logits = token_logits(Scorer((MODELS / "model.onnx").read_bytes()), tokens)
    assert logits.max() > 2 > -2 > logits.min()
    # Runtime versions round int8 activations differently.
    np.testing.assert_allclose(node["logits"], logits, atol=0.6)

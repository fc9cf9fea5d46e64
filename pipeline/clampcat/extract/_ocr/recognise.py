"""One line of print -> text, with the recognition model that ships inside rapidocr.

The model is run directly. rapidocr's own pipeline may download files, and reports only a mean score, which
hides one doubtful digit among five sure ones.
"""

import os
import re
import unicodedata
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from pathlib import Path
from typing import Any

import cv2
import numpy as np
from numpy.typing import NDArray

from clampcat._vocabulary.phrases import Phrases
from clampcat.extract._limits import ReadError

Pixels = NDArray[Any]  # ink from 0 (paper) to 255
INK = 110  # from which a pixel counts as print

_KNOWN_BELIEF = 0.99999
_HEIGHT = 48
_MARGIN = 0.25  # above and below the print, in heights of its capitals
_WIDEST = 4000
_ALPHABET = "".join(
    dict.fromkeys([*map(chr, range(33, 127)), *"".join(Phrases("ocr").alternatives("letters"))])
)
# The model splits its belief among characters that look alike.
_ALIKE = {"×": "x", "–": "-", "—": "-", "−": "-", "一": "-", "μ": "µ", "∅": "Ø", "⌀": "Ø", "Φ": "Ø", "φ": "ø",
          "。": ".", "、": ",", "’": "'", "‘": "'", "“": '"', "”": '"', "″": '"', "〇": "○"}  # fmt: skip
_IDEOGRAPHS = "一", "\u9fff"
_BLANK, _SPACE = len(_ALPHABET), len(_ALPHABET) + 1
_TIMES = [_ALPHABET.index("x"), _ALPHABET.index("X")]  # one figure either way
_CAPITAL_TIMES = re.compile(r"(?<=[0-9])X|(?<=[0-9] )X|(?<![A-Za-z])X(?= ?M?[0-9]|$)")


@dataclass(slots=True)
class Recognition:
    """The model's belief in each character, for each narrow slice of the line."""

    beliefs: NDArray[Any]
    xs: NDArray[Any]  # the middle of each slice, in pixels of the image that was read

    def between(self, x0: float, x1: float) -> "Recognition":
        keep = (self.xs >= x0) & (self.xs < x1)
        return Recognition(self.beliefs[keep], self.xs[keep])

    def characters(self) -> list[tuple[str, float]]:
        """Each character or space, with where it starts."""
        best = self.beliefs.argmax(axis=1)
        starts = np.flatnonzero((best != _BLANK) & (np.diff(best, prepend=-1) != 0))
        return [(" " if best[at] == _SPACE else _ALPHABET[best[at]], float(self.xs[at])) for at in starts]

    @property
    def text(self) -> str:
        text = "".join(character for character, _ in self.characters()).strip()
        return _CAPITAL_TIMES.sub("x", text)

    def probability(self, text: str) -> float:
        """Of exactly this text, spaces aside, by the CTC forward sum, in which a missing digit counts."""
        labels = [_ALPHABET.index(character) for character in text if character != " "]
        states = np.full(2 * len(labels) + 1, _BLANK)
        states[1::2] = labels
        emitted = self.beliefs[:, states].astype(float)
        emitted[:, np.isin(states, _TIMES)] = self.beliefs[:, _TIMES].sum(axis=1, keepdims=True)
        emitted[:, ::2] += self.beliefs[:, _SPACE, None]
        may_skip = states[2:] != states[:-2]
        reach = np.zeros(len(states))
        reach[0] = 1
        for slice_beliefs in emitted:
            step = reach.copy()
            step[1:] += reach[:-1]
            step[2:] += reach[:-2] * may_skip
            reach = step * slice_beliefs
        return min(float(reach[-2:].sum()), 1.0)


def spelled(characters: list[tuple[str, float]]) -> Recognition:
    """A reading without doubt of these characters, each with its place."""
    slices = [_SPACE if character == " " else _ALPHABET.index(character) for character, _ in characters]
    beliefs = np.zeros((2 * len(slices), _SPACE + 1), np.float32)
    beliefs[np.arange(0, len(beliefs), 2), slices] = beliefs[1::2, _BLANK] = _KNOWN_BELIEF
    return Recognition(beliefs, np.repeat([x for _, x in characters], 2))


def shown_width(pixels: int, size: float) -> float:
    """How wide so many pixels of print are in the model's input."""
    return pixels * _HEIGHT / (size * (1 + 2 * _MARGIN))


def recognise(ink: Pixels, size: float, *, margin: float = _MARGIN, stretch: float = 1.0) -> Recognition:
    """Reads a tight crop of print whose capitals are `size` pixels high."""
    above = max(round(size * margin), round((size * (1 + 2 * margin) - ink.shape[0]) / 2))
    beside = round(size * 0.5)
    padded = cv2.copyMakeBorder(ink, above, above, beside, beside, cv2.BORDER_CONSTANT, value=0)
    width = int(np.clip(round(padded.shape[1] * _HEIGHT / padded.shape[0] * stretch / 8) * 8, 32, _WIDEST))
    method = cv2.INTER_AREA if padded.shape[0] > _HEIGHT else cv2.INTER_CUBIC
    line = 1 - cv2.resize(padded, (width, _HEIGHT), interpolation=method).astype(np.float32) / 127.5
    session, classes, targets = _model()
    output = session.run(None, {session.get_inputs()[0].name: np.stack([line] * 3)[None]})[0][0]
    xs = (np.arange(len(output)) + 0.5) * padded.shape[1] / len(output) - beside
    beliefs = np.zeros((_SPACE + 1, len(output)), np.float32)
    np.add.at(beliefs, targets, output[:, classes].T)
    return Recognition(beliefs.T, xs)


def model_path() -> Path | None:
    """The model that rapidocr was installed with. Its folder also takes what other programs download."""
    shipped = [file for file in metadata.files("rapidocr") or () if file.match("models/*_rec*.onnx")]
    path = Path(shipped[0].locate()) if len(shipped) == 1 else None
    return path if path and path.is_file() else None


@cache
def _model() -> tuple[Any, NDArray[Any], NDArray[Any]]:
    """The session, the model's classes that we use, and the place of each in our alphabet."""
    os.environ["ORT_DISABLE_TELEMETRY"] = "1"  # read when the library loads
    import onnxruntime

    onnxruntime.disable_telemetry_events()
    if (path := model_path()) is None:
        raise ReadError("rapidocr is installed without its recognition model; install it again")
    options = onnxruntime.SessionOptions()
    options.intra_op_num_threads = options.inter_op_num_threads = 1  # pages run side by side instead
    options.log_severity_level = 3
    session = onnxruntime.InferenceSession(str(path), options, providers=["CPUExecutionProvider"])
    characters = session.get_modelmeta().custom_metadata_map["character"].splitlines()
    targets = {0: _BLANK, len(characters) + 1: _SPACE}
    for index, character in enumerate(characters, 1):
        if _IDEOGRAPHS[0] < character <= _IDEOGRAPHS[1]:  # nearly all of them
            continue
        for form in (character, _ALIKE.get(character), unicodedata.normalize("NFKC", character)):
            if form and len(form) == 1 and form in _ALPHABET:
                targets.setdefault(index, _ALPHABET.index(form))
    return session, np.array(list(targets)), np.array(list(targets.values()))

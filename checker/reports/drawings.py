"""Drawings to scale: a section with its dimensions."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from checker.design.columns import Numbers
from checker.formula.spell import spell
from checker.reports import svg
from checker.reports.document import Picture
from checker.reports.numbers import number_text
from checker.reports.plotting import Points
from checker.reports.symbols import flat, of_name
from checker.rulebook.model import Kind, PlotPart

_SIZE, _MARGIN_X, _MARGIN_Y, _OFFSET = 150, 70, 36, 14
_WORDED_SIZE, _WORDED_MARGIN = 200, 110.0
_FILLS = {"": "solid", "light": "light", "void": "paper", "outline": "none"}


def drawing(caption: str, kind: Kind, found: Sequence[Points], lang: str) -> Picture | None:
    corners = [_corners(each.part.shape, numbers) for each in found for numbers in each.numbers]
    low, high = np.concatenate(corners).min(axis=0), np.concatenate(corners).max(axis=0)
    if all(each.part.shape == "dimension" for each in found) or not (high > low).any():
        return None
    # Dimensions that are named in words need more room than those of a section.
    worded = any(each.part.title[lang] for each in found)
    scale, margin = (_WORDED_SIZE if worded else _SIZE) / (high - low).max(), _WORDED_MARGIN if worded else _MARGIN_X
    # Words that stand level beside an upright dimension must not run off the picture.
    for each in found:
        for numbers in each.numbers if each.part.shape == "dimension" else ():
            across, up = np.abs(numbers[2:] - numbers[:2]) * scale
            if across <= up <= (wide := svg.CHARACTER * len(_words(each.part, numbers, kind, lang))):
                margin = max(margin, _OFFSET + wide)
    width, height = (high - low) * scale + (2 * margin, 2 * _MARGIN_Y)
    parts: list[str] = []
    for each in found:
        fill = _FILLS[each.part.style]
        for numbers in each.numbers:
            at = (_corners(each.part.shape, numbers) - (low[0], high[1])) * (scale, -scale) + (margin, _MARGIN_Y)
            if each.part.shape == "circle":
                x, y = at.mean(axis=0)
                parts.append(svg.tag("circle", cx=x, cy=y, r=abs(numbers[2]) * scale / 2, fill=fill, stroke="ink"))
            elif each.part.shape == "dimension":
                parts += _dimension(at, _words(each.part, numbers, kind, lang))
            else:
                parts.append(svg.path([at.tolist()], "ink", True, fill=fill, stroke_linejoin="round"))
    return svg.picture(f"{caption} [mm]", width, height, parts)


def _words(part: PlotPart, ends: Numbers, kind: Kind, lang: str) -> str:
    return _named(part, kind, lang) + number_text(math.dist(ends[:2], ends[2:]), lang, 4)


def _named(part: PlotPart, kind: Kind, lang: str) -> str:
    """A dimension has the symbol that it has on the sheets."""
    if part.label is None:
        return f"{part.title[lang]} = " if part.title[lang] else ""
    name = spell(part.label.tree).rpartition(".")[2]
    symbols = (each[name].symbol for each in (kind.values, kind.inputs) if name in each)
    return f"{flat(of_name(name, next(filter(None, symbols), ''), 'mm', lang))} = "


def _corners(shape: str, numbers: Numbers) -> Numbers:
    if shape == "rectangle":
        return numbers[:2] + numbers[2:] * np.array([(0, 0), (1, 0), (1, 1), (0, 1)])
    if shape == "circle":
        return numbers[:2] + numbers[2] * np.array([(-0.5, -0.5), (0.5, 0.5)])
    return numbers.reshape(-1, 2)


def _dimension(ends: Numbers, words: str) -> Iterator[str]:
    """A line beside its two ends, with a slash at each. Where the words do not fit along it, they stand level."""
    length = math.dist(*ends)
    if not length:
        return
    along = (ends[1] - ends[0]) / length
    aside = np.array([along[1], -along[0]])
    line, slash = ends + aside * _OFFSET, (along + aside) * 2.5
    strokes = [
        line,
        *([end + aside * 3, end + aside * (_OFFSET + 3)] for end in ends),
        *([at - slash, at + slash] for at in line),
    ]
    yield svg.path(strokes, "muted", stroke_width=0.8)
    x, y = line.mean(axis=0)
    if abs(along[0]) > abs(along[1]):
        yield svg.text(x, y - 5 if aside[1] < 0 else y + 14, words, "middle", font_size=11)
    elif length > svg.CHARACTER * len(words):
        yield svg.text(-y, x - 5 if aside[0] < 0 else x + 13, words, "middle", font_size=11, transform="rotate(-90)")
    else:
        yield svg.text(x + 5 * aside[0], y + 4, words, "end" if aside[0] < 0 else "start", font_size=11)

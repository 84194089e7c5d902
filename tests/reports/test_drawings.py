import re
from types import SimpleNamespace

import numpy as np

from checker.messages import Text
from checker.reports.drawings import drawing


def test_long_words_beside_a_short_dimension_stay_within_the_picture():
    def part(shape, title, numbers):
        drawn = SimpleNamespace(shape=shape, style="", label=None, title=Text(title, title))
        return SimpleNamespace(part=drawn, numbers=np.array([numbers], float))

    parts = [
        part("rectangle", "", [0, 0, 400, 100]),
        part("dimension", "distance between the rows", [400, 100, 400, 0]),
    ]
    picture = drawing("Plate", None, parts, "en")
    start, words = re.search(r'<text x="([\d.]+)"[^>]*>([^<]+)', picture.svg).groups()
    assert words == "distance between the rows = 100"
    # A letter of this size is about five units wide.
    assert 200 < float(start) < picture.width - 5 * len(words)

"""Whole audits of concrete columns, beside as many force rows on steel columns."""

import gc
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd

import checker

_STATIONS = (0.0, 0.25, 0.5, 0.75, 1.0)
_STEEL = ("W12X65", "W14X90", "W14X132", "WF 350x350x12x19", "WF 400x400x13x21")


def forces(lengths: np.ndarray, rows: int) -> pd.DataFrame:
    """Biaxial bending that varies along each column, at five stations of each combination."""
    chance = np.random.default_rng(2847)
    columns, combinations = len(lengths), rows // len(_STATIONS)
    share, length = np.tile(_STATIONS, columns * combinations), np.repeat(lengths, rows)

    def drawn(low: float, high: float) -> np.ndarray:
        return np.repeat(chance.uniform(low, high, columns * combinations), len(_STATIONS))

    table = {
        "id": np.repeat(np.char.add("K", np.arange(columns).astype(str)), rows),
        "combination": np.tile(np.repeat([f"U{n}" for n in range(combinations)], len(_STATIONS)), columns),
        "station [m]": share * length,
        "P [kN]": drawn(-2000, 100),
    }
    for moment, shear, size in (("Mx", "V", 200), ("My", "Vx", 80)):
        first, last = drawn(-size, size), drawn(-size, size)
        table[f"{moment} [kN m]"] = first + (last - first) * share
        table[f"{shear} [kN]"] = (first - last) / length
    return pd.DataFrame(table).round(3)


def concrete_sections(count: int) -> pd.DataFrame:
    chance = np.random.default_rng(2019)
    sides = 50 * chance.integers(8, 17, (count, 2))
    bars = zip(chance.choice([8, 12, 16, 20], count), chance.choice([19, 22, 25], count), strict=True)
    return pd.DataFrame(
        {
            "section": [f"{b}x{h}" if n % 10 else f"D{h + 100}" for n, (b, h) in enumerate(sides)],
            "bars": [f"{number}D{size}" for number, size in bars],
            "fc [MPa]": chance.uniform(25, 40, count).round(2),
        }
    ).assign(rebar="BjTS 420", tie_rebar="BjTS 420", ties="4D13-100", **{"cover [mm]": 40})


def measure(columns: int = 2000, rows: int = 100, sections: int = 100, repeats: int = 3) -> dict[str, float]:
    """The best seconds of processor time from the files to the log, for "concrete" and for "steel".

    The concrete columns have `sections` different sections among them; each needs an interaction surface of its own.
    """
    lengths = np.random.default_rng(1).uniform(3, 5, columns).round(2)
    members = pd.DataFrame({"id": [f"K{n}" for n in range(columns)], "L [m]": lengths})
    concrete = concrete_sections(sections).iloc[np.arange(columns) % sections].reset_index(drop=True)
    cases = {
        "concrete": ("sni-2847: 2019", "concrete_column", members.join(concrete)),
        "steel": (
            "sni-1729: 2020",
            "steel_member",
            members.assign(section=np.resize(_STEEL, columns), material="BJ 41"),
        ),
    }
    seconds = {}
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        forces(lengths, rows).to_csv(folder / "forces.csv", index=False)
        for case, (code, kind, table) in cases.items():
            table.to_csv(folder / "members.csv", index=False)
            project = (
                f"format: 1\nname: Columns\ncodes: {{{code}}}\nelements: {{{kind}: members.csv}}\nforces: forces.csv\n"
            )
            (folder / "project.yaml").write_text(project, encoding="utf-8")
            seconds[case] = min(timed(folder, columns, "ratio") for _ in range(repeats))
    return seconds


def timed(project: Path | dict, elements: int, filled: str) -> float:
    """`filled` is the column of the log in which every element's interaction must have a number."""
    # The columns of the run before would otherwise still hold their memory.
    gc.collect()
    start = time.process_time()
    log = checker.audit(project).log
    seconds = time.process_time() - start
    if log[filled][log.check == "interaction"].notna().sum() != elements:
        raise RuntimeError("Some elements were not checked, so the time says nothing.")
    return seconds

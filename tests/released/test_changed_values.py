"""A user's change to a released value must still reach the checks that it reached."""

import dataclasses
import re
from pathlib import Path

import pytest
import yaml

import checker
from checker.formula.parse import Formula
from checker.rulebook.book import Rulebook
from checker.rulebook.model import Read
from checker.rulebook.packs import Library

HERE = Path(__file__).resolve().parent
CONCRETE = {"fc": "30 MPa", "fy": "420 MPa", "fyt": "420 MPa", "cover": "40 mm", "concrete_frame": "SMF"}
BEAM = CONCRETE | {"id": "B", "section": "400x600", "L": "6.6 m", "ln": "6 m", "Vg": "150 kN", "V": "100 kN"}
BEAM |= {"top": "5D20", "bottom": "3D20", "ties_support": "D10-100", "ties_midspan": "D10-150"}
COLUMN = CONCRETE | {"id": "K", "section": "600x600", "L": "4 m", "bars": "12D24", "ties": "4D13-100", "P": "-2000 kN"}
JOINT = {"id": "J", "column": "K", "column_above": "K2", "beam": "B", "beam_opposite": "B", "along": "h"}
JOINT |= {"ties": "4D13-100", "As_slab": 0, "offset": 0}
CHANGES = {
    "office/pack.yaml": "format: 1\nstandard: sni-2847\nedition: office\nextends: 2019\n",
    "office/beam.yaml": """
kind: concrete_beam
replace:
  values:
    smallest_end_bar: {formula: 12 mm}
    widest_tie_spacing: {formula: 170 mm}
    V_hinge: {formula: 1 kN}
    Mn_hogging: {formula: 400 kN m}
    Mn_sagging: {formula: 300 kN m}
    Mpr_hogging: {formula: 500 kN m}
    Mpr_sagging: {formula: 220 kN m}
  requires:
    depth_support: {message: Ask the office.}
remove: {requires: [depth_midspan]}
""",
    "office/joint.yaml": "kind: concrete_joint\nreplace: {inputs: {cross_beams: {default: 2}}}\n",
}


@pytest.fixture(scope="module")
def log(tmp_path_factory):
    folder = tmp_path_factory.mktemp("changes")
    (folder / "office").mkdir()
    for name, text in CHANGES.items():
        (folder / name).write_text(text, encoding="utf-8")
    elements = {"concrete_beam": [BEAM], "concrete_column": [COLUMN, COLUMN | {"id": "K2"}], "concrete_joint": [JOINT]}
    result = checker.audit({"codes": {"sni-2847": "office"}, "elements": elements}, rules=folder / "office")
    return result.log.set_index(["element", "check"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("element", "check", "column", "expected"),
    [
        ("B", "seismic.hoop-spacing", "limit", 6 * 12),
        ("B", "shear-spacing", "demand", 170),
        # V_hinge says only whether the concrete counts. Here it does not, which leaves two legs of D10 at 100 mm.
        ("B", "seismic.shear", "demand", (500 + 220) / 6 + 150),
        ("B", "seismic.shear", "limit", 0.75 * 157.08 / 100 * 420 * 540 / 1000),
        ("J", "seismic.strong-column", "demand", 1.2 * (400 + 300)),
        ("J", "seismic.joint-shear", "demand", 8 * 314.16 * 1.25 * 420 / 1000 - (500 + 220) / 4),
        # The beams are too narrow to confine the joint, but the default's two cross beams give 1.2.
        ("J", "seismic.joint-shear", "limit", 0.85 * 1.2 * 30**0.5 * 600 * 600 / 1000),
    ],
)
def test_a_replaced_value_has_its_effect(log, element, check, column, expected):
    assert log[column][element, check] == pytest.approx(expected, rel=0.001)


def formulas(node):
    if isinstance(node, Formula):
        yield node.text
    elif isinstance(node, (tuple, list)):
        for each in node:
            yield from formulas(each)
    elif dataclasses.is_dataclass(node) and type(node).__module__ == Read.__module__:
        yield from node.sources.values() if isinstance(node, Read) else ()
        yield from formulas([getattr(node, field.name) for field in dataclasses.fields(node)])


def reached(kinds):
    """The inputs and values that some check reads. A name after a dot counts for every kind that has it."""
    found = set()
    waiting = [(kind, [*kind.checks.values(), *kind.combinations.values()]) for kind in kinds.values()]
    while waiting:
        kind, rules = waiting.pop()
        for dot, name in set(re.findall(r"(\.?)([A-Za-z]\w*)", " ".join(formulas(rules)))):
            for holder in kinds.values() if dot else [kind]:
                entries = [each[name] for each in (holder.inputs, holder.values) if name in each]
                if entries and (holder.name, name) not in found:
                    found.add((holder.name, name))
                    waiting.append((holder, entries))
    return found


@pytest.mark.slow
def test_every_released_name_that_a_check_read_is_still_read():
    released = yaml.safe_load((HERE / "names.yaml").read_text(encoding="utf-8"))
    never_read = yaml.safe_load((HERE / "never-read.yaml").read_text(encoding="utf-8"))
    names = {
        (kind, name)
        for kind, sections in released["kinds"].items()
        for name in f"{sections.get('inputs', '')} {sections.get('values', '')}".split()
        if name not in never_read.get(kind, "").split()
    }
    assert names - reached({kind.name: kind for kind in Rulebook(Library(), released["codes"]).survey()}) == set()

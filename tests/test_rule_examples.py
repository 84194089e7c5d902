from collections import Counter

import pytest

from checker.rulebook.packs import Library
from checker.ruletools.mutation import constants_of, unnoticed
from checker.ruletools.testing import examples_of, prove

LIBRARY = Library()
# An edition that extends another mostly runs that one's examples again.
PACKS = [
    pytest.param(pack, marks=pytest.mark.slow if "extends" in pack.manifest else ()) for pack in LIBRARY.packs.values()
]


@pytest.mark.slow
def test_the_packs_are_sound_alone_and_together(cli):
    run = cli("rules", "check")
    assert (run.status, run.err) == (0, "")


@pytest.mark.parametrize("pack", PACKS, ids=lambda pack: pack.name)
def test_every_example_agrees_and_every_branch_has_one(pack):
    proof = prove(LIBRARY, pack)
    assert [fault.en for trial in proof.failed for fault in trial.faults] == []
    assert proof.unreached == []
    assert proof.passed


@pytest.mark.parametrize("pack", LIBRARY.packs.values(), ids=lambda pack: pack.name)
def test_every_example_states_its_origin(pack):
    assert [str(each.entry.start) for each in examples_of(LIBRARY, pack) if not each.origin] == []


@pytest.mark.slow
@pytest.mark.parametrize("standard", LIBRARY.standards)
def test_the_examples_of_a_current_edition_hold_its_constants(standard):
    proof = prove(LIBRARY, LIBRARY.pack(standard, LIBRARY.current(standard)))
    constants = constants_of(proof)
    assert len(unnoticed(proof, constants)) <= 0.02 * len(constants)


@pytest.mark.parametrize("standard", LIBRARY.standards)
def test_the_manual_counts_the_origins_of_a_current_edition(standard, root):
    pack = LIBRARY.pack(standard, LIBRARY.current(standard))
    origins = Counter(each.origin for each in examples_of(LIBRARY, pack))
    counts = " | ".join(str(origins[each]) for each in ("published", "computed", "scenario"))
    row = f"| {pack.manifest['name']}:{pack.edition} | {counts} |"
    assert row in (root / "docs/verification.md").read_text(encoding="utf-8")

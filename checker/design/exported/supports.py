"""Which of an export's supports the project stands on foundations, and the rows that those need."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import pandas as pd

from checker.design.element_rows import ElementRows
from checker.design.exported.forces import chosen_forces
from checker.design.exported.loads import SERVICE, STRENGTH, Loads
from checker.design.forces import takes_service
from checker.importers import Remarks, listed
from checker.importers.records import member_ids
from checker.project.model import Group
from checker.rulebook.book import Rulebook
from checker.structure.envelopes import Signs
from checker.structure.forces import SERIES
from checker.structure.reactions import SUPPORT, SUPPORT_TYPE
from checker.structure.tolerances import Tolerances


def stands_on_support(kind: str, rulebook: Rulebook) -> bool:
    return kind == SUPPORT or (kind in rulebook.kind_names and takes_service(rulebook.kind(kind)))


def is_for_supports(group: Group, rulebook: Rulebook) -> bool:
    """A group that does not ask for supports means what it meant before they were read."""
    types = (each.casefold() for each in group.where.get("type", ()))
    return SUPPORT_TYPE in types or stands_on_support(group.kind, rulebook)


def lenders(listings: Sequence[ElementRows], rulebook: Rulebook, of_supports: bool) -> frozenset[str]:
    """The ids of the supports, or else of the members, whose forces a foundation takes through a link."""

    def named() -> Iterator[str]:
        for listing in listings:
            if takes_service(kind := rulebook.kind(listing.kind)):
                for name, datum in kind.inputs.items():
                    if datum.forces_at and name in listing.cells and (datum.input.kind == SUPPORT) == of_supports:
                        yield from listing.cells[name].dropna()

    return frozenset(named())


def every_row(
    table: pd.DataFrame, loads: Loads, signs: Signs, tolerances: Tolerances, remarks: Remarks
) -> pd.DataFrame:
    """The rows of the load cases and of all combinations, whatever their purpose."""
    alike = replace(loads, purposes=dict.fromkeys(loads.purposes, STRENGTH), service_by_name=frozenset())
    return chosen_forces(table, alike, True, signs, tolerances, remarks)


def with_service_rows(
    forces: pd.DataFrame, table: pd.DataFrame, ids: Iterable[str], loads: Loads, signs: Signs, tolerances: Tolerances
) -> pd.DataFrame:
    """These members keep their service rows, which only the foundations under them will use."""
    names = [name for name, purpose in loads.purposes.items() if purpose == SERVICE]
    wanted = table["case"].isin(names).to_numpy() & pd.Index(member_ids(table)).isin(ids)
    if not wanted.any():
        return forces
    added = every_row(table[wanted], replace(loads, needed=frozenset()), signs, tolerances, Remarks())
    added["origin"] = wanted.nonzero()[0][added["origin"]]
    return pd.concat([forces, added], ignore_index=True).astype(dict.fromkeys(SERIES, "category"))


def without_bare_supports(listings: list[ElementRows], rulebook: Rulebook, remarks: Remarks) -> list[ElementRows]:
    """A support that has no foundation is left outside the audit."""
    used, kept, bare = lenders(listings, rulebook, of_supports=True), [], []
    for listing in listings:
        if listing.kind == SUPPORT and listing.exported:
            wanted = listing.cells["id"].isin(used)
            bare += listing.cells["id"][~wanted].tolist()
            listing = listing.only(wanted)
        kept.append(listing)
    if bare:
        remarks.notice("bare_supports", count=len(bare), names=listed(bare))
    return kept

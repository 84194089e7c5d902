"""The joint reactions of an export, as the forces that the structure puts on each foundation."""

import numpy as np
import pandas as pd

from checker.importers import Export, Remarks, listed
from checker.importers.records import member_ids, numbered_place

SUPPORT = "model_support"
# What a group calls one, as it calls a member a beam or a column.
SUPPORT_TYPE = "support"
# SAP2000 numbers its joints and its frames alike, and has no storeys to tell them apart by.
_NO_STOREY = "Joint"


def support_forces(export: Export, remarks: Remarks) -> pd.DataFrame:
    """With the columns of a table of member forces, as at the base of a column whose axis 2 is the global Y.

    A positive M3 or V2 presses the +Y side of the foundation, and a positive M2 or V3 its +X side.
    """
    table = export["joint_reactions"]
    turned = table["label"].isin(export["joint_axes"]["joint"]).to_numpy()
    if turned.any():
        remarks.notice("turned_supports", names=listed(table["label"][turned]))
    forces = {"P": -table["FZ"], "V2": -table["FY"], "V3": -table["FX"], "M3": table["MX"], "M2": -table["MY"]}
    forces["T"] = -table["MZ"]
    return table.assign(
        storey=table["storey"].where(table["storey"] != "", _NO_STOREY),
        station=0.0,
        **{name: np.where(turned, np.nan, cells) for name, cells in forces.items()},
    )


def supports_of(forces: pd.DataFrame) -> pd.DataFrame:
    """One row of facts for each support, indexed by its id."""
    first = forces.set_axis(pd.Index(member_ids(forces), dtype=object))
    first = first[~first.index.duplicated()]
    places = [numbered_place(where, row) for where, row in first[["where", "row"]].to_numpy(object)]
    return first[["storey", "label"]].assign(
        type=SUPPORT_TYPE, exported=1.0, place=pd.Series(places, first.index, object)
    )

"""The export's frame objects as rows of facts."""

from typing import Any

import numpy as np
import pandas as pd

from checker.importers.files import Export
from checker.importers.layouts import meaning
from checker.importers.records import by_name, looked_up, member_ids, numbered_place
from checker.structure.concrete import ConcreteSections
from checker.structure.geometry import ENDS, member_ends, member_types
from checker.structure.inputs import STEEL, UNSUPPORTED
from checker.structure.steel import outer_size, steel_section
from checker.structure.tapers import read_tapers
from checker.structure.tolerances import Tolerances

_NOTHING = ("", "n/a", "n.a.", "default", "none", "program determined")


def read_members(export: Export, tolerances: Tolerances) -> pd.DataFrame:
    """Indexed by id: `sort`, and those facts of data/inputs.yaml that each object has by itself."""
    objects = _objects(export, tolerances)
    lengths = pd.Series(_own_lengths(objects, tolerances), objects.index)
    members = pd.concat([objects[list(ENDS)], _sections(export, objects, lengths, tolerances)], axis=1)
    if (curved := objects["curved"].str.casefold() == "yes").any():
        reasons = members.reindex(columns=["unsupported"])["unsupported"].astype(object)
        members = members.assign(
            sort=members["sort"].mask(curved, UNSUPPORTED), unsupported=reasons.mask(curved, "IsCurved=Yes")
        )
    redesigned = ~objects["design_section"].str.casefold().isin(_NOTHING) & (objects["section"] != "")
    return members.assign(
        object_length=lengths,
        station_length=lengths,
        design_section=objects["design_section"].where(redesigned & (objects["design_section"] != objects["section"])),
        flange_side=_flange_sides(export, members),
        exported=1.0,
        storey=objects["storey"],
        label=objects["label"],
        unique=objects["unique"],
        type=objects["type"],
        sets=_sets(export, objects),
        place=pd.Series(list(map(numbered_place, objects["where"], objects["row"])), objects.index, object),
    )


def substances(export: Export) -> list[str]:
    """Which of steel and concrete the members are of."""
    frames, sections, materials = export["frames"], export["sections"], read_materials(export)
    used = sections[sections["name"].isin(frames["section"])]
    types = {materials[name]["type"] for name in {*used["material"], *frames["material"]} if name in materials}
    concrete = "concrete" in types or _shapes(used).str.casefold().str.startswith("concrete").any()
    return ["steel"] * bool(types - {"concrete"} or not concrete) + ["concrete"] * bool(concrete)


def _objects(export: Export, tolerances: Tolerances) -> pd.DataFrame:
    """One row for each object that the model or the forces name, with its type and its ends."""
    forces = export["frame_forces"]
    loaded = forces[["storey", "label", "title", "where", "row"]].drop_duplicates(["storey", "label"])
    frames = export["frames"]
    rows = pd.concat(
        [frames, loaded.assign(**{name: "" for name in _texts(frames) if name not in loaded})], ignore_index=True
    )
    by_title = rows["title"].str.extract(r"(beam|column|brace)", expand=False).fillna("")
    rows = rows.assign(id=member_ids(rows), type=rows["type"].str.casefold().where(rows["type"] != "", by_title))
    # A model file names the list that a section is picked from, and only the tables name the pick.
    lists = export["sections"]["name"][export["sections"]["shape"].str.casefold() == "auto select"]
    picked = rows["id"][(rows["section"] != "") & ~rows["section"].isin(lists)]
    rows["section"] = rows["section"].mask(rows["section"].isin(lists) & rows["id"].isin(picked), "")
    objects = by_name(rows, "id", agreeing=("section",))
    # A line with no section only carries loads.
    null = (objects["type"] == "null") | (objects["section"].str.casefold() == "none")
    objects = objects[~null | objects.index.isin(member_ids(loaded))]
    objects = objects.assign(reach=forces["station"].groupby(member_ids(forces)).max().reindex(objects.index))
    ends = member_ends(export, objects)
    drawn = looked_up(by_name(export["plan_lines"], "label"), objects["label"])["type"].str.casefold()
    types = objects["type"].where(objects["type"] != "", drawn)
    return objects.assign(type=types.where(types != "", member_types(ends.to_numpy(float), tolerances)), **ends)


def _texts(table: pd.DataFrame) -> list[str]:
    return [name for name in table.columns if table[name].dtype.kind == "O"]


def by_unique(objects: pd.DataFrame, table: pd.DataFrame) -> "pd.Series":
    names = objects["unique"].where(objects["storey"] != "", objects["label"])
    members = {name: member for member, name in names.items() if name}
    return table["unique"].map(members).astype(object).fillna("")


def _sets(export: Export, objects: pd.DataFrame) -> list[tuple[str, ...]]:
    """The program's own groups that hold each object."""
    table = export["groups"]
    table = table[table["type"].str.casefold().isin(("frame", "line"))]
    found: dict[str, list[str]] = {}
    for member, group in zip(by_unique(objects, table), table["group"], strict=True):
        found.setdefault(member, []).append(group)
    return [tuple(found.get(member, ())) for member in objects.index]


def _own_lengths(objects: pd.DataFrame, tolerances: Tolerances) -> np.ndarray:
    ends = objects[list(ENDS)].to_numpy(float)
    own = np.fmax(objects["length"].to_numpy(float), np.linalg.norm(ends[:, 3:] - ends[:, :3], axis=1))
    reach = objects["reach"].to_numpy(float)
    # Offsets at its joints can make an object's stations run a little past its length.
    past = (reach > own * (1 + tolerances.station_rounding)) & (reach < own * (1 + tolerances.joint_offsets))
    return np.where(past, reach, own)


def _sections(export: Export, objects: pd.DataFrame, lengths: "pd.Series", tolerances: Tolerances) -> pd.DataFrame:
    """Worked out once for each section, material and type, and once for each object whose section varies."""
    sections = by_name(export["sections"], agreeing=("d", "bf", "tw", "tf"))
    rows = sections.assign(shape=_shapes(sections)).to_dict("index")
    materials = read_materials(export)
    concrete = ConcreteSections(export)
    tapers = read_tapers(export, objects, lengths, rows, tolerances.size_rounding)
    varying = objects.index.where(objects.index.isin(tapers), "")
    keys = list(zip(objects["section"], objects["material"], objects["type"], varying, strict=True))
    found: dict[tuple[str, str, str, str], dict[str, Any]] = {}
    for key in dict.fromkeys(keys):
        name, material, member_type, member = key
        row, haunches = (tapers[member].section, tapers[member].facts) if member else (rows.get(name), {})
        if row is None or (not row["d"] > 0 and row["title"].endswith("summary") and _has_outline(row["shape"])):
            found[key] = _by_name_alone(name, row, materials)
            continue
        strengths = materials.get(row["material"] if material.casefold() in _NOTHING else material, {})
        substance = strengths.get("type") or ("concrete" if row["shape"].casefold().startswith("concrete") else "")
        if substance == "concrete":
            facts = concrete.facts(name, row, member_type) if not strengths.get("lightweight") else None
            facts = facts and facts | {"concrete_strength": strengths.get("fc", np.nan)}
        elif substance in ("steel", "coldformed") or (not substance and not meaning("concrete_shapes", row["shape"])):
            facts = steel_section(name, row)
            facts = facts and {"sort": STEEL, **facts, **haunches, **_steel_strengths(strengths)}
        else:
            facts = None
        found[key] = (facts or _unsupported(name, row)) | outer_size(row, facts)
    table = pd.DataFrame(list(found.values()), columns=None if found else ["sort"])
    position = {key: at for at, key in enumerate(found)}
    return table.iloc[[position[key] for key in keys]].set_axis(objects.index)


def _shapes(sections: pd.DataFrame) -> "pd.Series":
    """ETABS gives each shape a table of its own, which has no column for the shape."""
    by_title = sections["title"].str.removeprefix("frame section property definitions - ")
    return sections["shape"].where(sections["shape"] != "", by_title)


def _flange_sides(export: Export, members: pd.DataFrame) -> "pd.Series":
    """For the sections whose top is not like their bottom. The programs draw a tee with its flange on top."""
    table = export["insertion_points"]
    mirrored = looked_up(by_name(table.assign(name=member_ids(table))), members.index.to_series())["upside_down"]
    size = members.reindex(columns=["shape", "bf", "tf", "bf_bottom", "tf_bottom"])
    unequal = ((size["bf"] - size["bf_bottom"]).abs() > 0) | ((size["tf"] - size["tf_bottom"]).abs() > 0)
    sides = mirrored.str.casefold().map({"yes": "bottom", "no": "top"})
    return sides.where(size["shape"].isin(("tee", "double_angle")) | unequal)


def _unsupported(name: str, row: dict[str, Any]) -> dict[str, Any]:
    described = ", ".join(filter(None, [row["shape"], row["material"]]))
    return {"sort": UNSUPPORTED, "section": name, "unsupported": f"{name} ({described})"}


def _has_outline(shape: str) -> bool:
    return bool(meaning("steel_shapes", shape) or meaning("concrete_shapes", shape))


def _steel_strengths(material: dict[str, Any]) -> dict[str, float]:
    return {"yield_stress": material.get("Fy", np.nan), "tensile_strength": material.get("Fu", np.nan)}


def _by_name_alone(name: str, row: dict[str, Any] | None, materials: dict[str, dict[str, Any]]) -> dict[str, Any]:
    """A section whose dimensions were not exported. Its name is not trusted to say what the model holds."""
    material = materials.get(row["material"], {}) if row else {}
    if row and (material.get("type") == "concrete" or row["shape"].casefold().startswith("concrete")):
        return _unsupported(name, row)
    return {"sort": STEEL, "undefined_section": name, **_steel_strengths(material)}


def read_materials(export: Export) -> dict[str, dict[str, Any]]:
    table = export["materials"]
    by_title = table["title"].str.extract(r"(steel|concrete|rebar|cold formed)", expand=False).fillna("")
    types = table["type"].str.casefold().where(table["type"] != "", by_title).str.replace(" ", "")
    # Version 9 of ETABS gives the symmetry as the type, and the substance on a later line.
    types = types.where(~types.str.endswith("tropic"), "")
    materials = by_name(table.assign(type=types), agreeing=("Fy", "fc"))
    return materials.assign(lightweight=materials["lightweight"].str.casefold() == "yes").to_dict("index")

"""The sheets of the workbook: what an engineer takes from the drawings and from the soil report."""

from collections.abc import Iterator
from itertools import product

from school import FC, FLOORS, SLAB, XS, YS, School

BARS = {"Mutu tulangan": "BjTS 420B"}
CAGE = BARS | {"Mutu sengkang": "BjTS 420B", "Selimut [mm]": 40}
CONCRETE = {"fc [MPa]": FC} | BARS
OCCUPANCIES = {"classroom": "ruang kelas", "corridor": "koridor sekolah lantai atas", "roof": "atap datar"}
SUPPORTS = {"tepi": "menerus satu sisi", "tengah": "menerus"}


def workbook_sheets(school: School) -> Iterator[tuple[str, list[dict]]]:
    site = {"id": "sekolah", "use": "sekolah", "risk_category": "IV", "site_class": "SD", "Ss": 0.8, "S1": 0.4}
    yield (
        "Bangunan",
        [site | {"TL [s]": 20, "system": "SRPMK beton", "system_y": "SDSK", "procedure": "static", "regular": "ya"}],
    )
    yield "Beban lantai", floor_loads()
    yield "Balok", beams()
    yield "Kolom", [{"Tipe": "K1", "Tulangan": "16D22", "Sengkang": "4D13-100"} | CAGE]
    web = {"Tulangan vertikal": "2D13-200", "Tulangan horizontal": "2D13-200"}
    ends = {"end_bars": "6D16", "Panjang ujung [mm]": 400, "end_ties": "3D13-90"}
    yield "Dinding", [{"label": name} | web | ends | CAGE for name in ("P1", "P2")]
    yield "Pelat", slabs()
    yield "Pile cap", pile_caps(school)
    yield "Sloof", tie_beams()


def floor_loads() -> list[dict]:
    return [
        {"id": name, "Hunian": OCCUPANCIES[name], "Beban hidup [kN/m2]": live} for name, (_, live) in FLOORS.items()
    ]


def beams() -> list[dict]:
    headings = ("Tipe", "Lantai", "Tumpuan atas", "Tumpuan bawah", "Lapangan atas", "Lapangan bawah", "Sengkang")
    rows = [
        ("B1", "Story1", "4D19", "3D19", "3D19", "3D19", "3D10-100/150"),
        ("B1", "Story2", "4D16", "4D16", "4D16", "4D16", "3D10-90/150"),
        ("B2", None, "3D16", "3D16", "3D16", "3D16", "2D10-90/150"),
        ("B3", None, "3D16", "3D16", "3D16", "3D16", "2D10-90"),
    ]
    return [
        dict(zip(headings, row, strict=True)) | {"Daerah tumpuan [m]": 1.7 if row[0] == "B1" else 1.0} | CAGE
        for row in rows
    ]


def slabs() -> list[dict]:
    """One row for each sort of panel. x runs along the shorter span, which in the corridor is across it."""
    bay, rows = XS[1], []
    for (level, room), place in product(product(("Story1", "Story2"), ("classroom", "corridor")), SUPPORTS):
        floor = room if level == "Story1" else "roof"
        spans = [(bay, SUPPORTS[place]), (YS[1] if room == "classroom" else YS[2] - YS[1], SUPPORTS["tepi"])]
        (lx, along_x), (ly, along_y) = sorted(spans)
        rows.append(
            {"id": f"S{len(rows) + 1}", "Tebal [mm]": SLAB * 1000, "lx [m]": lx, "ly [m]": ly}
            | {"Kondisi tumpuan x": along_x, "Kondisi tumpuan y": along_y, "Balok": f"{level}/B9"}
            | {"Kelompok": floor, "Beban lantai": floor, "Beban mati tambahan [kN/m2]": FLOORS[floor][0]}
            | {"Atas": "D10-200", "Bawah": "D10-200", "Selimut [mm]": 20, "Paparan": "terlindung"}
            | CONCRETE
        )
    stair = {
        "id": "Tangga",
        "Tebal [mm]": 200,
        "lx [m]": 4.0,
        "Bordes [m]": 1.2,
        "Optrede [mm]": 173,
        "Antrede [mm]": 280,
    }
    stair |= {"Kondisi tumpuan x": "sederhana", "Beban hidup [kN/m2]": 4.79, "Beban mati tambahan [kN/m2]": 1.0}
    return [*rows, stair | {"Bawah": "D13-150", "Selimut [mm]": 20, "Paparan": "terlindung"} | CONCRETE]


def pile_caps(school: School) -> list[dict]:
    common = CONCRETE | {
        "Selimut [mm]": 75,
        "Tiang": "D400",
        "Jarak tiang [m]": 1.2,
        "Daya dukung tiang [kN]": 600,
        "tied": "ya",
    }
    common |= {
        "Daya dukung tarik [kN]": 200,
        "Daya dukung lateral [kN]": 80,
        "Stek tiang": "6D16",
        "Tinggi pedestal [m]": 0,
    }
    cap = {
        "Jumlah tiang": 4,
        "Bx [m]": 2.0,
        "By [m]": 2.0,
        "h [mm]": 700,
        "depth [m]": 1.2,
        "Bawah": "D19-150",
        "Atas": "D19-150",
    }
    rows = [
        {"id": f"PC-{each.name}", "Kolom beton": f"Story1/{each.name}"} | cap | common
        for each in school.columns
        if not each.first[2]
    ]
    cap |= {
        "Jumlah tiang": None,
        "Jumlah tiang x": 2,
        "Jumlah tiang y": 5,
        "By [m]": 5.6,
        "h [mm]": 1000,
        "depth [m]": 1.5,
    }
    return rows + [{"id": f"PC-{wall}", "Dinding": f"Story1/{wall}"} | cap | common for wall in ("P1", "P2")]


def tie_beams() -> list[dict]:
    """Each sort, between the most heavily loaded caps that it joins."""
    ends = [("SL1", 6.7, "PC-C5", "PC-C6"), ("SL2", 3.5, "PC-P1", "PC-C3")]
    sizes = {"Penampang": "350x500", "Tulangan": "6D16", "Sengkang": "D10-150", "Selimut [mm]": 75} | CONCRETE
    return [{"id": name, "ln [m]": ln, "cap": one, "other_cap": other} | sizes for name, ln, one, other in ends]

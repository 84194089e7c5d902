# A MADE-UP concrete school of two storeys. See README.md.
format: 1
name: Made-up concrete school
codes: {sni-2847: 2019, sni-1726: 2019, sni-1727: 2020}
settings: {second_order: false}
exports: model.xlsx
groups:
  - {file: schedule.xlsx, sheet: Balok}
  - {file: schedule.xlsx, sheet: Kolom}
  - {file: schedule.xlsx, sheet: Dinding}
  - where: {kind: concrete_joint}
    set: {As_slab: 470 mm2, offset: 0 mm}    # the slab's bars beside each beam; all beams are on the columns' axes
  - where: {kind: pile_cap}
    set: {needs_overstrength: true}          # SNI 1726, 7.1.5
excluded: {foundation-sway: "The stability coefficient is below 0.01 in every storey, so the building does not sway"}
elements:
  building: {file: schedule.xlsx, sheet: Bangunan}
  floor_load: {file: schedule.xlsx, sheet: Beban lantai}
  concrete_slab: {file: schedule.xlsx, sheet: Pelat}
  pile_cap: {file: schedule.xlsx, sheet: Pile cap}
  tie_beam: {file: schedule.xlsx, sheet: Sloof}

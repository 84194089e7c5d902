# Which kind each thing in an export is, and which input of the rules each fact about it gives.
#
#   kinds   by the fact `sort`, or `kind` where there is only one
#   inputs  fact: input
#   flags   fact: the inputs that are set where it holds
#   kept    facts that are no inputs, and that groups choose by or notices name

members:
  kinds: {steel: steel_member, concrete_beam: concrete_beam, concrete_column: concrete_column, unsupported: other_member}
  inputs:
    {storey: storey, x1: x1, y1: y1, z1: z1, x2: x2, y2: y2, z2: z2,
     exported: exported, design_section: design_section, length: L, free_length: free_length, piece: piece,
     span: model_span, shortest_span: model_span_least, longest_span: model_span_most,
     between_joints: model_between_joints, clear_length: model_ln,
     shortest_major: model_Lx_least, longest_major: model_Lx_most, braced_major: model_Lx,
     shortest_minor: model_Ly_least, longest_minor: model_Ly_most, braced_minor: model_Ly,
     shortest_top: model_Lb_top_least, longest_top: model_Lb_top_most,
     shortest_bottom: model_Lb_bottom_least, longest_bottom: model_Lb_bottom_most, uneven_braces: model_uneven_braces,
     upright: model_upright, diagonal: model_diagonal, plane_frame: model_plane, loose_end: model_loose_end,
     continuous_ends: model_continuous_ends, restrained_ends: model_restrained_ends,
     ends_in_frame: model_ends_in_frame, secondary: model_secondary, above_ground: model_above_ground,
     in_moment_frame: model_moment_frame, in_braced_bay: model_braced_bay, frame_brace: model_brace,
     p_delta: model_p_delta, amplified: model_amplified, effective_length: model_effective_length, full_wall: model_full_wall,
     major_ratio_A: model_GAx, major_ratio_B: model_GBx, major_unbraced: model_unbraced_x,
     minor_ratio_A: model_GAy, minor_ratio_B: model_GBy, minor_unbraced: model_unbraced_y,
     major_nonsway_factor: model_B1x, major_sway_factor: B2x, major_moment_factor: Cmx,
     minor_nonsway_factor: model_B1y, minor_sway_factor: B2y, minor_moment_factor: Cmy,
     slab_above: model_slab, joint_count: model_joints, joint_at_web: model_web_joint, has_hinge: model_has_hinge,
     dead_compression: model_P_dead, least_dead_compression: model_P_dead_least, live_compression: model_P_live,
     quake_force: model_P_quake, quake_force_across: model_P_quake_across,
     station_length: model_length, two_sided: model_two_sided, column_joints: model_column_joints,
     first_depth: d_first, first_haunch: haunch_first, last_depth: d_last, last_haunch: haunch_last,
     section: section, shape: shape, welded: welded, flange_side: flange_side,
     d: d, bf: bf, tw: tw, tf: tf, t: t, r: r, bf_bottom: bf_bottom, tf_bottom: tf_bottom, lip: lip, gap: gap,
     A: A, Ix: Ix, Iy: Iy, Sx: Sx, Sy: Sy, Zx: Zx, Zy: Zy, rx: rx, ry: ry, J: J, Cw: Cw,
     yield_stress: Fy, tensile_strength: Fu,
     major_buckling_factor: Kx, minor_buckling_factor: Ky, twist_buckling_factor: Kz,
     unbraced_length: Lb, moment_gradient: Cb, net_area: An,
     width: b, depth: h, diameter: diameter, concrete_strength: fc, bar_yield: fy, tie_yield: fyt, cover: cover,
     bars: bars, bars_along_width: bars_b, bars_along_depth: bars_h,
     ties: ties, spiral: spiral, legs_along_width: legs_b, legs_along_depth: legs_h,
     top_cover: top_centroid, bottom_cover: bottom_centroid, top_end_area: As_top_support, bottom_end_area: As_bottom_support}
  flags:
    free_end: {cantilever: 1, supports: cantilever}
  kept: [label, type, sets, place, offset, object_length, undefined_section, unsupported,
         unique, unlike_ends, thinned, outer_depth, outer_width, start, own_length, dead_shear, live_shear,
         span_number, forward, upright_web]

# The force columns that a kind gets for a beam in several pieces, if it has these inputs.
simple_spans: {shear: model_simple_shear, reaction: model_simple_reaction}

# These are left out where the project excludes their `part` of the building. Joints and hinges are made only where it
# has a building, lists one of their kind, or states a member's `frame`.
seismic_members:
  part: seismic-steel
  facts: [in_moment_frame, in_braced_bay, frame_brace]

# A group that sets one of these inputs gives its members that kind.
asked_kinds: {composite: composite_beam, tension_brace: tension_brace}

# The slab on a steel beam that has this kind.
slabs:
  kind: composite_beam
  solid: solid
  ribs: [parallel, perpendicular]
  inputs:
    {thickness: slab, concrete_strength: fc, ribs: deck, rib_height: rib_height, rib_width: rib_width,
     stud_diameter: stud_diameter, stud_length: stud_length, stud_strength: stud_Fu,
     spacing: spacing, other_spacing: spacing_other, slab_edge: slab_edge}

# They are read where the project lists the `topic`, or gives one of the `limits`.
deflections:
  kind: steel_member
  topic: deflection
  limits: [deflection_ratio, deflection_limit]
  inputs: {deflection: model_deflection, live_deflection: model_live_deflection, off_middle: model_off_middle}

concrete_joints:
  kind: concrete_joint
  part: concrete-joints
  frame: concrete_frame
  sides: [b, h]    # along the width and along the depth
  inputs:
    {column: column, above: column_above, beam: beam, opposite: beam_opposite, along: along, turned_above: turned_above,
     floor: model_floor, least_offset: model_offset_least, most_offset: model_offset_most,
     from_model: model_made, differs: model_differs}
  kept: [storey, label, section]

hinges:
  kind: beam_hinge
  part: steel-joints
  frame: seismic_frame
  role: {input: seismic_role, of_a_beam: beam}
  inputs:
    {beam: beam, far_piece: far_piece, uneven: model_uneven, clear_length: clear_span, dead_shear: VD, live_shear: VL,
     from_model: model_made}
  kept: [storey, label, section]

steel_joints:
  kind: moment_joint
  inputs:
    {column: column, above: column_above, at_top: top_storey, beam: hinge, opposite: opposite_hinge,
     from_model: model_made, differs: model_differs}
  kept: [storey, label, section]

supports:
  kind: model_support
  become: [pad_footing, pile_cap]   # the kinds whose columns a schedule of supports may hold
  inputs: {storey: storey, exported: exported, p_delta: model_p_delta}
  kept: [label, type, place]

walls:
  kinds: {pier: concrete_wall, spandrel: coupling_beam}
  inputs:
    {storey: storey, x1: x1, y1: y1, z1: z1, x2: x2, y2: y2, z2: z2, exported: exported, concrete_strength: fc,
     length: model_lw, thickness: model_tw, height: L, plain: model_plain, between_floors: model_between_floors,
     base: base, above_base: above_base, span: ln, width: b, depth: h, size: undefined_section}
  flags:
    lightweight: {lambda_c: 0.75}
  kept: [label, type, place, angle]

contents:
  kind: model_contents
  inputs: {walls: walls, steepest_area: steepest_area, unplaced_areas: unplaced_areas, links: links, unlabelled_walls: unlabelled_walls}

building:
  kind: building
  inputs:
    {spectrum_shear_x: Vt_x, spectrum_shear_y: Vt_y, p_delta: p_delta_included,
     beam_inertia: model_beam_modifier, column_inertia: model_column_modifier, inertia_complete: model_modifiers_known}

mass_patterns:
  kind: mass_pattern
  inputs: {dead: dead, live: live, factor: factor, self_weight: self_weight, from_elements: from_elements, added: added_masses, total: total}

storeys:
  kind: storey
  inputs:
    {elevation: elevation, height: height, weight: W, mass_weight: model_W, dead_load: model_dead_load, vertical_load: P,
     frame_share_x: model_frame_share_x, frame_share_y: model_frame_share_y,
     displacement_x: displacement_x, displacement_y: displacement_y,
     of_spectrum_x: model_spectrum_x, of_spectrum_y: model_spectrum_y,
     drift_x: drift_ratio_x, shear_x: shear_x, greatest_over_mean_x: torsion_ratio_x, stiffness_x: stiffness_x,
     drift_y: drift_ratio_y, shear_y: shear_y, greatest_over_mean_y: torsion_ratio_y, stiffness_y: stiffness_y}

modes:
  kind: mode
  inputs: {period: period, UX: mass_x, UY: mass_y}

# The programs' axis 3 is the major axis, and their axis 2 runs along the web.
member_forces: {P: P, M3: Mx, M2: My, V2: V, V3: Vx, T: T}

# A steel member cannot be checked without one input of each list. The first list says what its section is.
steel_needs: [[section, shape], [Fy, material], [L]]

# The settings of a design by allowable stresses, and of one by strength.
allowable_stress: {method: ASD}
by_strength: {method: LRFD}

# Those of a design by the direct analysis method.
direct_analysis: {direct_analysis: true}

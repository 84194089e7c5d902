# The inputs and values of names.yaml that no check of the first release read.
building: >
  C_declared Cs FPGA_table K_declared PGA PGAM T Ta V cold_formed_as_rolled combinations direct_analysis
  governing_forces_only load_rounding method plan_x plan_y scale_needed_x scale_needed_y second_order system_refused
mode: >
  building cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method second_order
soil_layer: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method second_order
storey: >
  Fp_x Fp_y cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method
castellated_beam: >
  Fue Rt combinations governing_forces_only group load_rounding secondary storey wall_share x1 x2 y1 y2 z1 z2
composite_beam: >
  Fue Rt combinations governing_forces_only group load_rounding secondary storey x1 x2 y1 y2 z1 z2
composite_column: >
  Fue Rt combinations governing_forces_only group load_level load_rounding secondary storey x1 x2 y1 y2 z1 z2
concrete_beam: >
  Nu_most a bar_across bar_layer cold_formed_as_rolled combinations direct_analysis governing_forces_only group
  load_rounding second_order storey x1 x2 y1 y2 z1 z2
concrete_column: >
  Tcr cold_formed_as_rolled combinations crack_spacing crack_spacing_at depth_factor_concrete depth_factor_steel
  direct_analysis governing_forces_only group load_rounding piece storey x1 x2 y1 y2 z1 z2
concrete_foundation: >
  Mx My P T V Vx cold_formed_as_rolled combinations direct_analysis envelope governing_forces_only group load_rounding
  method piece second_order station storey x1 x2 y1 y2 z1 z2
concrete_joint: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method second_order
concrete_slab: >
  bar_stress cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding second_order
concrete_wall: >
  Mx My P T V Vx cold_formed_as_rolled combinations direct_analysis envelope governing_forces_only group load_rounding
  method piece second_order station storey x1 x2 y1 y2 z1 z2
base_plate: >
  Fe anchor_high_strength anchor_inch_bolt block_shear buckling cold_formed_as_rolled combinations direct_analysis
  governing_forces_only group load_rounding net_hole piece second_order storey x1 x2 y1 y2 z1 z2
bolt_group: >
  Fe buckling cold_formed_as_rolled combinations direct_analysis fillet governing_forces_only group high_strength
  load_rounding piece second_order shear_rupture shear_yield storey tension_rupture tension_yield x1 x2 y1 y2 z1 z2
concentrated_force: >
  block_shear cold_formed_as_rolled combinations direct_analysis envelope factor_b governing_forces_only group
  load_rounding net_hole piece second_order shear_rupture station storey tension_rupture tension_yield x1 x2 y1 y2 z1 z2
connection_plate: >
  cold_formed_as_rolled combinations direct_analysis fillet force_level governing_forces_only group load_rounding piece
  second_order storey x1 x2 y1 y2 z1 z2
end_plate: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only group high_strength load_rounding piece
  second_order storey support_Sx x1 x2 y1 y2 z1 z2
gusset: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only group high_strength load_rounding piece
  second_order storey x1 x2 y1 y2 z1 z2
moment_connection: >
  cold_formed_as_rolled combinations direct_analysis flange_high_strength governing_forces_only group load_rounding
  piece second_order storey support_Sx web_centroid_distance web_high_strength x1 x2 y1 y2 z1 z2
panel_zone: >
  Fe block_shear buckling cold_formed_as_rolled combinations direct_analysis envelope factor_b fillet
  governing_forces_only group load_rounding net_hole piece second_order shear_rupture shear_yield station storey
  tension_rupture tension_yield x1 x2 y1 y2 z1 z2
shear_plate: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only group high_strength load_rounding piece
  second_order storey x1 x2 y1 y2 z1 z2
splice: >
  cold_formed_as_rolled combinations direct_analysis fillet flange_high_strength governing_forces_only group
  load_rounding piece second_order storey web_high_strength x1 x2 y1 y2 z1 z2
web_angles: >
  cold_formed_as_rolled combinations direct_analysis fillet governing_forces_only group high_strength load_rounding
  piece second_order storey x1 x2 y1 y2 z1 z2
weld: >
  Fe block_shear buckling cold_formed_as_rolled combinations direct_analysis factor_b force_level governing_forces_only
  group load_rounding net_hole piece second_order storey x1 x2 y1 y2 z1 z2
load_case: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding load_symbol pattern reversible
  second_order spectrum
load_combination: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method operation purpose
  second_order terms
floor_load: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only method second_order
floor_layer: >
  cold_formed_as_rolled combinations direct_analysis floor_load governing_forces_only method second_order
loading: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method second_order
required_combination: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method second_order
wind_load: >
  Kz coast_distance cold_formed_as_rolled combinations direct_analysis governing_forces_only method second_order
other_member: >
  Mx My P T V Vx cold_formed_as_rolled combinations direct_analysis envelope governing_forces_only group load_rounding
  method piece second_order section station storey x1 x2 y1 y2 z1 z2
purlin: >
  Fue H1_of H1_sum H2_sum Pc_about Rt column_curve combinations governing_forces_only group in_plane_sum
  interaction_by_clause interaction_clause load_rounding needs_H2 out_of_plane_sum planes_separable principal_ratio
  secondary storey x1 x2 y1 y2 z1 z2
sag_rod: >
  Fue Plt Rt allowed_deflection combinations deflection deflection_limit deflection_ratio governing_forces_only group
  load_rounding secondary storey x1 x2 y1 y2 z1 z2
tension_brace: >
  Fue Plt Rt allowed_deflection combinations deflection deflection_limit deflection_ratio governing_forces_only group
  load_rounding secondary storey x1 x2 y1 y2 z1 z2
truss_bolts: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method second_order
beam_hinge: >
  VE cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding overstrength second_order
moment_joint: >
  cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method second_order
steel_member: >
  Fue Rt combinations governing_forces_only group load_rounding secondary storey x1 x2 y1 y2 z1 z2

# What the first release named. A user's pack may have taken any other name for a rule of its own.
# Each kind, with the parts that it included and their prefixes.
kinds:
  base_axis: ""
  base_plate: >
    base_axis:major base_axis:minor bolt:anchor joined_member member_end other_forces steel_material:plate
    tee_weld:flange_weld tee_weld:web_weld weld_metal
  beam_hinge: ""
  bolt: ""
  bolt_group: "bolt_hole bolted_joint group_loads steel_material steel_material:plate"
  bolt_hole: "bolt"
  bolted_joint: "ply:member ply:plate"
  building: ""
  castellated_beam: "steel_member uniformly_loaded_beam"
  column_face: "joined_member loaded_flange panel"
  composite_beam: "composite_concrete steel_member uniformly_loaded_beam"
  composite_column: "composite_concrete steel_member"
  composite_concrete: ""
  concentrated_force: "connection joined_member loaded_flange other_forces weld_metal"
  concrete_beam: "concrete_frame_member"
  concrete_column: "concrete_frame_member"
  concrete_foundation: "frame_forces"
  concrete_frame_member: "frame_forces reinforced_concrete"
  concrete_joint: ""
  concrete_slab: "reinforced_concrete"
  concrete_wall: "frame_forces"
  connection: "frame_forces"
  connection_plate: "member_end other_forces plate_section:plate steel_material tearing:plate"
  end_plate: >
    bolt_hole bolted_joint column_face:support joined_member member_end other_forces plate_section:extension
    steel_material:plate tee_weld:flange_weld tee_weld:web_weld weld_metal
  flange_plate: "bolt_hole bolted_joint plate_section:plate"
  floor_layer: ""
  floor_load: ""
  frame_forces: ""
  group_loads: "member_end other_forces"
  gusset: >
    bolt_hole bolted_joint lap_weld:weld member_end other_forces plate_section:chord plate_section:whitmore
    steel_material steel_material:plate tearing:weld tee_weld:chord_weld weld_metal
  joined_member: "steel_material"
  lap_weld: "weld_run"
  load_case: ""
  load_combination: ""
  loaded_flange: ""
  loading: ""
  member_end: "connection"
  mode: ""
  moment_connection: >
    column_face:support flange_plate:flange joined_member lap_weld:lap_weld member_end other_forces steel_material:plate
    tee_weld:flange_weld tee_weld:web_weld web_cleat:web weld_metal
  moment_joint: ""
  other_forces: ""
  other_member: "frame_forces"
  panel: ""
  panel_zone: "connection joined_member other_forces panel"
  pinned_end: >
    joined_member member_end other_forces plate_section:cope steel_material:plate steel_material:support web_cleat
  plate_section: ""
  ply: "tearing"
  purlin: "steel_member"
  reinforced_concrete: ""
  required_combination: ""
  roof_tie: "steel_member"
  sag_rod: "roof_tie"
  shear_plate: "pinned_end tee_weld:weld weld_metal"
  soil_layer: ""
  splice: "flange_plate:flange joined_member member_end steel_material:plate web_cleat:web"
  steel_material: ""
  steel_member: "frame_forces steel_material steel_section"
  steel_section: ""
  storey: ""
  tearing: ""
  tee_weld: "weld_run"
  tension_brace: "roof_tie"
  truss_bolts: "steel_material"
  uniformly_loaded_beam: ""
  web_angles: "bolted_joint:support pinned_end plate_section:leg"
  web_cleat: "bolt_hole bolted_joint plate_section:plate"
  weld: "group_loads steel_material weld_metal weld_run:weld"
  weld_metal: ""
  weld_run: ""
  wind_load: ""
# `names` are those that formulas use: inputs, forces, values and groups.
packs:
  kinds:
    base_axis:
      names: >
        B M M_with Mc Mc_bearing N Y ca1 ca2 f face fp lifted m_bearing m_tension q_max rods row_length shear small
        tension tension_arm
    base_plate:
      checks: "envelope shear-lug"
      names: >
        A1 X anchor_end anchor_shear anchor_side anchored anchors_across anchors_along bars_fy biaxial cantilever
        confinement earthquake fc flange_pull fp_biaxial fp_max head_area hef hook_length interaction m_available
        m_bearing pedestal_length pedestal_width plate_length plate_t plate_width rod_shear rod_tension shear_anchors
        shear_bars shear_by t_min tension_bars thrust web_pull
      requires: "anchor_end anchor_side plate_length plate_width shear_anchors"
    beam_hinge:
      names: >
        Cpr Lh Mpr Mpr_required Sh VD VE VL Ze beam clear_span connection_moment connection_shear hinge_offset
        hinge_spacing live_factor overstrength prequalified rbs_a rbs_b rbs_c reduced w_gravity
      requires: "beam clear_span rbs_c span_within_beam within_beam"
    bolt:
      names: "Ab Fub Fub_grade bolt_Fu bolt_diameter bolt_grade high_strength inch_bolt rc_tension threads"
    bolt_group:
      names: "bolt_tension group_breadth group_size"
    bolt_hole:
      names: "bearing dh dh_across dn hole hole_diameter pretension slip tearout"
      requires: "hole_diameter"
    bolted_joint:
      names: >
        Ip R_group across along analysis filler g gauge least_spacing lines moment n pattern_length pattern_width pitch
        planes prying_Q prying_arm prying_b prying_p prying_plate prying_share pull r_elastic r_shear rows s
      requires: "gauge pitch prying_arm"
    building:
      checks: "drift.zero.x drift.zero.y mapped-accelerations storeys storeys.listed"
      names: >
        C_declared Cd_declared Cd_declared_x Cd_declared_y Cs_declared Cs_declared_x Cs_declared_y Ie Ie_declared
        Ie_ratio K_declared Omega0 Omega0_declared PGA R R_declared R_declared_x R_declared_y S1 SD1 SD1_declared SDC
        SDC_declared SDS SDS_declared Ss TL T_analysis_x T_analysis_y V_declared V_declared_x V_declared_y V_of_drifts_x
        V_of_drifts_y V_run_x V_run_y V_taken_x V_taken_y Vt_x Vt_y W W_storeys W_total accidental_eccentricity analysis
        cantilever_axial_ratio cantilever_masonry concrete_frame concrete_frame_x concrete_frame_y
        diaphragm_discontinuity drift_tolerant earthquake_cases earthquake_unknown edge_displacement equipment_enclosure
        family_x family_y flexible_diaphragm floor_dead_load frame_share_x frame_share_y geometric_irregularity
        has_drifts has_forces has_modal_analysis hn in_plane_offset infilled light_frame load_cases logged_depth
        made_of_x made_of_y mass_irregularity masses_shifted modal_mass_x modal_mass_y modes neighbour_displacement
        nonparallel_system on_active_fault out_of_plane_offset p_delta_included period period_x period_y plan_x plan_y
        plane_share procedure raised_by redundant reentrant_corner regular rho rho_declared risk_category roof_dead_load
        rounding scale_x scale_y seismic_loading seismic_zone separate_directions separation setback site_class
        soft_storey soil_above_rock soil_layers steel_frame steel_frame_x steel_frame_y storey_count storeys system
        system_x system_y top_modal_mass_x top_modal_mass_y torsional_irregularity total_modal_mass_x total_modal_mass_y
        traits use vs_measured wall_dead_load weak_storey
      requires: "modal_mass_x modal_mass_y"
    castellated_beam:
      checks: >
        allowable.bending allowable.expansion allowable.post-shear allowable.tee-shear opening.flange-holes
        opening.other-forces seismic.openings shear-major.net vierendeel web-post.buckling web-post.shear
      names: >
        A_tee Cv2_tee E Fcr_tee Fe_tee Fex_tee Fey_tee Fez_tee G H_tee I_deflection Ix_net Ix_tee Iy_tee Mc_post Mc_tee
        Mp_post Mrx Mvr Pc_tee Pr_tee S_stem Vrh angle_doubt between_curves cut_angle cut_depth d_effec dg dt
        guide_factor lambda_stem_tee parent parent_bf parent_r parent_shape parent_tf parent_tw pitch post_aspect
        post_ratio_45 post_ratio_60 post_width ro2_tee service_moment service_shear slope_run stem_buckling_tee
        vierendeel_sum y_tee
      requires: "cut_depth parent"
      topics: "allowable-stress"
    column_face:
      names: "arm linked_axial moment opposite opposite_Mx"
    composite_beam:
      names: >
        C_full C_slab I_deflection I_transformed M_first_yield M_hogging M_plastic M_steel_alone Mrx Qn S_effective Y2
        anchor_length anchor_spacing anchor_tf anchor_tw anchors anchors_negative anchors_per_row b_eff bar_depth
        channel_anchors construction_Lb construction_moment deck lambda_w_negative rib_height rib_width sense_in_doubt
        shear_span shored slab slab_bar_set slab_bars slab_depth slab_edge spacing spacing_other strong_position
        stud_gauge stud_length sum_Qn t_concrete y_elastic
      requires: "bar_depth rib_height stud_gauge"
    composite_column:
      checks: "seismic.composite"
      names: >
        A_outline Ac Ag_composite Asr Ic_x Ic_y Isr_x Isr_y M_balanced_x M_balanced_y Mp_composite_x Mp_composite_y
        anchored bar_band_x bar_band_y bar_clearance bar_inset bar_layer bar_level_x bar_level_y bar_set bar_spaces bars
        cover depth_x depth_y disc embedded encased encasement_depth encasement_width f_bars f_block hn_x hn_y
        lambda_wall load_applied_to outline_band_x outline_band_y r_inner steel_band_x steel_band_y strip t_wall tie_set
        ties transfer_studs weighted_band_x weighted_band_y
      requires: "encasement_depth encasement_width filled"
      topics: "load-transfer"
    composite_concrete:
      names: "Asa E Ec bar_Fy fc stud_Fu stud_diameter wc"
    concentrated_force:
      names: "Lb member restraint sway_ratio"
    concrete_beam:
      names: >
        As As_bottom_midspan As_bottom_support As_of As_opposite As_top_midspan As_top_support Lb V_amplified Vg
        Vg_midspan area_stated bar_across bar_layer bar_zone bars_vary bf bottom bottom_centroid bottom_midspan
        bottom_support bw cantilever clear_spacing compatibility_torsion d d_of deflection deflection_ratio depth_stated
        drawn drawn_As drawn_area drawn_centroid drawn_inset drawn_layers even_shear face_at flange flanged hf
        inner_width largest_bar layer_area layer_count layer_gap layer_inset layer_size layers legs_major listed lumped
        midspan_bottom midspan_top nth_count nth_size opposite outer_pitch outside_frames place_at plain_bars reinforced
        side side_bars side_count side_pitch smallest_in spiral stated_centroid support_bottom support_top supports
        tension_face top top_centroid top_midspan top_support web_spacing
      plots: "section.midspan section.support"
      requires: "centroid_bottom centroid_top depth_midspan depth_support fit_bottom fit_top flange rectangular"
    concrete_column:
      names: >
        Ab Ach Ast EI_equation Kx Ky Mx_other My_other Q V_amplified Ve_beams Vex_beams Vx_amplified bar_centroid bar_x
        bar_y bars bars_across_b bars_across_h bars_b bars_h beta_dns cage circular_ratio clear_spacing core_b core_h
        even_shear gaps_b gaps_h held_bars held_step hx_with inset joints largest_bar legs_along_b legs_along_h legs_b
        legs_h legs_major n_bars outside_frames pedestal pitch_b pitch_h plain_bars span_b span_h spiral sway
        transverse_load
      plots: "section"
      requires: "faces fit layout secondary spiral"
    concrete_frame_member:
      names: >
        Ag Av_s_in L Nu Nu_least Nu_most b circular concrete_frame diameter frame from_face fyt fyt_ties h legs_written
        ln midspan_ties outline plain_ties row_zone s s_most section support_ties support_zone thickest_tie thinnest_tie
        tie_legs tie_rebar tie_size tie_spacing tie_zone ties ties_midspan ties_support ties_vary widest_tie_spacing
        zone
      requires: "cover ln station"
      topics: "seismic"
    concrete_joint:
      names: >
        As_slab along beam beam_opposite column column_above column_width cross_beams hoop_legs_b hoop_legs_h hoops
        joint_depth offset ties two_beams
      requires: "offset"
    concrete_slab:
      names: >
        As_bottom_x As_bottom_y As_top_x As_top_y Mlx Mly Msc_x Msc_y Mtx Mty V_punching V_slab alpha_edge alpha_fm beam
        bottom bottom_x bottom_y column column_position d_bottom_x d_bottom_y d_top_x d_top_y deflection
        deflection_ratio drop_panel h lnx lny loaded_area lx ly panel slab_type supports top top_x top_y x_bars_bottom
        x_bars_top y_bars_bottom y_bars_top
      requires: "both_fit fit_bottom fit_top legs_bottom legs_top lnx lny spans"
    connection:
      names: "E block_shear factor_b"
    connection_plate:
      names: "Agv Ant Anv Ubs block_force block_strength can_tear hole_diameter net_hole out_of_plane"
      requires: "Anv"
    end_plate:
      checks: "reversal"
      names: >
        F_compression F_tension M_equivalent against backing_Fu backing_Fy backing_t backing_width end_distance extended
        inner_depth inner_rows pext pfi pfo plate_width shear_bolt_pull shear_rows support symmetric web_shear_length
      requires: "holes_fit inner_rows pfi pfo plate_width"
    flange_plate:
      names: >
        bolted face_force holed_moment holes lag net_share plate_pull plate_push plates side_force side_moment
      requires: "edges_fit holes_fit"
    floor_layer:
      names: "actual declares_weight floor_load material thickness unit_weight weight"
    floor_load:
      names: >
        AT dead_load dh ds floors layers line_load live_load movable_partitions occupancy partition_load point_load
        rain_load reduced_live_load rise_to_span served slope span supported_by sway_across sway_along takeoff_weight
      requires: "reduced served"
      topics: "concentrated-load dead-load rain"
    frame_forces:
      names: "Mx My P T V Vx envelope group needs_overstrength piece station storey x1 x2 y1 y2 z1 z2"
      plots: "frame"
    group_loads:
      names: "F_across F_along F_normal F_stray M_out M_plane eccentricity joint lie"
    gusset:
      checks: "chord.joint member.holes member.net-section"
      names: >
        K angle chord_length ductility fastening free_length holes offset out_of_plane parts plate_width spread welded
        welded_block welded_to_chord
    joined_member:
      checks: "shape"
      names: "A I_section Sx bf d h k linked profile section tf thickest tw"
    load_case:
      names: >
        D F H L Lr QE R S W acts beside_combinations building direction half_live is_type load_symbol pattern reversible
        spectrum type
    load_combination:
      names: "operation purpose terms"
    loaded_flange:
      names: >
        both_flanges distance lb pull push source_t source_width stiffened stiffener_Fy stiffener_contact
        stiffener_length stiffener_slenderness stiffener_t stiffener_weld stiffener_width welded_on
      requires: "stiffener_width"
    loading:
      names: "live rain roof_live wind wind_load"
    member_end:
      checks: "forces.envelope forces.overstrength forces.station"
      names: "end member position reach station_near"
      requires: "position"
    mode:
      names: "building mass_sum_x mass_sum_y mass_x mass_y period"
    moment_connection:
      names: >
        F_compression F_tension Fu_least Fy_least face_arm flange_Fu flange_arm flange_joint flange_t flange_width
        flanges lever_arm plate_thickest shear_lag support web web_Fu web_depth web_t
      requires: "lever_arm web_weld_length"
    moment_joint:
      names: >
        P_column column column_above continuity_plate db doubler dz flange_arm hinge hinge_shortfall inflection_spacing
        opposite_hinge panel_thinnest panel_web plug_welded stiffness_share_below to_centreline top_storey two_sided wz
      requires: "column height top_storey"
    other_forces:
      checks: "forces.other"
      names: "main_force stray_allowed stray_force stray_negligible"
    other_member:
      names: "L section"
    panel:
      checks: "panel.buckling"
      names: "Py axial beam_depth doubler_t panel_modelled panel_shear panel_stocky panel_t"
    panel_zone:
      names: "lever_arm member"
    pinned_end:
      checks: "plate.weak-axis support.bending"
      names: "cope_depth cope_length eccentricity support_t weak_moment web_end"
      requires: "cope_depth"
    plate_section:
      names: >
        Ag An K U Z Z_net axial bending compression free_length hole_pitch hole_width holes number reverse shear
        slenderness t tension width
      requires: "holes"
    ply:
      names: >
        Ubs block block_force block_strength can_tear edge edged end flanged lc_least plies r_bearing r_end r_inner
        r_least t weakest_block
      requires: "edge end"
    purlin:
      names: >
        E F_worker Lb Ly Mcx Mcy Mx_envelope Mx_under My_envelope My_under V_envelope V_under Vx_envelope Vx_under
        biaxial_sum biaxial_under deflection deflection_under gamma_D gamma_L gamma_W lifts loaded_at_top minor_share
        point_load purlin_deflection_limit q_dead q_live q_normal q_vertical rain roof_live roofing sag_rods slope
        spacing wind_basic wind_least wind_level wind_pressure wind_suction
      requires: "cantilever forces"
    reinforced_concrete:
      names: >
        aggregate bar_area building concrete concrete_grade cover cube_strength exposure fc fy fy_bars grade_yield
        lambda_c prestressed rebar wc
      requires: "concrete one_strength"
    required_combination:
      names: "clause provided"
    roof_tie:
      names: "tie_force"
    sag_rod:
      names: "at_ridge pull_under purlin purlins reaction_factor sag_force slope_pull"
      requires: "purlin"
    settings:
      names: >
        cold_formed_as_rolled combinations direct_analysis governing_forces_only load_rounding method second_order
    shear_plate:
      checks: "eccentricity"
      requires: "weld_length"
    soil_layer:
      names: "N PI building depth depth_above di special su thickness vs w"
      requires: "depth thickness"
    splice:
      checks: "forces.position"
      names: >
        M_flange P_flange P_web Sx_least bf_least couple d_least lever_arm other other_section plate_thickest tf_least
        tw_least usual_arm
      requires: "lever_arm other_section"
    steel_material:
      checks: "material"
      names: "Fu Fy Fy_grade grade material round_tube"
      requires: "Fu"
    steel_member:
      checks: "length"
      names: >
        An B2x B2y Cb Cmx Cmy GAx GAy GBx GBy H_story_x H_story_y Ist K_braced K_free_end K_sway Kx Ky Kz L L_story Lb
        Lv MA MB MC M_at M_largest Mltx Mlty Mx_peak P_capacity P_dead P_frames P_largest P_live P_quake P_story
        Pe_story_x Pe_story_y Plt Ry_material T_capacity U bolts_per_line brace_end_known brace_reach bracing building
        cantilever chevron_angle chevron_beam connected_part connection_length connection_tension connector_spacing
        connectors deflection deflection_limit deflection_ratio diagram_known drift_x drift_y end_connection end_ratio_x
        end_ratio_y flange_holes flange_ratio flange_side hinges hole_diameter hole_thickness holes holes_straight
        in_dual_system interaction_clause joints largest_compression largest_moment largest_shear largest_tension
        live_factor nearest_brace principal_axes quarter_points_given reinforcement_area resists_earthquake
        restrained_at_peak role_unstated secondary segment_length segment_start segments seismic_frame seismic_role
        slot_width stagger_gauge stagger_pitch staggers stiffener_Fy stiffener_pair stiffener_spacing
        stiffener_thickness stiffener_width sway_x sway_y tension_field tension_only truss weld_spacing x_bar
      requires: "An Mltx Mlty Plt chevron_beam flange_holes holes holes_straight staggers station"
      topics: "deflection seismic-steel"
    steel_section:
      checks: >
        section.A section.Cw section.Ix section.Iy section.J section.Sx section.Sy section.Zx section.Zy section.name
        section.rx section.ry
      names: >
        A Cw Ix Iy J Sx Sy Zx Zy bf bf_bottom contradicts d doubly_symmetric_I gap h ho lip profile r rx ry section
        shape t tf tf_bottom thickest tw wall_factor wall_share welded
      plots: "section"
    storey:
      names: >
        P W beta_x beta_y building centre_drift_x centre_drift_y displacement_avg_x displacement_avg_y
        displacement_max_x displacement_max_y displacement_x displacement_y drift_avg_x drift_avg_y drift_max_x
        drift_max_y drift_ratio_x drift_ratio_y drift_x drift_y edge_drift_x edge_drift_y elevation force_x force_y
        frame_strength_x frame_strength_y greatest_drift_x greatest_drift_y has_drift height hsx level shear_declared_x
        shear_declared_y shear_x shear_y stiffness_x stiffness_y storeys_above storeys_below strength_x strength_y
        torsion_ratio_x torsion_ratio_y wall_strength_x wall_strength_y width_x width_y z
      requires: "elevation height level"
    tee_weld:
      names: "faces"
    tension_brace:
      names: "panel_across panel_along panel_shear"
    truss_bolts:
      checks: >
        bolts.bearing bolts.end-distance bolts.greatest-spacing bolts.interaction bolts.line bolts.number bolts.shear
        bolts.spacing bolts.tension
      names: >
        A_thread Ab bearing_factor bolt_Fy bolt_shear_stress bolt_tension_stress bolts diameter end_distance
        service_shear service_tension shear_planes sigma_bearing sigma_bolt spacing thickest thickness
      requires: "end_distance spacing"
    uniformly_loaded_beam:
      names: "deflection service_load"
    web_angles:
      checks: "angle.tension"
      names: "angles leg_gauge leg_moment usual_eccentricity"
      requires: "leg_gauge"
    web_cleat:
      names: "arm axial_force bolt_distance centroid_distance cleats plate_depth shear_force"
      requires: "plate_depth web_room"
    weld:
      names: "group_breadth group_size side"
    weld_metal:
      names: "FEXX FEXX_electrode electrode"
    weld_run:
      names: >
        Ix Iy across along analysis base_yields bending breadth concentric cross_length cross_lines end_loaded lap
        length lines normal other_t q_elastic q_normal q_plane sides size t throat total twist type width xc yc
      requires: "throat"
    wind_load:
      names: >
        B Kzt L Lh V across_ridge along_ridge base_shear building by_pressures coast_distance crest_distance damping
        eaves_height enclosure exposure ground_elevation h hill hill_height horizontal leeward parapet parapet_height
        period q_declared roof_leeward roof_pressure roof_rise roof_suction side slope windward z
      topics: "roof-wind"
  sni-1726=1987:
    building:
      checks: >
        base-shear.x base-shear.y declared.C declared.Ie declared.K declared.V.x declared.V.y drift procedure separation
        site-class
      names: >
        C C_x C_y Cs Cs_x Cs_y I_of_use Ie K_of_system K_table_x K_table_y K_x K_y Sa T_x T_y Ta Ta_x Ta_y V V_least_x
        V_least_y V_x V_y drift_scale_x drift_scale_y site_supported top_share_x top_share_y zone_row
      plots: "drift.x drift.y spectrum"
      topics: "base-shear drift seismic-system use"
    storey:
      checks: "drift.x drift.y storey-shear.x storey-shear.y"
      names: "Delta_a_x Delta_a_y Delta_x Delta_y F F_x F_y V_x V_y spread_x spread_y"
  sni-1726=2002:
    building:
      checks: >
        base-shear.x base-shear.y declared.C declared.Cs.x declared.Cs.y declared.Ie declared.R.x declared.R.y
        declared.V.x declared.V.y drift modal-mass.x modal-mass.y p-delta period.rayleigh.x period.rayleigh.y period.x
        period.y procedure separation separation.setback site-class system system.frame-share.x system.frame-share.y
      names: >
        C C_x C_y Cs Cs_x Cs_y I_of_use Ie N_mean Omega0 R R_x R_y Rm_x Rm_y Sa T_Rayleigh_x T_Rayleigh_y Tc V V_least_x
        V_least_y V_x V_y declared_shortfall_x declared_shortfall_y delta_M drift_scale_x drift_scale_y frame_fraction_x
        frame_fraction_y ground ground_declared ground_of_log log_suffices shown_irregular softer_than softness su_mean
        system_row top_share_x top_share_y vs_mean zeta zone_row
      plots: "drift.x drift.y spectrum"
      topics: "base-shear drift period seismic-system separation use"
    storey:
      checks: "drift.service.x drift.service.y drift.x drift.y storey-shear.x storey-shear.y"
      names: "Delta_a_x Delta_a_y Delta_x Delta_y F F_x F_y V_x V_y heavy soft soft_x soft_y spread_x spread_y"
  sni-1726=2012: {}
  sni-1726=2019:
    building:
      checks: >
        accidental-torsion base-shear.model.x base-shear.model.y base-shear.x base-shear.y declared.Cd.x declared.Cd.y
        declared.Cs.x declared.Cs.y declared.Ie declared.Omega0 declared.R.x declared.R.y declared.SD1 declared.SDS
        declared.V.x declared.V.y declared.rho design-category drift drift.forces.x drift.forces.y
        irregularity.collectors irregularity.declared irregularity.extreme-weak-storey irregularity.prohibited
        irregularity.supports irregularity.unnamed modal-mass.x modal-mass.y procedure risk-category separation
        separation.setback site-class site-fault site-specific.SD1 site-specific.SDS system system.cantilever-column
        system.frame-share.x system.frame-share.y system.height system.intermediate-frame system.wall-share.x
        system.wall-share.y
      names: >
        Ax Cd Cd_x Cd_y Cs Cs_S1_x Cs_S1_y Cs_max_x Cs_max_y Cs_min Cs_plateau_x Cs_plateau_y Cs_x Cs_y Cu FPGA_table Fa
        Fa_table Fv Fv_table H1a H1a_found H1b H1b_found Ie Ie_of N_mean Nch_mean Omega0 Omega0_x Omega0_y PGAM R
        R_ratio_x R_ratio_y R_x R_y S1_scale_x S1_scale_y SD1 SD1_least SD1_ratio SDC SDC_long SDC_short SDS SDS_for_Cs
        SDS_least SDS_may_be_cut SDS_ratio SM1 SMS Sa T T0 T_for_drift_x T_for_drift_y T_x T_y Ta Ta_x Ta_y Ts V V1a
        V1a_counts V1a_found V1b V1b_counts V1b_found V2 V2_found V3 V3_found V5a V5a_found V5b V5b_found V_credible_x
        V_credible_y V_for_drift_x V_for_drift_y V_least_x V_least_y V_modes_x V_modes_y V_x V_y
        accidental_torsion_needed bare_frame_x bare_frame_y category_taken declared_flexible declared_regular delta_M
        drift_class_x drift_class_y drift_forces_credible_x drift_forces_credible_y drift_limit_x drift_limit_y
        drift_limited drift_scale_x drift_scale_y ds dynamic_irregularity eccentricity_taken even_drifts
        exempt_from_V1_V2 force_shortfall_x force_shortfall_y frame_fraction_x frame_fraction_y h_exception_x
        h_exception_y h_raised h_table_x h_table_y height_may_be_raised hn_max_x hn_max_y importance_ratio irregular k_x
        k_y least_shear_fraction light_building light_shed limit_cell_x limit_cell_y low_rise methods_used period_row_x
        period_row_y rank_by_N rank_by_Nch rank_by_su rank_by_vs rank_declared rank_of_blows rank_of_log rho risk
        risk_of_use risk_rank scale_needed_x scale_needed_y severity short_period_structure shown_regular site
        site_of_log site_supported soil_on_rock special_site special_soil static_permitted su_mean sum_whk_x sum_whk_y
        system_permitted_x system_permitted_y system_refused system_row torsion_amplified unknown_soil unmeasured_rock
        vs_mean
      plots: "drift.x drift.y spectrum"
      topics: "base-shear drift irregularity seismic-system separation use"
    soil_layer:
      names: "Ni cohesive soft_clay sui"
    storey:
      checks: >
        drift.x drift.y irregularity.geometry irregularity.mass irregularity.soft-storey.x irregularity.soft-storey.y
        irregularity.torsion.x irregularity.torsion.y irregularity.weak-storey.x irregularity.weak-storey.y p-delta.x
        p-delta.y stability.x stability.y storey-shear.x storey-shear.y
      names: >
        Ax_x Ax_y Cv_x Cv_y Delta_a_x Delta_a_y Delta_x Delta_y F F_x F_y Fp_x Fp_y H1a H1b K_above_x K_above_y
        K_least_x K_least_y K_x K_y V1a V1b V2 V3 V5a V5b V_design_x V_design_y V_x V_y drift_elastic_x drift_elastic_y
        even_drift_x even_drift_y p_delta_factor_x p_delta_factor_y shear_with_drift_x shear_with_drift_y
        strength_above_x strength_above_y theta_checked_x theta_checked_y theta_max_x theta_max_y theta_x theta_y
        twist_x twist_y wider_x wider_y
  sni-1727=1989:
    building:
      checks: "load-case.directions load-case.earthquake load-case.no-earthquake"
    floor_layer:
      checks: "dead-load.layer unit-weight"
      names: "area_weight density layer_weight tabled_weight"
    floor_load:
      checks: "dead-load live-load live-load.concentrated live-load.partitions live-load.reduced rain-load"
      names: "L Lo R class_of floor_item frame_factor item item_of reduction_class served_item"
    load_case:
      checks: "load-case.type"
      combinations: >
        allowable-earthquake allowable-earthquake-overstrength allowable-permanent allowable-wind strength-dead
        strength-earthquake strength-earthquake-overstrength strength-earthquake-uplift
        strength-earthquake-uplift-overstrength strength-live strength-roof strength-wind strength-wind-uplift
      names: "E Emh Ev gamma_L mapped_earthquake unlisted"
    loading:
      checks: "load-case.live load-case.no-wind load-case.wind"
    required_combination:
      checks: "combination"
    wind_load:
      checks: >
        wind.base-shear wind.horizontal wind.leeward wind.parapet wind.roof-leeward wind.roof-pressure wind.roof-suction
        wind.side wind.velocity-pressure wind.windward
      names: "c_lee c_roof c_windward load p p_speed"
  sni-1727=2013: {}
  sni-1727=2020:
    building:
      checks: "load-case.directions load-case.earthquake load-case.no-earthquake"
    floor_layer:
      checks: "dead-load.layer unit-weight"
      names: "area_weight density layer_weight tabled_weight weight_per_mm"
    floor_load:
      checks: >
        dead-load live-load live-load.concentrated live-load.partitions live-load.rail live-load.reduced
        live-load.sway-across live-load.sway-along rain-load rain-load.ponding
      names: >
        F KLL L L_area Lo Lr Po R R1 R2 as_served corridor_row influence_area listed live_load_applied
        partition_allowance reduction spare_live_load tabled_use uniform
    load_case:
      checks: "load-case.type"
      combinations: >
        allowable-dead allowable-earthquake allowable-earthquake-and-live allowable-earthquake-and-live-overstrength
        allowable-earthquake-overstrength allowable-earthquake-uplift allowable-earthquake-uplift-overstrength
        allowable-live allowable-live-and-roof allowable-roof allowable-wind allowable-wind-and-live
        allowable-wind-uplift strength-dead strength-earthquake strength-earthquake-overstrength
        strength-earthquake-uplift strength-earthquake-uplift-overstrength strength-live strength-roof strength-soil
        strength-wind strength-wind-uplift
      names: "Eh Emh Ev Ev_waived SDS f1 low_seismicity other_direction rho"
    loading:
      checks: "load-case.live load-case.no-wind load-case.wind"
    required_combination:
      checks: "combination"
    wind_load:
      checks: >
        wind.base-shear wind.horizontal wind.leeward wind.minimum wind.parapet wind.roof-leeward wind.roof-pressure
        wind.roof-suction wind.side wind.speed wind.velocity-pressure wind.windward
      names: >
        Cp_leeward Cp_roof_leeward Cp_roof_pressure Cp_roof_suction Cp_side Cp_windward G GCpi Iz K1 K2 Kd Ke Kz Kz_at
        Kzt_at Lh_used Lz N1 Q R RB RL Rh Rl Rn Vz by_proportion design_force external flat_long flat_roof flat_short gR
        hill_shape internal least_force leeward_roof leeway net_declared p_leeward p_net p_windward parapet_force
        pitched q_at qh qz rigid roof_force speeds_up terrain wall_force wind_force windward_roof z_bar
  sni-1729=2002:
    base_plate:
      checks: >
        anchor.shear anchor.tension anchorage biaxial concrete.bearing concrete.bearing.major concrete.bearing.minor
        plate.thickness
      names: "fp_max rod_strength"
    beam_hinge:
      checks: >
        hinge.connection-moment hinge.connection-shear hinge.moment hinge.qualification hinge.rbs-strength hinge.role
        hinge.shear
      names: "Mf Mpr_required Omega0 V_gravity V_overstrength V_sway Vh Vh_far Vu flange_force"
    bolt:
      names: "combined r1 rc_plane rc_tension"
    bolt_hole:
      checks: "bolts.hole-size"
      names: "Tb Tb_table bearing dh dh_across dh_allowed dn phi_slip rc_slip tearout"
    bolted_joint:
      checks: >
        bolts.hole-type bolts.prying bolts.shear bolts.slip bolts.spacing.max bolts.spacing.min bolts.tearout
        bolts.tension
      names: "bearing_suffices bolt_shear edge_min r_shear r_tension"
    composite_beam:
      checks: >
        anchors.cover anchors.diameter anchors.gauge anchors.greatest-spacing anchors.least-spacing anchors.length
        anchors.negative construction deck flexure-major.negative
      names: "C_full C_slab Mc_negative Mc_positive Mn_construction Qn T_bars Y2 b_eff rs"
    composite_column:
      checks: "bars.least cover materials.least materials.range steel-ratio ties.size ties.spacing wall"
      names: "Em composite_factors fmy lambda_composite rm_x rm_y t_wall_least"
    composite_concrete:
      checks: "flexure-major.holes"
      names: "Ec"
    concentrated_force:
      checks: "web.sidesway"
    connection:
      names: >
        E block_shear buckling factor_b fillet net_hole omega phi shear_rupture shear_yield tension_rupture
        tension_yield
    end_plate:
      checks: "bolts.moment"
    flange_plate:
      checks: "holes"
    loaded_flange:
      checks: "flange.bending stiffener.thickness stiffener.width web.buckling web.crippling web.yielding"
      names: "Rb_bending Rb_buckling Rb_crippling Rb_yielding Rc_stiffeners crippling_factor near_end"
    member_end:
      checks: "forces.least"
    moment_joint:
      checks: >
        joint.column-above joint.column-shear joint.continuity joint.hinge-moment joint.panel-shear
        joint.panel-thickness joint.role joint.strong-column
      names: >
        M_column M_panel Mpc_below Puc Rn_panel V_column V_panel special strong_column_waived sum_Mpb sum_Mpc
    panel:
      checks: "panel.shear"
    plate_section:
      checks: "compression flexure interaction shear.rupture shear.yield tension.rupture tension.yield"
      names: "Md Nt Vd axial_ratio normal_ratio"
    ply:
      checks: "bearing edge.max edge.min"
    purlin:
      names: "gamma_D gamma_L gamma_W rain_by_slope roof_factors wind_least wind_level"
    steel_member:
      checks: >
        compression compression.connectors deflection flexure-major flexure-minor interaction interaction.shear
        interaction.torsion proportions.web seismic.arrangement seismic.brace-strength seismic.bracing seismic.chevron
        seismic.chevron-shear seismic.compression seismic.compression-brace seismic.connection seismic.connectors
        seismic.flange seismic.hinges seismic.joints seismic.material seismic.net-area seismic.role seismic.slenderness
        seismic.system seismic.tension seismic.web shear-major shear-minor slenderness.compression slenderness.tension
        stiffener.area stiffener.slenderness stiffener.stiffness tension tension.holes torsion
      names: >
        A_connected Ae_tension An Aw B_tee C_buckled Cb Cb_of Cb_segment Cv D_stiffener E Fcr Fe_torsional Fez Fye G Kg
        Lb_seismic Lp Lr Mc_uniform Mcr Mcx Mcy Mf Mn_angle Mn_flange Mn_girder Mn_holes Mn_lateral Mn_local Mn_web Mnx
        Mnx_angle Mnx_gross Mnx_tee Mny Mny_angle Mny_box Mny_flange Mp Mpy Mr Mrx Mry Ncrb Omega0_frame P_seismic
        Pc_compression Pc_rupture Pc_tension Pc_yield Pn Pn_flexural Pn_torsional Pr Q Q_flange Q_outstand Qa Qs Ry
        T_connection T_expected T_seismic Tc Tn U U_brace U_plate Vc Vc_minor Vn Vn_minor Vn_plate Vu X1 X2
        allowed_deflection amplifier ar area_lost axial_force_incidental axial_ratio brace_factor
        brace_slenderness_limit chevron_axial_ratio chevron_load chevron_moment_ratio closed_section cmx cmy combined
        compression_minor concentric_brace connection_eccentricity coupled delta_bx delta_by delta_sx delta_sy ductility
        fL factored family fclt fcr_flange fcr_girder fcr_lateral fcr_of fcry fcrz flange_net_share flanges_take_moment
        fr hc heavily_loaded high_ductility_ratio holes_weaken_flange interaction_sum ke kn lambda_c lambda_f
        lambda_flange_high lambda_flange_seismic lambda_l lambda_pf lambda_pw lambda_rf lambda_rf_axial lambda_rw
        lambda_rw_axial lambda_w lambda_web_high lambda_web_seismic lambda_x lambda_y major_ratio minor_ratio
        normal_stress_ratio omega omega_of panel_aspect phi_b phi_c phi_t_rupture phi_t_yield phi_v plate_girder
        project_deflection r_least root_fy rt shear_flexure_demand shear_flexure_limit shear_flexure_sum
        shear_stress_ratio slender_in_compression slenderness slenderness_eccentric slenderness_in_truss
        slenderness_one_leg squash_ratio stiffened stiffener_plates stiffeners_counted sways_x sways_y
        tension_slenderness_limit torsion_negligible twists web_slenderness_limit
    tearing:
      checks: "block-shear"
    weld_run:
      checks: "base-metal base-metal.other length.min matching size.max size.min strength"
      names: "Rc base_strength section_strength size_max size_min weld_demand"
  sni-1729=2015:
    lap_weld:
      checks: "length.width"
    steel_member:
      names: "Fcr_coupled Fcr_slender Fcry Fcrz Q Qa_box Qa_walls Qa_web Qs_flange Qs_leg Qs_stem width_lost"
  sni-1729=2020:
    base_axis:
      checks: "anchorage blowout breakout pryout pullout shear-breakout"
      names: >
        ANc Nb Nc Nc_breakout Ncbg Nn Np Nsbg Tc Vb Vc_breakout Vc_pryout Vcbg Vcbg_side anchorage_factor bars
        can_blow_out fc_used hef_used inward root_fc shear_ratio tension_factor
    base_plate:
      checks: >
        anchor.shear anchor.spacing anchor.tension biaxial concrete.bearing concrete.bearing.major
        concrete.bearing.minor friction plate.thickness
      names: "Vsa anchor_shear_ratio fp_max rod_shear_strength rod_strength steel_cap"
    bolt:
      names: "Fnt Fnv bolt_stress rc_plane rc_tension tabulated"
    bolt_hole:
      checks: "bolts.hole-size"
      names: >
        Tb Tb_table bearing dh dh_across dh_allowed dn edge_min edge_table hole_play mu rc_slip slip_factors tearout
    bolted_joint:
      checks: >
        bolts.grade bolts.hole-type bolts.prying bolts.shear bolts.slip bolts.spacing.max bolts.spacing.min
        bolts.spacing.preferred bolts.spacing.slots bolts.tearout bolts.tension
      names: >
        bolt_response bolt_shear centre centre_force centre_moment farthest filler_factor ksc line_sum line_x long_grip
        long_joint pattern_size r_shear r_slip r_tension spacing_min
    composite_beam:
      checks: >
        anchors.cover anchors.degree anchors.diameter anchors.ductility anchors.gauge anchors.greatest-spacing
        anchors.least-spacing anchors.length anchors.negative construction deck flexure-major.negative
      names: >
        C_full C_slab Mn_composite Mn_construction Mn_negative Mn_positive Qn Rg Rp T_bars Y2 anchor_spacing_least b_eff
    composite_column:
      checks: "bars.clearance bars.least load-transfer steel-ratio ties.size ties.spacing wall"
      names: >
        C1_encased C3_filled EIeff_x EIeff_y Mn_composite_x Mn_composite_y Pe_composite Pn_composite Pno Pp Qnv
        Vr_transfer bar_stiffness_share f_block steel_share tie_spacing_most wall_limits wall_ratio
    composite_concrete:
      checks: "flexure-major.holes materials.least materials.range"
      names: "Ec bar_Fy_most lightweight"
    concentrated_force:
      checks: "web.sidesway"
      names: "Cr Rn_sidesway"
    connection:
      names: >
        E Fe available block_shear buckling factor_b fillet force_level net_hole shear_rupture shear_yield
        tension_rupture tension_yield
    end_plate:
      checks: "bolts.moment flange_weld.least plate.flexure plate.gauge support.flange.flexure web_weld.tension"
      names: >
        F_thin Mc_bare Mc_bolts Mc_column Mc_no_prying Mc_plate Pt Q_max Y Y_inner Yc Yc_stiffened Yc_two_rows ai bp
        d_inner d_outer flange_weld_gain gamma_r h0 h1 pf sc sp stiffened_row stiffened_width w_net web_weld_gain
    flange_plate:
      checks: "holes"
      names: "Yt"
    loaded_flange:
      checks: "flange.bending stiffener.thickness stiffener.width web.buckling web.crippling web.yielding"
      names: "Rc_stiffeners Rn_bending Rn_buckling Rn_crippling Rn_yielding crippling_base"
    panel:
      checks: "panel.shear"
      names: "Rn_panel axial_ratio flange_gain panel_yield"
    plate_section:
      checks: "compression flexure interaction shear.rupture shear.yield tension.rupture tension.yield"
      names: "Ae Mc_rupture Mn Pc axial_share bar_slenderness gross_ratio net_ratio"
    ply:
      checks: "bearing edge.max edge.min"
    purlin:
      checks: "wind.least"
      names: "gamma_D gamma_L gamma_W roof_factors wind_least wind_level"
    shear_plate:
      checks: "rotation"
    steel_member:
      checks: >
        compression compression.connectors deflection flexure-major flexure-minor interaction interaction.flange-rupture
        interaction.torsion proportions.flanges proportions.web proportions.web-area seismic.standard shear-major
        shear-minor slenderness.compression slenderness.tension slenderness.tension.component stiffener.slenderness
        stiffener.stiffness tension torsion
      names: >
        Ae Ae_tension An B1_of B1x B1y B2_of B2x B2y B_F9 Cb Cb_angle Cb_axial Cb_of Cb_segment Cmx Cmy Cv1 Cv2 E FL Fcr
        Fcr_F4 Fcr_F5_flange Fcr_F5_ltb Fcr_ltb Fcr_shear Fcr_shear_long Fcr_stem Fcr_torsion Fe Fe_about Fe_coupled
        Fe_flexural Fe_torsional Fe_unsymmetric Fel Few Fez G H1_of H1_sum H2_sum H_flexural Ist1 Ist2 Ist_required
        Ix_bending Iy_bending Iyc L_angle Lp Lp_F4 Lp_box Lr Lr_F4 Lr_F5 Lr_F9 Lr_box Mcr_F9 Mcr_geometric Mcr_principal
        Mcx Mcy Mn_F11 Mn_F13 Mn_F2 Mn_F3 Mn_F4_flange Mn_F4_ltb Mn_F4_tension Mn_F4_yield Mn_F5 Mn_F5_flange Mn_F5_ltb
        Mn_F5_tension Mn_F5_yield Mn_F6 Mn_F8 Mn_F9 Mn_F9_flange Mn_F9_ltb Mn_F9_stem Mn_angle_yield Mn_at_holes
        Mn_bar_ltb Mn_box Mn_box_flange Mn_box_ltb Mn_box_slender_web Mn_box_web Mn_geometric Mn_girder Mn_leg Mn_ltb
        Mn_side Mn_toe Mn_toes Mnw Mnx Mnx_angle Mnx_box Mnx_gross Mny Mny_angle Mny_box Mny_tee Mnz Mp Mp_F4 Mp_F9
        Mp_bar Mp_box Mpy Mrx Mry My_F9 My_peak Omega_T Omega_b Omega_c Omega_t_rupture Omega_t_yield Omega_v
        Omega_v_rolled Pc_about Pc_compression Pc_rupture Pc_tension Pc_yield Pe1 Pe_story Pey Pn Pr RM Rpc Rpg Rpt
        S_girder Se_box Sxc Tc Tn U U_bolted U_eccentric U_longitudinal_welds U_tube Vc Vc_buckling Vc_minor Vn Vn_field
        Vn_flange Vn_leg Vn_minor Vn_plain Vn_round Vn_stem Vn_walls Vn_web Vr Vy_web Yt allowed_deflection alpha
        angle_alpha angle_curve angle_shaped angle_twists available aw axial_ratio bar_slenderness be_box
        bends_geometrically bends_towards beta_term bfc box_of_plates built_up_flange c channel_shaped closed_section
        column_curve connected_element connected_share connection_described effective_share first_order
        flange_compressed flange_level flange_net_share flange_ruptures flanges_anchor_field hc hole_width hp
        in_plane_sum in_space_truss interaction_by_clause interaction_sum kc kv kv_unstiffened lambda_f lambda_fc
        lambda_pf lambda_pw lambda_pw_F4 lambda_rf lambda_rf_F4 lambda_rf_axial lambda_rf_box lambda_rf_minor lambda_rw
        lambda_rw_axial lambda_torsion lambda_w lambda_w_most legs_lost load_level loaded_through_one_leg major_ratio
        minor_ratio needs_H2 out_of_plane_sum outstand_lost panel_aspect phi_T phi_b phi_c phi_t_rupture phi_t_yield
        phi_v phi_v_rolled pipe_share planes_separable plastification principal_ratio r_least reverse_curvature rho_w
        ro_squared rt rts seismic_provisions shear_ratio slender_girder slender_in_compression slenderness
        slenderness_E5 slenderness_built_up slenderness_component slenderness_component_limit slenderness_in_truss
        slenderness_long_leg slenderness_one_leg slenderness_short_leg slenderness_x slenderness_y slenderness_z
        small_compression_flange stem_compressed stiffeners_needed stiffness_share stocky_rolled_web
        tension_field_allowed tfc torsion_negligible torsion_term twist_stiffness w_welds wall_lost web_lost
        web_stiffened within_scope x_connection
    tearing:
      checks: "block-shear"
    weld_run:
      checks: "base-metal base-metal.other length.min matching size.max size.min strength"
      names: >
        Rc base_area base_shear base_strength base_tension beta centre centre_moment effective_length element
        element_angle element_share element_stress element_turn element_x lines_sum q size_max size_min thinner turn
        unbalanced
  sni-2847=2013: {}
  sni-2847=2019:
    concrete_beam:
      checks: >
        bar-spacing compression compression-ties.between crack-control crack-control.between deep-beam deflection
        flexure-major flexure-major.peak flexure-major.zone-end-bottom flexure-major.zone-end-top flexure-minor
        interaction lateral-support layer-spacing least-depth least-shear-steel least-shear-steel.zone-end least-steel
        least-steel.between moment-sign seismic.bottom-steel seismic.continuous-bars seismic.hoop-legs
        seismic.hoop-spacing seismic.hoop-zone seismic.least-shear-steel seismic.least-steel seismic.most-steel
        seismic.positive-moment seismic.shear seismic.shear-midspan seismic.shear-spacing seismic.span
        seismic.span-moment seismic.tie-spacing seismic.width shear-major.zone-end shear-minor shear-spacing
        shear-spacing.zone-end skin-bars strain-limit strain-limit.between tension tie-legs tie-size tie-spacing
        torsion.bar-size.zone-end torsion.least-bars.peak torsion.least-bars.zone-end torsion.least-ties.zone-end
        torsion.peak torsion.tie-spacing.zone-end torsion.zone-end zone-forces.midspan zone-forces.support
      names: >
        Acp Al Al_in Al_min_spot Al_spot As_corners As_least As_min As_spare Ast At_s_in At_s_spot Av_s_spare M_between
        M_gap M_in_gaps M_met M_passed_over M_peak M_row M_spot M_unmet M_unmet_bottom_midspan M_unmet_bottom_support
        M_unmet_top_midspan M_unmet_top_support M_zone_end_bottom M_zone_end_top Mn Mn_hogging Mn_of Mn_sagging
        Mn_weakest Mpr_hogging Mpr_sagging Mx_lower Mx_upper Pu_tension T_between T_lower T_spot T_upper Tu Tu_spot
        V_between V_hinge V_lower V_spot V_sway V_upper V_zone_end Vc_zone_end Ve Ve_in Vg Vg_in Vn_minor a a_alone
        a_alone_of any_unmet bar_gap be by_stations c c_bending c_minor c_of c_tension centroid_depth
        compression_is_tied compression_layers compression_width continuous_bars corner_bar crowded_least
        crowded_spacing crowding d_in d_minor d_zone_end dt eps_t face_is_held first_reaction flanges_resist_torsion
        flexure_ratio h_min half_gap held_gaps hinge_length hoop_spacing_most in_a_gap layer_depth layer_force
        layer_is_held layer_thickness least_steel_width lightest_reaction must_hog needs_compression_steel
        needs_stirrups outer_leg overhang_force overhang_moment overhang_most pcp peak_zone perimeter_bar
        perimeter_bar_in perimeter_pitch phi phiMn phiMn_of phiMn_peak phiMny phiPnt phiVn_in pitch_most positive_share
        reached_midspan reached_support rho_min section_force section_moment service_stress set_As_least
        set_crack_spacing set_needs_compression set_shortage set_sparseness set_usage shallow share_left shortest_set
        side_area simple_reaction smallest_end_bar spacing_least span_load span_share span_to_depth sparsest_set
        stations_reach steel_ratio stirrup_spacing_most stirrups_for strain_alone strain_at strain_least strain_of
        sway_spacing tension_arm tension_loss ties_change too_weak_alone torsion_modulus torsion_overhang
        twisted_between twisted_spot unmet vc_hinge web_force web_shear_stress worst_crowding y_top zero_shear zone_end
        zones_differ
    concrete_column:
      checks: >
        bar-count bar-spacing compression interaction joints least-shear-steel least-shear-steel.minor least-steel
        magnification most-steel seismic.bar-count seismic.confinement seismic.hoop-legs seismic.hoop-spacing
        seismic.hoop-zone seismic.joints seismic.least-shear-steel seismic.most-steel seismic.shear seismic.shear-minor
        seismic.shear-spacing seismic.thick-cover seismic.tie-spacing seismic.width shear-minor shear-spacing
        shear-spacing.minor spiral.least-gap spiral.most-gap spiral.ratio spiral.size stability stability.sway tension
        tie-legs tie-size tie-spacing
      names: >
        Acp Al Av_s_across Av_s_spare Cmx Cmy EIx EIy Igx Igy Isex Isey M1_M2_x M1_M2_y M2x M2x_min M2y M2y_min M_end
        Mcx Mcx_least Mcy Mcy_least Mn Mnc_b Mnc_h Mu Mux Muy Pc Pc_sway Pcx Pcy Pn Pn_max Po Tu V_sway Vc_minor
        Ve_major Ve_minor Vn_minor Vs_minor Vs_needed_minor Vu_minor bar_depth bar_force bar_height bar_offset
        bars_are_held bars_least block_Qx block_Qy block_area block_depth bowing_x bowing_y braced_limit_x
        braced_limit_y buckles_x buckles_y bw c_at c_at_strain confinement confinement_for_section confinement_needed
        confining_spacing curvature_x curvature_y d d_minor delta_analysis delta_ns_x delta_ns_y delta_s depth_x depth_y
        design_surface diagram_Mx diagram_My diagram_P diagram_phi dt end_strength end_stress enveloped extent
        face_is_held first_end_x first_end_y fyt_confining greatest_x greatest_y heavily_loaded hoop_spacing_most
        hoops_hold hx hx_most joints_left_out joints_listed kf kn kx ky last_end_x last_end_y least_on_y lo magnifier_x
        magnifier_y moment_share needs_ties_major needs_ties_minor nominal_surface nx ny perimeter_bar perimeter_pitch
        phiMn phiMn_at phiPn_max phiPnt phi_c probable_surface rho_g rho_s rho_s_min round_strength rx ry segment_angle
        short_column signed_ratio skew_moment slender_x slender_y slenderness_x slenderness_y sound_spiral
        spacing_both_ways spiral_size_least strongest_end surface_x surface_y sway_counts_x sway_counts_y sway_spacing
        swaying tie_gap_least tie_gap_most tie_spacing_most tie_zone_minor tilt torsion_modulus vc_hinge weakest_end
        weakest_shear web_shear_stress wedge
      plots: "interaction"
      topics: "joints"
    concrete_frame_member:
      checks: >
        cover deformed-ties plain-bars seismic.concrete-strength seismic.frame seismic.lightweight-strength
        seismic.rebar-ductility seismic.rebar-strength shear-major torsion torsion.bar-size torsion.bar-spacing
        torsion.least-bars torsion.least-ties torsion.section torsion.tie-spacing
      names: >
        Al_min Al_min_with Ao Aoh At_s At_s_needed Nu_shear Tcr Tn Tn_bars Tn_ties Tth Vc Vn Vs Vs_needed cover_least
        ductile ductility_rank fc_special follows_drift fy_probable fy_torsion fyt hoop_depth hoop_width ph rank_least
        shear_spacing sway_zone tie_size_least torsion_axial torsion_limit twisted vc_at vs_least vs_most
    concrete_joint:
      checks: >
        floor-concrete joint-tie-spacing joint-ties seismic.beam-width seismic.confinement seismic.hooks
        seismic.hoop-legs seismic.hoop-size seismic.joint-depth seismic.joint-shear seismic.strong-column
        seismic.through-bars
      names: >
        Aj Mn_hogging_beam Mn_hogging_beam_opposite Mnc_above Mnc_below V_column Vn bar_of_beam bar_of_beam_opposite
        bar_pull confined_in_plane confinement_needed confining_width deepest_beam depth_for_bars enclosed gamma
        hoop_spacing_most joint_width ldh legs_in_plane lightweight narrowest_beam needs_ties phi root_fc
        shallowest_beam special sum_Mnb sum_Mpr top_beam top_beam_opposite widest_beam
    concrete_slab:
      checks: >
        bar-spacing cover deflection flexure.bottom-x flexure.bottom-y flexure.top-x flexure.top-y least-depth
        least-steel most-spacing plain-bars punching punching.transfer-x punching.transfer-y seismic.flat-slab
        shear-major shrinkage-spacing shrinkage-steel strain-limit
      names: >
        As_min As_shrinkage Ib Jc M_flexure_x M_flexure_y Vc alpha_f alpha_fm alpha_s arm_x arm_y b_slab_x b_slab_y
        beam_overhang beta bo bx by c_bottom_x c_bottom_y c_of c_top_x c_top_y cover_least cx cy d_punching d_shear
        edge_factor ends_x ends_y eps_t_bottom_x eps_t_bottom_y eps_t_top_x eps_t_top_y flat_share free_edge gamma_f
        h_any_beams h_flat h_min inner_arm largest_bar layer_size layer_spacing layer_strain layer_works ln of_layer
        phiMn_bottom_x phiMn_bottom_y phiMn_top_x phiMn_top_y plain_bottom plain_top punched rho_min s_max s_shrinkage
        shear_depth_bottom_x shear_depth_bottom_y shear_depth_top_x shear_depth_top_y shrinkage_only slab_type slope_x
        slope_y span_to_depth squared stiff_edge stress_at transfer_x transfer_y vc vu vug works_bottom_x works_bottom_y
        works_top_x works_top_y
    reinforced_concrete:
      checks: "concrete-strength deformed-bars rebar-strength"
      names: >
        Ec Es bar_stress beta1 block_stress cover_for crack_spacing crack_spacing_at depth_factor_concrete
        depth_factor_steel eps_cu eps_tc eps_ty fy phi_at phi_t phi_v root_fc root_fc_shear strength_factor
  sni-7860=2020:
    beam_hinge:
      checks: >
        hinge.connection-moment hinge.connection-shear hinge.moment hinge.qualification hinge.rbs-cut hinge.rbs-moment
        hinge.rbs-span hinge.rbs-strength hinge.shear
      names: >
        Cpr Cpr_least Mc_reduced Mf Mf_far Mpr_required V_gravity V_gravity_face V_sway Vh Vh_far Vu flange_force
        rbs_span_ratio
    moment_joint:
      checks: >
        joint.column-shear joint.continuity joint.hinge-moment joint.panel-shear joint.panel-thickness
        joint.strong-column
      names: >
        M_column M_delivered Mpc_below Puc Rn_panel V_column V_panel continuity_ratio flange_bending special
        strong_column_waived sum_Mf sum_Mpb sum_Mpc unstiffened_ratio_hinge unstiffened_ratio_opposite_hinge
        unstiffened_strength web_crippling web_yielding
    steel_member:
      checks: >
        seismic.arrangement seismic.bracing seismic.chevron seismic.chevron-shear seismic.compression
        seismic.compression-brace seismic.connection seismic.connectors seismic.flange seismic.hinges
        seismic.interaction seismic.joints seismic.material seismic.net-area seismic.role seismic.slenderness
        seismic.system seismic.tension seismic.web
      names: >
        C_buckled C_expected Ca E Fcre Fue Fy_seismic_limit Fye Lb_seismic Mc_uniform Mcx P_ductility P_seismic
        Pc_compression Pc_tension Pn Rt Ry T_connection T_expected T_seismic U_brace Vc alpha_s brace_slenderness_limit
        chevron_axial chevron_load chevron_moment concentric_brace ductile_root ductility expected_ratios
        flange_coefficient grade_listed lambda_flange_seismic lambda_web_seismic protected_by_braces seismic_provisions
        seismic_sum slender_tie slenderness takes_capacity_forces
# The numbers of clauses and equations, parted by commas.
numbers:
  kinds: >-
    -, 2.2, 2.5, 3-1, 3-19, 3-2, 3-22, 3-23, 3-26, 3-29, 3.2, 3.2.1, 3.2.2, 3.2.3, 3.4.1, 3.5.1, 3.5.2, 3.7, 8.2, H1-1a,
    H1-1b, Part 9
  sni-1726: >-
    1, 10, 11, 12, 13, 14, 15, 2, 21, 22, 23, 24, 25, 26, 3, 30, 31, 32, 33, 34, 35, 36, 37, 4, 4.1.2, 4.2.1, 4.3.3,
    4.3.6, 4.6.3, 4.6.4, 4.7.4, 4.7.5, 4.7.6, 40, 41, 42, 43, 44, 45, 46, 5, 5.1, 5.2.3, 5.3, 5.3.1, 5.3.2, 5.3.3,
    5.4.1, 5.4.2, 5.4.3, 5.6, 5.7, 51, 6, 6.1.1, 6.1.2, 6.1.3, 6.1.4, 6.10.3, 6.2, 6.2.1, 6.2.2, 6.3, 6.4, 6.5, 6.6,
    6.6.3, 6.7.1, 6.7.3, 67, 68, 7, 7.1.3, 7.10.1.1, 7.12.1, 7.12.1.1, 7.12.3, 7.2.1, 7.2.2, 7.2.5.1, 7.2.5.2, 7.2.5.4,
    7.2.5.6-7, 7.2.5.7.1, 7.2.5.8, 7.3.2, 7.3.2.1, 7.3.2.2, 7.3.3.1, 7.3.3.2, 7.3.3.3, 7.3.3.4, 7.3.4, 7.3.4.1, 7.3.4.2,
    7.6, 7.8.1, 7.8.1.1, 7.8.1.3, 7.8.2, 7.8.2.1, 7.8.3, 7.8.4, 7.8.4.2, 7.8.4.3, 7.8.6, 7.8.6.1, 7.8.6.2, 7.8.7, 7.9.1,
    7.9.1.1, 7.9.1.2, 7.9.1.3, 7.9.1.4.1, 7.9.1.4.2, 7.9.1.5, 7.9.2, 7.9.3, 7.9.4.1, 7.9.4.2, 7.9.5, 8, 8.1.1, 8.1.2,
    8.2.1, 8.2.2, 8.2.3, 9, Tabel 1, Tabel 10, Tabel 11, Tabel 12, Tabel 13, Tabel 14, Tabel 15, Tabel 16, Tabel 17,
    Tabel 18, Tabel 2, Tabel 20, Tabel 3, Tabel 4, Tabel 5, Tabel 5 dan 6, Tabel 6, Tabel 7, Tabel 8, Tabel 9,
    analisis dinamik, faktor jenis struktur, faktor keutamaan, geser dasar, koefisien gempa, pembagian beban, pemisahan,
    simpangan, waktu getar
  sni-1727: >-
    1, 1.2, 10, 15.3, 2, 2.1.1, 2.1.2.1, 2.1.2.2, 2.1.2.5, 2.1.3.2, 2.1.3.3, 2.2, 2.3.1, 2.3.2, 2.3.6, 2.4.1, 2.4.5,
    26.10-1.si, 26.10.1, 26.10.2, 26.11, 26.11-10, 26.11-11, 26.11-12, 26.11-13, 26.11-14, 26.11-15a, 26.11-16,
    26.11-7.si, 26.11-8, 26.11-9.si, 26.11.1, 26.11.2, 26.11.4, 26.11.5, 26.13, 26.6, 26.8-1, 26.8.1, 26.8.2, 26.9,
    26.9-10, 26.9-11, 26.9-12, 26.9-13, 26.9-14, 26.9-15a, 26.9-16, 26.9-7, 26.9-8, 26.9-9, 26.9.1, 26.9.2, 26.9.4,
    26.9.5, 27.1.5, 27.3-1, 27.3-3, 27.3.1, 27.3.2, 27.3.4, 27.4-1, 27.4-4, 27.4.1, 27.4.5, 3, 3.1.2, 4, 4.11.2, 4.14,
    4.3.1, 4.3.2, 4.4, 4.5.1.1, 4.7, 4.7-1, 4.7-1si, 4.7.1, 4.7.2, 4.7.3, 4.7.4, 4.7.5, 4.7.6, 4.8-1, 4.8-1si, 4.8.2, 5,
    6, 6.2-1, 6.2-2, 6.2-3, 6.2-4, 6.2-5, 6.2-6, 6.2.2, 6a, 6b, 7, 7.3.4, 7.4.2.1, 7.4.2.2, 7.4.3.1, 7.5, 8, 8.3, 8.3-1,
    8.3-1si, 8.4, 9, Gambar 26.8-1, Gambar 27.3-1, Gambar 27.4-1, Level I, Tabel 26.10-1, Tabel 26.11-1, Tabel 26.13-1,
    Tabel 26.6-1, Tabel 26.9-1, Tabel 27.3-1, Tabel 4-1, Tabel 4-2, Tabel 4.3-1, Tabel 4.7-1, Tabel C3.1-1, Tabel C3.1-2
  sni-1729: >-
    10.1, 10.1-2a, 10.1-2b, 10.2, 10.2.1, 10.2.3, 10.2.4, 11.3, 11.3-1, 11.3-2, 11.4, 12.3.1, 12.3.2, 12.3.4, 12.4.1,
    12.4.2, 12.4.2.1, 12.4.2.2, 12.4.2.3, 12.4.4, 12.4.5, 12.5, 12.6.1, 12.6.2, 12.6.3, 12.6.4, 12.6.5, 12.6.6, 13.1,
    13.1.4, 13.2.2.1, 13.2.2.2, 13.2.2.3, 13.2.2.4, 13.2.2.5, 13.2.3, 13.2.3.1, 13.3, 13.4.1, 13.4.2, 13.4.3, 13.4.4,
    13.5, 13.5.2.7, 13.5.3.10, 13.5.3.2, 13.5.3.3, 13.5.3.5, 15.1, 15.11.2, 15.11.3, 15.11.4, 15.12.2, 15.12.3, 15.12.4,
    15.2, 15.3, 15.3-1, 15.3-2, 15.4, 15.5, 15.6.1, 15.7.2, 15.7.3, 15.7.4, 15.7.5, 15.7.6, 15.7.8, 15.8, 15.9.2,
    17.2.3.4.4, 17.2.7, 17.3.1.1, 17.3.3, 17.3.6, 17.4.1.2, 17.4.2, 17.4.2.1, 17.4.2.2, 17.4.2.3, 17.4.2.9, 17.4.3,
    17.4.3.4, 17.4.3.5, 17.4.4, 17.5.1.2, 17.5.2, 17.5.2.1, 17.5.2.2, 17.5.3, 17.5.3.1, 17.6, 17.7.1, 2, 2.5, 3, 3.3,
    30.2.2, 4.3.7, 5.1.3, 6.2.2, 6.3, 6.4.3, 7.4.3, 7.4.3.1, 7.4.3.2, 7.6-2, 7.6-3, 7.6-4, 7.6-5a, 7.6-5b, 7.6-5c,
    7.6.1, 7.6.2, 7.6.3, 7.6.4, 8.1, 8.1.1, 8.1.2, 8.10.2, 8.10.3, 8.10.4, 8.10.5, 8.10.6, 8.11, 8.11.2, 8.12.2, 8.12.3,
    8.2-1.a, 8.2-1.b, 8.2-1.c, 8.2.1, 8.2.3, 8.2.4, 8.2.5, 8.3, 8.3-1, 8.3-2.a, 8.3-2.b, 8.3-2.c, 8.3.1, 8.3.3, 8.3.4,
    8.3.5, 8.4, 8.4-1, 8.4-2, 8.4.1, 8.4.2, 8.4.3, 8.4.4, 8.4.5, 8.4.6, 8.4.7, 8.7, 8.7.1, 8.7.2, 8.8-3.a, 8.8-3.b,
    8.8-4.a, 8.8-5.a, 8.8.1, 8.8.2, 8.8.3, 8.8.4, 8.8.5, 8.9, 8.9.1, 8.9.2, 8.9.3, 9.1, 9.2, 9.3, A-8-1, A-8-2, A-8-3,
    A-8-4, A-8-5, A-8-6, A-8-7, A-8-8, A1, A1.1, Appendix 8.2, Appendix 8.2.1, Appendix 8.2.2, B2, B3-1, B3-2, B3.1,
    B3.2, B3.3, B3.4, B4.1, B4.1a, B4.1b, B4.2, B4.3b, C2-2a, C2-2b, C2.1, C2.3, D1, D2, D2-1, D2-2, D3, D3-1, D4, E1,
    E2, E3, E3-1, E3-2, E3-3, E3-4, E4, E4-1, E4-10, E4-11, E4-2, E4-3, E4-4, E4-5, E4-6, E4-7, E4-8, E4-9, E5, E5-1,
    E5-2, E5-3, E5-4, E6-1, E6-2a, E6-2b, E6.1, E6.2, E7, E7-1, E7-11, E7-12, E7-13, E7-14, E7-15, E7-16, E7-19, E7-2,
    E7-3, E7-4, E7-5, E7-6, E7-7, E7-8, E7-9, E7.1, E7.2, F1, F1-1, F10, F10-1, F10-2, F10-3, F10-4, F10-5, F10-5a,
    F10-6, F10-6a, F10-7, F10-8, F10.1, F10.2, F10.3, F11, F11-1, F11-2, F11-3, F11.1, F11.2, F13-1, F13-2, F13-3,
    F13-4, F13.1, F13.2, F2, F2-1, F2-2, F2-3, F2-4, F2-5, F2-6, F2-7, F2-8a, F2-8b, F2.1, F2.2, F3, F3-1, F3-2, F3.2,
    F4-1, F4-10, F4-11, F4-12, F4-13, F4-14, F4-15, F4-17, F4-2, F4-3, F4-5, F4-6a, F4-6b, F4-7, F4-8, F4-9a, F4-9b,
    F4.1, F4.2, F4.3, F4.4, F5, F5-1, F5-10, F5-2, F5-3, F5-4, F5-5, F5-6, F5-7, F5-8, F5-9, F5.1, F5.2, F5.3, F5.4, F6,
    F6-1, F6-2, F6-3, F6.1, F6.2, F7, F7-1, F7-10, F7-11, F7-12, F7-13, F7-2, F7-3, F7-4, F7-5, F7-6, F7-7, F7-8, F7.1,
    F7.2, F7.3, F7.4, F8-1, F8-2, F8-3, F8.1, F8.2, F9, F9-10, F9-11, F9-13, F9-14, F9-15, F9-16, F9-17, F9-18, F9-19,
    F9-2, F9-3, F9-4, F9-5, F9-6, F9-7, F9-8, F9-9, F9.1, F9.2, F9.3, F9.4, G1, G2-1, G2-10, G2-11, G2-12, G2-13, G2-14,
    G2-15, G2-2, G2-3, G2-4, G2-5, G2-6, G2-7, G2-8, G2-9, G2.1, G2.2, G2.3, G3, G3-1, G3-2, G3-3, G3-4, G3-5, G3.1,
    G3.2, G3.3, G4, G4-1, G5, G5-1, G5-2a, G5-2b, G6, G6-1, G6-2a, G6-2b, G7, H1, H1-1a, H1-1b, H1-2, H1-3, H1.1, H1.2,
    H1.3, H2, H2-1, H3, H3-1, H3-2a, H3-3, H3-4, H3-5, H3-6, H3-8, H3.1, H3.2, H3.3, H4, H4-1, I1.2a, I1.3, I1.4, I1.5,
    I2, I2-1, I2-12, I2-13, I2-2, I2-3, I2-4, I2-5, I2-6, I2-7, I2-8, I2-9a, I2-9b, I2-9c, I2-9e, I2.1a, I2.1b, I2.1c,
    I2.1e, I2.2b, I3, I3-1a, I3-1c, I3-2a, I3-3a, I3.1a, I3.1b, I3.2, I3.2a, I3.2b, I3.2c, I3.2d, I3.3, I3.4b, I5, I6-1,
    I6-2a, I6.2, I6.2a, I6.2b, I6.3b, I8-1, I8-2, I8-3, I8.1, I8.2, I8.2a, I8.2b, I8.2c, I8.2d, I8.3a, J10-1, J10-10,
    J10-11, J10-12, J10-2, J10-3, J10-4, J10-5a, J10-5b, J10-6, J10-7, J10-8, J10-9, J10.1, J10.2, J10.3, J10.4, J10.5,
    J10.6, J10.8, J2-1, J2-10, J2-2, J2-3, J2-5, J2-6, J2.2b, J2.4, J2.6, J3-1, J3-2, J3-4, J3-5, J3-6a, J3-6c, J3-6e,
    J3-6f, J3.1, J3.10, J3.2, J3.3, J3.4, J3.5, J3.6, J3.7, J3.8, J3.9, J4-1, J4-2, J4-3, J4-4, J4-5, J4-6, J4.1, J4.2,
    J4.3, J4.4, J4.5, J5.2, J8, J8-2, J9, L2, L3, Part 10, Tabel 13.4-1, Tabel 13.5-1, Tabel 15.2-1, Tabel 15.7-1,
    Tabel 18.2-1, Tabel 6.4-2, Tabel 7.5-1, Tabel 8.3-1, Tabel 8.3-2, Tabel J2.4, Tabel J2.5, Tabel J3.1M, J3.1,
    Tabel J3.2, Tabel J3.3M, J3.3, Tabel J3.4M
  sni-2847: >-
    10-14, 10-15, 10.10.1, 10.10.1.2, 10.10.2.1, 10.10.5.2, 10.10.6, 10.10.6.1, 10.10.6.3, 10.10.6.4, 10.10.6.5,
    10.10.7.3, 10.12, 10.2, 10.2.1, 10.2.2, 10.2.3, 10.2.4, 10.2.7.1, 10.2.7.3, 10.3.1, 10.3.3, 10.3.5, 10.3.6, 10.4.1,
    10.5.1, 10.5.1.1, 10.5.3, 10.5.4, 10.6.1.1, 10.6.2.1, 10.6.2.2, 10.6.4, 10.6.7, 10.7.1, 10.7.3.1, 10.7.6.5.2,
    10.9.1, 10.9.2, 10.9.3, 11-21, 11-22, 11.1.1, 11.1.2, 11.10.2, 11.11.1.2, 11.11.2.1, 11.11.7.1, 11.11.7.2, 11.2.1.1,
    11.2.1.2, 11.2.2.3, 11.2.3, 11.4.5, 11.4.6.1, 11.4.6.3, 11.4.7.1, 11.4.7.2, 11.4.7.9, 11.5.1, 11.5.1.1, 11.5.2.2,
    11.5.3.1, 11.5.3.6, 11.5.3.8, 11.5.5.2, 11.5.5.3, 11.5.6.1, 11.5.6.2, 13.2.4, 13.3.1, 13.3.2, 13.5.3.2, 13.6.1.6,
    13.6.2.5, 15.3.1, 15.4.1, 15.4.2, 15.4.2.2, 18.14.3.3, 18.2.1, 18.2.5.1, 18.2.6.1, 18.3.2, 18.3.3, 18.4.2.1,
    18.4.2.2, 18.4.2.3, 18.4.2.4, 18.4.2.5, 18.4.3.1, 18.4.3.3, 18.4.3.5, 18.4.5, 18.6.2.1, 18.6.3.1, 18.6.3.2,
    18.6.4.1, 18.6.4.2, 18.6.4.4, 18.6.4.6, 18.6.5.1, 18.6.5.2, 18.7.2.1, 18.7.3.2, 18.7.4.1, 18.7.4.2, 18.7.5.1,
    18.7.5.2, 18.7.5.3, 18.7.5.4, 18.7.5.5, 18.7.5.7, 18.7.6.1.1, 18.7.6.2.1, 18.8.2.1, 18.8.2.3, 18.8.2.4, 18.8.3.1,
    18.8.3.2, 18.8.4.1, 18.8.4.2, 18.8.4.3, 18.8.5.1, 19.2.1.1, 19.2.2.1, 19.2.2.1.a, 19.2.2.1.b, 20.2.1.1, 20.2.2.1,
    20.2.2.2, 20.2.2.4, 20.2.2.5, 20.6.1.3.1, 21.1.1, 21.1.4, 21.1.5, 21.1.5.2, 21.13.4, 21.2.1, 21.2.2, 21.2.2.1,
    21.2.3, 21.2.4.3, 21.3.3.1, 21.3.3.2, 21.3.4.1, 21.3.4.2, 21.3.4.3, 21.3.5.2, 21.3.5.4, 21.3.6, 21.5.1, 21.5.2.1,
    21.5.2.2, 21.5.3.1, 21.5.3.2, 21.5.3.3, 21.5.3.4, 21.5.4.1, 21.5.4.2, 21.6.1, 21.6.2.2, 21.6.3.1, 21.6.3.2,
    21.6.4.1, 21.6.4.2, 21.6.4.3, 21.6.4.4, 21.6.4.5, 21.6.4.7, 21.6.5.1, 21.6.5.2, 21.7.2.1, 21.7.2.3, 21.7.3.1,
    21.7.3.2, 21.7.4.1, 21.7.5.1, 22.2.1.1, 22.2.1.2, 22.2.2.1, 22.2.2.4.1, 22.2.2.4.3, 22.3.1.1, 22.4.1.1, 22.4.2.1,
    22.4.2.2, 22.4.3.1, 22.5.1.1, 22.5.1.2, 22.5.10.1, 22.5.10.5.3, 22.5.2.2, 22.5.3.1, 22.5.5.1, 22.5.6.1, 22.5.7.1,
    22.6.2.1, 22.6.4.1, 22.6.4.1.2, 22.6.5.2, 22.6.5.3, 22.7.1.1, 22.7.3.2, 22.7.4.1, 22.7.5.1, 22.7.6.1, 22.7.6.1.1,
    22.7.6.1a, 22.7.6.1b, 22.7.7.1, 24.2.2, 24.3.2, 24.4.3.2, 24.4.3.3, 25.2.1, 25.2.2, 25.2.3, 25.7.2.1, 25.7.2.2,
    25.7.2.3, 25.7.3.1, 25.7.3.2, 25.7.3.3, 3.5.1, 5.1.1, 6.2.5, 6.2.5.1, 6.2.6, 6.3.2.1, 6.3.2.2, 6.6.4.3, 6.6.4.4.2,
    6.6.4.4.3, 6.6.4.4.4, 6.6.4.4.4a, 6.6.4.4.4b, 6.6.4.5.1, 6.6.4.5.2, 6.6.4.5.3, 6.6.4.5.4, 6.6.4.6.1, 6.6.4.6.2,
    7.10.4.2, 7.10.4.3, 7.10.5.1, 7.10.5.2, 7.10.5.3, 7.11.1, 7.12.2.1, 7.12.2.2, 7.3.1.1, 7.3.3.1, 7.6.1, 7.6.1.1,
    7.6.2, 7.6.3, 7.7.1, 7.7.2.3, 7.9.2, 8.10.2.7, 8.12.2, 8.12.3, 8.12.4, 8.3.1.1, 8.3.1.2, 8.3.1.2.1, 8.3.2.1,
    8.4.1.8, 8.4.2.3.2, 8.4.2.3.3, 8.4.4.2.1, 8.4.4.2.2, 8.4.4.2.3, 8.5.1, 8.5.2, 8.6.1.1, 8.7.2.2, 9.1.1, 9.2.3.1,
    9.2.4.4, 9.3.1.1, 9.3.1.1.1, 9.3.1.1.2, 9.3.2, 9.3.3.1, 9.3.4, 9.4, 9.5.1.1, 9.5.2.1, 9.5.2.2, 9.5.2.6, 9.5.3.2,
    9.5.3.3, 9.5.3.4, 9.5.4.3, 9.6.1.2, 9.6.1.3, 9.6.3.1, 9.6.3.3, 9.6.4.2, 9.6.4.3, 9.7.2.3, 9.7.5.1, 9.7.5.2,
    9.7.6.2.2, 9.7.6.3.3, 9.7.6.4.1, 9.7.6.4.2, 9.7.6.4.3, 9.7.6.4.4, 9.9.1.1
  sni-7860: >-
    2.4.3, 5.3.1, 5.8, A1, A3.1, A3.2, B2, D1-2, D1.1, D1.2, D1.2a, D1.2b, D1.4a, E1.6b, E3-1, E3-2, E3-3, E3-6, E3-7,
    E3.4a, E3.6b, E3.6c, E3.6d, E3.6e, E3.6f, F1.4a, F1.5a, F1.5b, F1.6a, F2.1, F2.3, F2.4b, F2.4c, F2.4d, F2.5b, F2.6c,
    H1.1, J10.1, J10.2, J10.3
# A digest of each entry that declared the kinds. See `had_entry`.
entries: >-
  000f05 00aaf3 00d134 00ddbe 010964 011c79 018380 01a098 01b266 01f440 01fe7f 022df0 027828 029026 02ac13 02b5b4 02df6d
  02e1bc 036986 0377b7 03a1d7 03b91e 03c160 03dcae 0405e9 041f22 04386c 0441a3 0460e7 0471df 04782b 04acc3 04c515 04c71e
  04c740 04e76b 053662 054596 05468b 0568b4 05b304 05c9ac 05edde 060c9b 0626ae 067691 06969e 06d3f4 070353 0708f9 0723d0
  073e19 0774ba 07b203 07bb16 07bf89 081605 083b3b 089aa9 08ac83 08af92 08c547 08dca2 08e328 094b81 09869d 09ae47 0a0dc9
  0a385f 0a52bb 0a8761 0adb08 0afdae 0b1f62 0b3429 0b5b67 0b68a3 0b8dbb 0bb191 0bba8d 0be25b 0bf583 0c1593 0c1ed1 0c8ad4
  0ca420 0caf24 0cd05d 0cd091 0d0ead 0d1b65 0d5a2c 0d801b 0d8277 0ddc41 0dfc82 0e6e36 0ef65d 0f6659 0ffbf5 1013df 1038af
  1042f8 10d8ea 10daca 10fe4d 113852 1151c1 116320 11831c 11a052 11d57c 124c68 127dcc 12df1a 12ed4d 131169 132295 134b31
  136629 137a34 138151 13f530 140ca6 142cc5 1443f1 1458f1 147173 1483a0 15123a 153603 1585b4 158d40 159b84 15b827 15da8e
  15e3d7 162822 166e5d 167815 167fe8 168b9f 168c50 16a78e 16e20f 17109f 1752c4 179815 17ce1b 17d1a4 17fb0b 1828c5 18561e
  18a5b8 18a978 18c1c2 18ffa8 1949e4 19c102 19c4b7 19e8f4 1a17ab 1a18f9 1a6d01 1a7907 1ad7be 1af269 1b074b 1b44d4 1b7587
  1b7972 1bcf0d 1bd718 1bfa73 1c15c0 1c3d70 1c4193 1c4618 1c5008 1c594e 1c5e78 1cf407 1cf64c 1d4251 1d88ec 1ddaf3 1ddf8b
  1e100d 1e3f00 1ed0f0 1f66dc 1f8e43 1fa5c5 1faa9e 1fadea 1fcca9 1ff970 201a74 20308b 2093c9 209429 20b008 20da64 2113a0
  212274 212364 21291b 216990 21ac15 21b267 22196a 225467 227a62 22b9d7 22df44 234916 239a8f 23a9d4 23f0a8 23f2d0 23f46d
  24349b 2486f7 24889e 24a083 24a94a 24a9bb 2508d6 2581b8 258fe9 263b5e 268a35 269726 269fc2 26a59e 26acab 26d55a 271e71
  2720a8 2742a6 27553e 276460 2789f1 2792e0 279e8d 27bdde 2813b9 28322e 2842bf 284ba5 284f70 2850a5 285b14 285ebd 288e9a
  28a457 28d809 290e01 292ef2 295267 295c3e 297d33 297f17 29b1a3 29c2d4 29ea51 2a00cb 2a0163 2a18e4 2a2b1d 2a3492 2a94a7
  2a9843 2a9941 2aceb3 2aeb56 2afff2 2b01fd 2beb78 2c04f2 2c6ba8 2ccb78 2cf8d6 2d5d77 2d82b8 2d93d0 2d9402 2d940a 2dedd2
  2e0b52 2e103c 2e58f0 2e7249 2ead7d 2ee622 2efdbd 2f1bb2 2f3041 2f5f1c 2faf5d 2fca89 2ff0a1 2ff65c 300a29 304da6 309383
  30c901 30d213 310afb 318fc2 31ba25 31e5ec 31ed11 3222d5 3232ee 3250b5 3257a1 32b389 32d82d 32fb45 3325bb 3327ca 33384d
  33675c 339f0c 33daeb 34003c 34080b 3435f9 3450b9 34a1dd 34b33f 34fcb9 352133 356aa4 35bcf3 35d37c 360421 360c0e 361071
  36135c 36334a 368570 368d38 36b3c1 36bbe9 371d92 375a17 37d3e4 37d9c4 37df81 37f4a4 37f58a 37f64a 38404d 386cb7 3871e3
  38a24e 38d1a9 38d37c 38ea14 38f125 394521 39704f 39a25a 39a4f9 39bfd7 39fbb2 3a08f1 3a1c8e 3a8314 3a8e44 3aaecf 3ad9f1
  3afda0 3b33b9 3b596e 3b6426 3b7533 3ba807 3bc529 3be94b 3c65f9 3cb1aa 3cd834 3cd8fd 3cdce3 3d2a8d 3d85c9 3da0cd 3de354
  3dffd7 3e204f 3e2f3f 3e37f5 3e3f6f 3e707e 3e8ca5 3ec19a 3ecac0 3ee740 3eef29 3eefb4 3f13ed 3f31c2 3f47f9 3f5c14 3f8308
  3fcf53 40082c 4026cc 4051ca 4079c1 40b40d 40c7bc 40cd13 41644c 41762f 41960a 41d147 420c35 420ec6 4221a0 42886a 428fee
  42bcbf 433a3a 43400e 437031 439d28 43a3ae 43a976 43ade6 43d7d7 441a43 4443c5 4454da 44a58a 44ae58 454330 455564 457b0a
  45a13c 45a752 45ca9e 45f83b 46056b 461106 4624fc 46abd5 46ae30 46d55e 46dfb9 477ca2 47a82c 47f770 48a013 48a0a7 48afb6
  48ca48 48f9ba 4908df 491e28 493100 495bfa 4961e0 497c85 499428 49a32d 49ae93 4a0295 4a148c 4a1b0f 4a1ba4 4a433d 4a4818
  4b1479 4b2f67 4b4734 4b909e 4bb132 4bf48e 4bfefa 4c1182 4c3080 4c4e45 4c58c4 4c683f 4c765f 4c77b1 4c7b11 4c7c3b 4c7f9a
  4cbf0f 4d07b0 4d138a 4d139a 4d37cc 4d4916 4d84b5 4d8e41 4d91a9 4d9a82 4daf0b 4dce64 4de11b 4e08c7 4e0c9d 4e84d1 4ea379
  4ebdf0 4ed5b1 4f0804 4f140d 4fa7bd 4fd9f2 50137f 504169 504cf8 505b1f 50b1ba 51267d 515e61 51ca5b 51cce5 51f23a 51fe87
  520d9e 5255af 529289 529837 52d1e7 52dda4 52e849 52fea7 532b41 534a92 5374fa 53b762 53e3e3 53ec9c 53fe49 5452d3 54bb07
  54c127 54fbd7 5501c4 55249e 556a11 55865e 55b358 55c2a3 55d0a7 55d464 560d03 562ab4 563118 56480a 56af35 56e384 56e73d
  5726a2 572715 5764ff 5781ba 5782a3 580a71 5813b9 5824ff 587528 58a4ec 58cb50 58d514 5994a6 59a071 59b290 59be74 59f40e
  5a17cc 5a3f81 5a5868 5a6641 5a8d16 5b5cb4 5b5de2 5b6572 5b6767 5bba2c 5bc371 5bc779 5c07ac 5c23b8 5c72bc 5c8309 5cb34c
  5d1ec5 5d4071 5d4d83 5dd7f3 5dfa2e 5e1a0e 5e6710 5ebd7e 5ed992 5f1f63 5f7529 5f9909 60261b 60307c 60349b 60687b 60719b
  60796b 60b020 60d1dd 60d7a4 60e06d 610816 611aa6 6165a5 61a5ea 61b78a 61b9b4 6202ba 6227e3 623720 623848 62f0d2 630bfc
  631715 632263 632fb0 634187 638054 63aa33 63ad6b 63b3a7 63bc0e 641f08 6433bb 643b51 64431e 64dcc9 65093e 652d47 656b2f
  657abd 65dc5e 665d9f 669c3e 66af96 66ceb8 66e20f 66fa35 6718cd 674d08 675674 675e38 676593 678517 67a817 67c881 67ddea
  67f21e 67f912 681d9a 686ed8 689255 6893f1 68bcec 68f413 692a5b 697a7d 698a20 69b920 69ccb4 69d8d8 69ebb8 6a1126 6a6189
  6a7001 6af28f 6b8d4c 6c027c 6c37b3 6c9554 6cb363 6cc217 6cc41a 6d6373 6d6ec6 6d7a8b 6d8460 6de53c 6df0fe 6e15ea 6e25d8
  6e31be 6e73f4 6eac91 6f02cb 6f073e 6f3af4 6f42b1 6f77a5 6f7e9c 6f9f76 6fb77f 6fc04d 6fcc39 700f40 701a83 7025ec 7030bd
  705983 709549 70cd4b 70e3f8 7114e6 7156ef 71803f 71dc40 71fb75 7223e4 725556 725b1a 726062 728c1b 729525 72ab2b 72f0f0
  731fac 7343f6 736ed1 73b502 73c2ff 73c38e 73ecef 7401f2 742094 743c17 744064 74782a 74b560 74d86c 7523b4 7573f9 7590f3
  759ce3 759f65 75a549 75d043 75db46 75e000 75ee00 75f4ad 7631ce 76467a 764aea 767331 767578 768c57 7708a3 7719c5 7785ec
  7788ea 778c57 7795cd 77a7ed 77b385 77ef9f 781f15 78290b 784fd4 78947d 78b238 78c375 78e0a9 78f684 790dc0 792e0f 79b784
  79e74a 79ec9e 7a22ef 7aa4dc 7ab4f1 7aca67 7ad8ef 7ada2d 7b7c60 7bd26d 7be7b8 7bf5f2 7c0874 7c6dc8 7c7f5f 7cc813 7d49e3
  7d52cf 7d65d1 7dc2ed 7dc524 7e3c99 7e52b3 7e545a 7ef2a5 7efb3e 7f1532 7f28ae 7f351b 7f59d4 7f8e97 7fa4d5 7fecd9 8004d6
  80086c 80199f 8038df 805a1d 807a2c 808699 808f4f 80e3c6 81099c 812e0b 81432b 8163bf 816eec 81752e 8179b7 81d88e 81e5cd
  81fb19 822eb1 823c54 823cf7 82b5c3 82c1ce 82f812 82ff31 8392fe 83c9c1 83c9ed 8400fb 8417c1 84474d 84a71f 84eef4 84fb78
  850667 85346a 854007 856262 858178 858322 85e940 8600bd 8615f8 86180b 8632c0 86344c 866aec 866bb6 86856f 868d52 86b130
  86d7d0 8731f9 8742a4 876a61 8774f3 877d59 8785f5 87b5cf 87bd44 87bfd1 87d7e1 87dc32 8820a1 888f87 88966e 894149 894243
  89a3b0 89a832 89ad19 89ad3b 8a0127 8a3ae2 8a6443 8aae5a 8aafa5 8ad912 8ae462 8ae96a 8b31c4 8b6c1a 8b7272 8b9678 8bf97b
  8c0b9e 8c113f 8c3d03 8cabee 8cb4f2 8cbc09 8cca25 8cd8bf 8cf3c7 8d00ff 8d1c6b 8d1ebb 8d9228 8da12a 8dbabb 8dc15d 8de52e
  8df0d8 8e66f4 8e730e 8e8a3b 8e8f76 8e92b6 8e9bfd 8e9ec3 8ea226 8ec9c0 8ef1d2 8f11a7 8f44b2 8f4dec 8f6844 8fba32 8fc7fd
  9097f3 909e3a 90bebc 90dc92 90f298 911c7d 91524c 916303 918f56 91f6a5 91f777 91fea2 92035f 92207a 923119 925d21 92b07e
  92e229 92ed03 9307c1 9341e7 936929 93738c 93b675 93bfd0 943ad9 94c96d 94dc01 95397d 9565ef 958b23 95a5ee 95af1f 962d7c
  9638c9 963b8d 963ffb 965abc 966841 969aea 96d0b9 96d5a0 96f658 96f715 979ba2 97da18 97e2d4 981418 9867f0 987085 989648
  98984a 989b23 98d20e 98ecf6 98f601 99017d 993ab5 995d7f 99852d 99d6a9 9a2986 9a722a 9aa510 9ac40e 9afea8 9b6d8c 9b865f
  9bac2a 9badb6 9bc2fd 9bfd5f 9c12c5 9c2cb3 9c5838 9c6ddb 9c97c0 9cdd63 9ce1fe 9cee02 9d1124 9d43d1 9d7329 9d7e62 9d845d
  9d8926 9dad39 9dd09d 9dd2f7 9e09a2 9e16ae 9e44cc 9e8f0d 9e97c1 9eb682 9efe9b 9f0ac3 9f1ff4 9f9eb9 9ff1d6 a01e5d a06239
  a072e1 a09d06 a1295c a132aa a134c4 a136fd a17ad4 a17d4b a19cef a1b9fa a1fc0f a20c60 a225f2 a27727 a2929a a2a695 a2ac57
  a30d8a a328de a32b76 a36468 a3a0d4 a3cdcc a3ef4e a40b75 a418c9 a42098 a4411a a47fa3 a50a34 a51d55 a53d20 a54348 a561f5
  a56455 a57b04 a59c96 a5bcd2 a5c0d9 a61329 a613ff a62492 a62f9c a6682f a6a61a a6b2f4 a7056c a70fe6 a71d8f a72283 a77763
  a78470 a7f292 a808d0 a8ae9e a8d244 a93a04 a93eb2 a952a3 a95b4a a96129 a97302 a9d46a a9d563 a9dac9 a9e469 a9f01f a9f454
  aa1983 aa2307 aa398d aa3db2 aa457d aa5c49 aa8143 aa89ab aabc68 aad29e aaf0d4 aafd7c aaffb4 ab1a12 ab4069 abb70c abf787
  ac06cd ac5e34 ac5eb4 ac646e ac7aee ac93a7 acb26f acc862 acd799 acf11d acf556 acfc4a ad007d ad13bd ad51af ad5b56 adae60
  adf724 adfbda ae054e ae1c61 aed9f7 af0aca af3ca1 af5404 af6115 af6134 af7c7d af7da8 af9445 af9653 afcf0c afd253 aff200
  aff7ca b00056 b0c43a b0e0a6 b0f3a4 b0f599 b14de5 b18b39 b24e23 b29d4a b31a4f b34eb6 b359b4 b35a92 b36c0e b3a1ef b3c40f
  b3d800 b3e379 b3f3dc b4109d b42190 b42409 b43ec5 b4a783 b4c33c b4e3b5 b4fa3e b503e2 b533d1 b5aa06 b5b881 b5c885 b5d3aa
  b5d527 b66a9b b6b4db b73753 b76fa5 b84057 b87e32 b88951 b8af6c b8d122 b8f9d6 b9004c b90e77 b995b3 ba1bf5 ba7f8f ba87a8
  ba88ad ba98c5 babeb3 baf6c4 bb00b5 bb14c6 bb1549 bb311f bb42b1 bb89c6 bb9224 bb9537 bbbe5f bbd898 bbf601 bc13e0 bc24fb
  bcb60d bcbad3 bcde69 bcf8eb bcf99d bd30d2 bd9d48 bda2f0 bdbc91 bdd682 be14ec becaec bed8ae bef112 bf36e4 bf8c26 bf9e8a
  bfd5fa bfeee7 c00e4b c0167d c05386 c05949 c06d74 c0fb2c c1251f c12e1e c1596e c18bb4 c191d4 c1b280 c1dd9d c1eac5 c2117d
  c25b59 c2b5c9 c2eb96 c35171 c364ac c368ff c37037 c37d8e c3e8db c458b4 c460e3 c477a2 c4adc5 c4cb3c c4e49f c504b5 c553a1
  c55429 c560a2 c5879d c5a055 c5b889 c5d391 c5da2d c5eb0d c6297b c665de c699b2 c6b755 c6db60 c6e541 c728f9 c72b8c c739d1
  c74fdf c7fd1d c80762 c816c7 c82261 c8368f c881be c8fcac c94117 c94b7c c967f2 c97371 c9c128 c9dfba c9eab6 ca279b ca37f5
  ca3f9f ca47fc ca5f51 ca8084 cad2b4 caeef2 cb2cb7 cb58ea cb94b3 cba862 cbd29d cbfc85 cc647a cc7476 cca25c cd1ef6 cd2480
  cd91b4 cda30d ce3372 ce40e2 ce4210 ce43ff ce6516 ce8e47 cea4ff ceebb1 cf4c10 cf4d22 cf5841 cf8a6c cf92f3 cfb7e7 cfeaca
  cff45f d05b2e d06456 d0e26d d0f90b d1312c d14b76 d14b95 d19df1 d1f477 d238db d23b0f d23c2f d331bc d3424f d34641 d36dec
  d3bf2c d3c897 d3f75c d3f8ea d40438 d429e2 d42b1e d43cfe d52c29 d53fb9 d54397 d5c541 d5f2e5 d5f74e d605a1 d61184 d6225a
  d63ee9 d68f4a d6cf25 d70b9c d70c8f d75155 d751ab d76fce d799e3 d7ccf4 d7f592 d86a40 d86ce1 d8a13b d8a63e d8e797 d8e9c2
  d8eacd d8f531 d90e20 d94339 d97c1d d97eed d9bef0 d9eb8f da4735 da7f9c daf151 db3c00 db4537 db6e89 db7991 db7a81 dbc5dc
  dbea26 dbfded dc4719 dc8723 dc9029 dc9bd0 dc9ffa dcc792 dcde96 dd0983 dd355a dd4910 dd612f dd77e4 dd9ae0 dda01c dde4f0
  ddf579 de23f6 de315e de996c ded5b0 dedd02 def9cc df3b27 df43df dfb404 dfd29e dfe13e dff588 e05d4b e07bef e07e93 e08a08
  e0a451 e0bb99 e0f8ce e11c46 e13d4e e16d54 e187e0 e22bae e267b5 e29167 e2a655 e2ac4e e2b14b e2dca2 e39206 e39a76 e3a2a7
  e3c3dc e3cbc8 e3eb36 e4016c e44299 e454c6 e45ecf e4a0c2 e4e40c e5727a e5eec7 e60472 e62eb6 e670a0 e67acf e67be7 e6e94b
  e700ff e7089b e71501 e71fc4 e74695 e7515a e7e109 e808b0 e81a48 e81dd3 e86aa5 e8ca35 e8e643 e8fbfc e90870 e9536d e9637d
  e975e1 e999c3 e99de4 e9d247 ea15e7 ea2195 ea249f ea363d ea477c ea5f1c ea8004 ea820d eab62f eab86b ead02b eae267 eb225f
  eb5dc9 ebc604 ebd0e9 ec0afd ec0f0d ec1617 ec8a6e eca16b eca41e ecaaa2 ed0cd2 ed4c59 ed4dee ed68fa ed9d0c edcba6 edea73
  edfc8d ee43c4 eed0d0 eee172 eef4fa eefedd ef06fa ef635f efce33 f00c03 f02532 f05ed9 f09ccc f0d99d f10831 f176bc f17f38
  f1b0a0 f1d1d5 f1e60c f1f4d0 f1fffd f27552 f292f5 f2be1e f2eb52 f32fb4 f35805 f385b3 f39a43 f3b950 f3e191 f3e7f0 f404cb
  f411ac f422e5 f42ac0 f48884 f49a89 f4c43a f4d5cc f4e071 f4e541 f4f250 f536cc f53e1d f597d8 f5b3a7 f5cbef f61870 f692c7
  f69370 f6c4eb f6de2a f6ed41 f7043a f74166 f74bff f76846 f77ccf f785a2 f7b863 f80771 f8211b f83ca9 f848dd f87e83 f88157
  f8a770 f92919 f936bd f9556a f97284 f98877 f9918c f997c5 f9b018 f9c5c4 f9c80d f9ce82 fa1df5 fa217b fa354d fa5725 fa783d
  fa7d7a fa8bee faa369 faa791 faf6df fafb56 fb487c fb4f31 fbbccb fbd646 fc0477 fc9a74 fca285 fcae9d fcbf9c fcefda fcf75d
  fd9046 fdf479 fe2ca2 fe3818 fe47be fe5716 fe657d fe78e0 fe9bdc fed564 ff3c9f ff91ff ffbf23 ffc13f

# What a verdict covers. A part with `required` is audited or excluded, or the audit is incomplete.
# Any other part that is not audited changes no status, and is listed as outside the audit.
scope:
  frame:
    title: {id: Batang rangka pemikul gempa, en: Members of the frame that resists earthquakes}
    where:
      - kind: building
        when: concrete_frame_x != 'none' or concrete_frame_y != 'none'
        required:
          id: Sistem bangunan ini memiliki rangka beton. Sebutkan SNI 2847 pada "codes", dan cantumkan balok serta kolomnya.
          en: The building's system has a concrete frame. Name SNI 2847 under "codes", and list its beams and columns.
        audited_by: [{kind: concrete_frame_member, link: building, when: "frame in ('OMF', 'IMF', 'SMF')"}]
      - kind: building
        when: steel_frame_x != 'none' or steel_frame_y != 'none' or made_of_x == 'steel' or made_of_y == 'steel'
        required:
          id: Sistem bangunan ini memiliki rangka baja. Sebutkan SNI 1729 pada "codes", dan cantumkan batang-batangnya.
          en: The building's system has a steel frame. Name SNI 1729 under "codes", and list its members.
        audited_by: [{kind: steel_member, link: building, when: role_unstated or resists_earthquake or building.steel_frame == 'none'}]
      - kind: building
        when: made_of_x == 'timber' or made_of_y == 'timber'
        required: {id: Tidak ada aturan yang memeriksa rangka kayu., en: No rule checks a timber frame.}

  other-systems:
    title: {id: Komponen dan pendetailan sistem tambahan, en: Members and detailing of the further systems}
    where:
      - kind: other_system
        when: not known_true(audited_here)
        required:
          id: Komponen sistem tambahan ini memerlukan faktor atau pendetailan tersendiri. Periksa dalam proyek lain, lalu kecualikan di sini.
          en: The members of this further system need factors or detailing of their own. Check it in another project, and exclude it here.
      - kind: building
        when: adds_walls('special') or adds_walls('ordinary')
        required:
          id: Sistem tambahan memiliki dinding beton. Cantumkan dindingnya, dengan wall_type sistem itu.
          en: A further system has concrete walls. List them, with that system's wall_type.
        audited_by: [{kind: concrete_wall, link: building, when: wall_class == 'special' or wall_class == 'ordinary'}]
        unless: [{kind: concrete_wall, link: building, when: wall_class == 'ordinary' and building.adds_walls('special')}]
      - kind: building
        when: adds_concrete_frame('OMF') or adds_concrete_frame('IMF') or adds_concrete_frame('SMF')
        required:
          id: Sistem tambahan memiliki rangka beton. Isi concrete_frame setiap balok dan kolom dengan rangka sistem itu, atau "none".
          en: A further system has a concrete frame. Give every beam and column that system's concrete_frame, or "none".
        audited_by: [{kind: concrete_frame_member, link: building, when: building.adds_concrete_frame(frame)}]
        unless:
          - kind: concrete_frame_member
            link: building
            when: (frame == 'none' and not given(concrete_frame)) or (frame in ('OMF', 'IMF') and not building.adds_concrete_frame(frame))
      - kind: building
        when: >
          adds_steel_frame('OMF') or adds_steel_frame('IMF') or adds_steel_frame('SMF') or adds_steel_frame('OCBF')
          or adds_steel_frame('SCBF')
        required:
          id: Sistem tambahan memiliki rangka baja. Isi seismic_role setiap batang baja, dan seismic_frame sistem itu pada batang-batangnya.
          en: A further system has a steel frame. Give every steel member its seismic_role, and that system's members its seismic_frame.
        audited_by:
          - kind: steel_member
            link: building
            when: resists_earthquake and (seismic_role == 'brace' or seismic_frame in ('OMF', 'IMF', 'SMF'))
        unless:
          - kind: steel_member
            link: building
            when: role_unstated or (resists_earthquake and not building.adds_steel_frame(seismic_frame))

  discontinuous-supports:
    title: {id: Pendukung dinding atau rangka tak menerus, en: Supports of discontinuous walls or frames}
    where:
      - kind: building
        when: supports_marked and (out_of_plane_offset or in_plane_offset)
        required:
          id: Bangunan ini memiliki dinding atau rangka tak menerus. Cantumkan komponen pendukungnya, dengan needs_overstrength.
          en: The building has a discontinuous wall or frame. List the members that carry it, with needs_overstrength.
        audited_by:
          - {kind: steel_member, link: building, when: needs_overstrength}
          - {kind: concrete_frame_member, link: building, when: needs_overstrength}
          - {kind: concrete_wall, link: building, when: needs_overstrength}

  drifting-members:
    title:
      id: Batang baja di luar sistem seismik pada simpangan desain
      en: Steel members outside the seismic system, at the design drift
    where:
      - kind: steel_member
        when: role_known and seismic_role == 'none' and building.SDC in ('D', 'E', 'F')
        audited_by: [{kind: drifting_member}]

  seismic-steel:
    title: {id: Pendetailan seismik rangka baja, en: Seismic detailing of the steel frame}
    part_of: frame
    where:
      - kind: building
        when: steel_frame_x != 'none' or steel_frame_y != 'none'
        required:
          id: >
            Faktor R sistem ini hanya berlaku bila rangka bajanya didetail untuk gempa. Isi seismic_role setiap batang, dan
            pastikan "codes" menyebut SNI 7860 (SNI 1729:2002 memiliki ketentuannya sendiri).
          en: >
            This system's R holds only for a steel frame that is detailed for earthquakes. Give each member its seismic_role, and
            see that "codes" names SNI 7860 (SNI 1729:2002 has provisions of its own).
        audited_by: [{kind: steel_member, link: building, when: resists_earthquake}]
        unless: [{kind: steel_member, link: building, when: role_unstated}]
      - {kind: steel_member, checks: [seismic.standard, seismic.role]}

  steel-joints:
    title: {id: Joint balok-kolom rangka momen baja, en: Beam-to-column joints of the steel moment frame}
    part_of: seismic-steel
    where:
      - kind: building
        when: steel_joints_x or steel_joints_y
        required:
          id: Sistem bangunan ini memiliki rangka momen baja menengah atau khusus. Cantumkan jointnya sebagai moment_joint.
          en: The building's system has an intermediate or special steel moment frame. List its joints as moment_joint.
        audited_by: [{kind: moment_joint, link: column.building, when: audited}]
      - {kind: steel_member, checks: [seismic.joints, seismic.hinges, seismic.web-joint]}

  braces:
    title: {id: Bresing, en: Braces}
    part_of: frame
    where:
      - kind: building
        when: braced_x or braced_y
        required:
          id: Sistem bangunan ini memiliki bresing. Cantumkan bresingnya, dengan seismic_role "brace".
          en: The building's system has braces. List them, with the seismic_role "brace".
        audited_by: [{kind: steel_member, link: building, when: seismic_role == 'brace'}]
      - kind: steel_member
        when: brace_passed_over
        required:
          id: >
            Dalam model, batang ini adalah bresing rangka, tetapi ia tidak diperiksa sebagai bresing. Beri ia seismic_role
            "brace". Bila ia tidak memikul gempa, kesampingkan baris ini beserta alasannya.
          en: >
            In the model this member braces the frame, but it is not checked as a brace. Give it the seismic_role "brace".
            If it carries no earthquake, waive this row and give the reason.
      - kind: building
        when: steel_frame_x == 'EBF' or steel_frame_y == 'EBF'
        required:
          id: Rangka dengan bresing eksentris meleleh pada elemen perangkainya. Cantumkan elemen itu, dengan seismic_role "link".
          en: An eccentrically braced frame yields in its links. List them, with the seismic_role "link".
        audited_by: [{kind: steel_member, link: building, when: seismic_role == 'link'}]

  brace-forces:
    title:
      id: Perbandingan geser panel yang diketik untuk ikatan angin dengan geser dasar bangunan
      en: Comparison of the braces' typed panel shears with the building's base shear
    # No bound holds, since nothing tells a brace's storey or how many panels share that storey's shear.
    where: [{kind: tension_brace, when: given(panel_shear) and given(building)}]

  concrete-joints:
    title: {id: Joint balok-kolom rangka beton, en: Beam-column joints of the concrete frame}
    part_of: frame
    where:
      - kind: building
        when: concrete_joints_x or concrete_joints_y
        required:
          id: Sistem bangunan ini memiliki rangka momen beton menengah atau khusus. Cantumkan jointnya sebagai concrete_joint.
          en: The building's system has an intermediate or special concrete moment frame. List its joints as concrete_joint.
        audited_by: [{kind: concrete_joint, link: column.building, when: audited}]
      - {kind: concrete_column, checks: [seismic.joints, seismic.joint-ties, seismic.joint-hoops, joints]}

  walls:
    title: {id: Dinding struktural, en: Structural walls}
    where:
      - kind: building
        when: made_of_x == 'concrete wall' or made_of_y == 'concrete wall'
        required: {id: "Sistem bangunan ini memiliki dinding beton, dan dinding itu belum diperiksa.", en: "The building's system has concrete walls, and they are not checked."}
        audited_by: [{kind: concrete_wall, link: building}]
      - kind: building
        when: other_walls_x or other_walls_y
        required: {id: Tidak ada aturan yang memeriksa dinding sistem ini., en: No rule checks the walls of this system.}
      - kind: model_contents
        when: walls or steepest_area > 60 deg
        required: {id: "Model ini memiliki dinding, dan dinding itu belum diperiksa.", en: "The model has walls, and they are not checked."}
        audited_by: &walls [{kind: concrete_wall}]
      - kind: model_contents
        when: unplaced_areas
        required:
          id: Model ini memiliki objek area yang mungkin berupa dinding. Ekspor juga konektivitas area dan koordinat titiknya.
          en: The model has area objects that may be walls. Export their connectivity and the joints' coordinates too.
        audited_by: *walls
      - {kind: concrete_wall, checks: [scope, bars, shear-limit]}
      - {kind: coupling_beam, checks: [scope, bars, shear-limit]}

  unlabelled-walls:
    title: {id: Dinding model yang tidak berlabel pilar atau spandrel, en: Walls of the model that have no pier or spandrel label}
    part_of: walls
    where:
      - kind: model_contents
        when: unlabelled_walls
        required:
          id: Sebagian dinding model ini bukan bagian dari pilar atau spandrel, sehingga gayanya tidak diekspor. Beri label pada dinding itu.
          en: Some walls of the model belong to no pier or spandrel, so their forces are not exported. Give them labels.

  other-walls:
    title: {id: Dinding model yang tidak dicantumkan, en: Walls of the model that are not listed}
    part_of: walls
    # SAP2000 has no piers, so nothing shows whether the walls that the engineer lists are all of the model's.
    where:
      - kind: model_contents
        when: walls or unplaced_areas or steepest_area > 60 deg
        audited_by: [{kind: concrete_wall, when: exported}]

  wall-details:
    title:
      id: "Pengangkuran tulangan horizontal dinding, tulangan di sekitar bukaan, dan joint konstruksi"
      en: "Anchorage of the walls' horizontal bars, bars round openings, and construction joints"
    part_of: walls
    where: [{kind: concrete_wall, when: described}]

  links:
    title: {id: "Kabel, tendon, link dan solid dalam model", en: "The model's cables, tendons, links and solids"}
    where:
      - kind: model_contents
        when: links
        required:
          id: Model ini memiliki kabel, tendon, link atau solid. Tidak ada aturan yang memeriksanya.
          en: The model has cables, tendons, links or solids. No rule checks them.

  foundations:
    title: {id: Fondasi, en: Foundations}
    where:
      - {kind: frame_forces, audited_by: &foundations [{kind: concrete_foundation}, {kind: foundation}]}
      - {kind: building, audited_by: *foundations}
      - {kind: concrete_foundation, checks: [scope]}
      - {kind: foundation, checks: [edition]}
      - {kind: tie_beam, checks: [edition]}
  other-foundations:
    title: {id: Fondasi dan sloof yang tidak dicantumkan, en: Foundations and tie beams that are not listed}
    part_of: foundations
    where: [{kind: foundation}]
  foundation-overstrength:
    title: {id: Fondasi terhadap kombinasi dengan kuat lebih, en: Foundations under the combinations with overstrength}
    part_of: foundations
    where:
      - kind: foundation
        when: building.foundations_take_overstrength and not needs_overstrength
        required:
          id: >
            SNI 1726:2019 pasal 4.2.1 dan 7.1.5 mensyaratkan kombinasi dengan Ω0 untuk fondasi. Isi needs_overstrength. Bila gayanya
            sudah memuat Ω0, kecualikan bagian ini.
          en: >
            SNI 1726:2019, 4.2.1 and 7.1.5, asks for the combinations with Ω0 on foundations. Give needs_overstrength. If the forces
            already hold Ω0, exclude this part.
  foundation-sway:
    title: {id: Pembesaran momen orde pertama pada fondasi akibat goyangan, en: Magnification of the foundations' first-order moments by sway}
    part_of: foundations
    where:
      - kind: foundation
        when: first_order
        required: &first_order
          id: >
            Gaya fondasi berasal dari analisis orde pertama, dan tidak diperbesar untuk goyangan. Berikan gaya dari analisis P-delta.
            Bila bangunan tidak bergoyang, kecualikan bagian ini dengan alasan itu.
          en: >
            The foundations' forces come from a first-order analysis, and are not magnified for sway. Give the forces of a P-delta
            analysis. If the building does not sway, exclude this part for that reason.
      - {kind: combined_footing, when: second_member_first_order, required: *first_order}
  ground:
    title: {id: Penurunan dan likuefaksi, en: Settlement and liquefaction}
    where: [{kind: foundation}]
  piles:
    title: {id: Kekuatan dan pendetailan badan tiang, en: Strength and detailing of the piles themselves}
    where: [{kind: pile_cap}]
  connections:
    title: {id: Sambungan baja yang tidak dicantumkan, en: Steel connections that are not listed}
    where: [{kind: steel_member}]
  slabs:
    title: {id: Pelat lantai yang tidak dicantumkan, en: Floor slabs that are not listed}
    where: [{kind: concrete_frame_member}, {kind: building}, {kind: model_contents}]
  laps:
    title:
      id: "Sambungan lewatan, penyaluran dan pemutusan tulangan yang panjangnya tidak diberikan"
      en: "Laps, anchorage and cut-off of bars whose lengths are not given"
    where: [{kind: reinforced_concrete}]
  earth-cover:
    title:
      id: Selimut untuk beton yang dicor langsung di tanah, bila paparannya tidak diberikan
      en: Cover for concrete cast against earth, where no exposure is given
    # A member that shows some sign of lying on the ground is asked about instead.
    where: [{kind: reinforced_concrete, when: given(cover) and not given(exposure) and exposure == 'interior' and not may_lie_on_ground}]
  cores:
    title: {id: Komponen yang betonnya diuji, en: Members whose concrete was tested}
    where:
      - kind: concrete_survey
        when: purpose == 'evaluation'
        required:
          id: Tidak ada komponen yang memakai hasil uji zona ini. Isi survey pada komponen-komponennya.
          en: No member uses the tests of this zone. Give its members their survey.
        audited_by: [{kind: reinforced_concrete, link: survey}]
  untested-concrete:
    title: {id: Beton yang tidak diuji pada struktur eksisting, en: Untested concrete in an existing structure}
    where:
      - kind: concrete_survey
        when: purpose == 'evaluation'
        required:
          id: Ada balok, kolom, pelat atau dinding yang masih memakai mutu beton dari gambar. Isi survey pada komponen itu, atau kecualikan dengan alasannya.
          en: Some beams, columns, slabs or walls still have the concrete of the drawings. Give them their survey, or exclude them with a reason.
        audited_by: [{kind: concrete_survey}]
        unless: [{kind: concrete_member, when: not given(survey)}, {kind: concrete_slab, when: not given(survey)}]
  seismic-assessment:
    title:
      id: Evaluasi seismik menurut SNI 9273 atau SNI 9274 (struktur eksisting hanya dievaluasi kekuatannya)
      en: Seismic assessment to SNI 9273 or SNI 9274 (the existing structure has only a strength evaluation)
    where: [{kind: reinforced_concrete, when: existing}]
  diaphragms:
    title: {id: Diafragma dan kolektor, en: Diaphragms and collectors}
    where:
      - {kind: frame_forces, audited_by: &diaphragms [{kind: floor_part}]}
      - {kind: building, audited_by: *diaphragms}
  other-diaphragms:
    title: {id: Diafragma dan kolektor yang tidak dicantumkan, en: Diaphragms and collectors that are not listed}
    part_of: diaphragms
    where: [{kind: floor_part}]
  nonstructural:
    title:
      id: "Elemen nonstruktural, angkur dinding dan pengikat yang tidak dicantumkan"
      en: "Non-structural parts, wall anchors and ties that are not listed"
    where: [{kind: building}]
  earthquake:
    title: {id: "Beban gempa, sistem dan simpangan (SNI 1726)", en: "Earthquake loads, system and drift (SNI 1726)"}
    where:
      - {kind: frame_forces, audited_by: [{standard: sni-1726}]}
      - {kind: building, audited_by: [{standard: sni-1726}]}
  loads:
    title: {id: Beban dan kombinasinya (SNI 1727), en: Loads and their combinations (SNI 1727)}
    where:
      - {kind: frame_forces, audited_by: [{standard: sni-1727}]}
      - {kind: building, audited_by: [{standard: sni-1727}]}
      # Naming the standard audits nothing while the forces come only as factored rows.
      - {kind: frame_forces, audited_by: [{kind: load_case}, {kind: load_combination}, {kind: floor_load}, {kind: wind_load}]}
  slab-live-loads:
    title:
      id: Beban hidup pelat terhadap huniannya, bila bebannya dipakai seperti yang diberikan
      en: The live load of slabs against their occupancy, where the load was taken as given
    part_of: loads
    where: [{kind: concrete_slab, when: given(live_load) and not given(floor_load)}]
  cladding:
    title: {id: Angin pada komponen dan klading, en: Wind on components and cladding}
    part_of: loads
    where:
      - {kind: wind_load, audited_by: [{kind: cladding, when: given(wind)}]}
      - {kind: purlin, when: not given(wind)}

# Keys that cannot both be true, or that may be misread together. The review goes on, but a contradiction holds a pass back.
format: 1
source: {publication: steel-detail-advisor, clause: the meanings of the input keys, evidence: primary}

rules:
  - id: INPUT-ground-cap
    title: A flush weld with a cap
    when:
      - {type: [butt_weld, trough_splice, tube_splice], ground: true, cap_ratio: {over: 0}}
      - {type: butt_weld, ground: true, cap_height: {over: 0}}
    then: &contradiction {finding: warning, topic: input, holds_back: true}
    reason: The weld is said to be ground flush, and also to have a cap. Leave out the one that is not true.
    examples: [{type: butt_weld, ground: true, cap_height: 5}]

  - id: INPUT-throat-ratio
    title: The given throat over that of the given leg
    then: {value: throat_over_leg, formula: weld_throat * sqrt(2) / weld_leg}
    reason: The throat of a fillet with equal legs is its leg over the root of two.
    examples: [{type: cruciform, weld_leg: 10, weld_throat: 5, gives: 0.7071}]

  - id: INPUT-throat-leg
    title: A throat and a leg of two different fillets
    when: {throat_over_leg: [{under: 0.97}, {over: 1.3}]}
    then: *contradiction
    reason: A fillet with a leg of {weld_leg} does not have a throat of {weld_throat}. Give one of the two.
    examples: [{type: cruciform, weld_leg: 10, weld_throat: 5}]

  - id: INPUT-bolt-ratio
    title: Diameter of the bolt over that of its hole
    when: {type: bolted_joint}
    then: {value: bolt_over_hole, formula: diameter / hole_diameter}
    reason: A bolt must pass through its hole.
    examples: [{type: bolted_joint, diameter: 20, hole_diameter: 22, gives: 0.9091}]

  - id: INPUT-bolt-hole
    title: A bolt larger than its hole
    when: {bolt_over_hole: {over: 1}}
    then: *contradiction
    reason: A bolt of {diameter} does not pass through a hole of {hole_diameter}.
    examples: [{type: bolted_joint, diameter: 24, hole_diameter: 22}]

  - id: INPUT-bolt-clearance
    title: A hole far larger than its bolt
    when:
      - {bolt_over_hole: {under: 0.7}}
      - {type: bolted_joint, fastener: [slip_critical, pretensioned, fitted, snug, rivet], hole_diameter: {over: 50}}
    then: *contradiction
    reason: >-
      A hole of {hole_diameter} is too large for the bolts that the categories of a joint cover, even as an oversize
      hole. Describe a cut-out as a hole, or say that the fastener is a pin (key: fastener).
    examples: [{type: bolted_joint, diameter: 16, hole_diameter: 30}]

  - id: INPUT-rim-ratio
    title: Edge distance over the hole's diameter
    when: {type: [hole, bolted_joint]}
    then: {value: edge_over_hole, formula: edge_distance / hole_diameter}
    reason: The edge distance is taken from the centre of the hole.
    examples: [{type: hole, hole_diameter: 20, edge_distance: 30, gives: 1.5}]

  - id: INPUT-hole-edge
    title: A hole that breaks through the edge
    when: {edge_over_hole: {up_to: 0.5}}
    then: *contradiction
    reason: A hole of {hole_diameter} whose centre is {edge_distance} from the edge breaks through it.
    examples: [{type: hole, hole_diameter: 22, edge_distance: 5}]

  - id: INPUT-reference-ratio
    title: The reference stress over the peak of the cycle
    when: {stress_max: {over: 0}}
    then: {value: reference_over_peak, formula: reference_stress / stress_max}
    reason: The stress that goes with the reference temperature includes the permanent and the frequent load.
    examples: [{type: stud, stress_max: 100, reference_temperature: -10, reference_stress: 150, gives: 1.5}]

  - id: INPUT-reference-stress
    title: A reference stress far under the peak of the cycle
    when: {reference_over_peak: {under: 0.75}}
    then: *contradiction
    reason: The plate reaches {stress_max} in every cycle, so its toughness cannot be read at {reference_stress}.
    examples: [{type: stud, stress_max: 300, reference_temperature: -10, reference_stress: 20}]

  - id: INPUT-tension-compression
    title: A design tension on a plate that stays in compression
    when: {force: present, stress_max: {up_to: 0}}
    then: {finding: warning, topic: input}
    reason: The plate has a design tension of {force}, and yet its stress is said never to be tensile. Check the signs.
    examples: [{type: plain, force: 600, stress_max: -10, stress_min: -210}]

  - id: INPUT-scallop-web
    title: A scallop as high as its web
    when: {hole_share: {from: 1}}
    then: *contradiction
    reason: The scallop is at least as high as the web of {web_height} that it is cut in.
    examples: [{type: scallop, radius: 35, web_height: 30}]

  - id: INPUT-gap-overlap
    title: Braces with both a gap and an overlap
    when: [{type: truss_node, joint: gap, overlap: present}, {type: truss_node, joint: overlap, gap: present}]
    then: *contradiction
    reason: The braces are said both to overlap and to have a gap between them.
    examples: [{type: truss_node, joint: gap, overlap: 0.5}]

  - id: INPUT-critical-low
    title: A fracture-critical member of low consequence
    when: {fracture_critical: true, consequence: low, gamma_mf: none}
    then: *contradiction
    reason: The member's failure would bring the structure down, and yet its consequence is given as low.
    examples: [{type: stud, fracture_critical: true, consequence: low}]

  - id: INPUT-edge-ratio-lap
    title: Leg of the fillet over the thickness of the lapping plate that is checked
    when: {type: lap_joint, part: lap_plate}
    then: {value: leg_over_edge, formula: weld_leg / thickness}
    reason: The fillets of a lap joint sit on the edge of the lapping plate.
    examples: [{type: lap_joint, part: lap_plate, weld_leg: 6, thickness: 12, gives: 0.5}]

  - id: INPUT-edge-ratio-main
    title: Leg of the fillet over the thickness of the other plate
    when: {type: lap_joint, part: main_plate}
    then: {value: leg_over_edge, formula: weld_leg / attachment_thickness}
    reason: The fillets of a lap joint sit on the edge of the lapping plate.
    examples: [{type: lap_joint, part: main_plate, weld_leg: 6, attachment_thickness: 12, gives: 0.5}]

  - id: INPUT-leg-edge
    title: A fillet larger than the edge that it sits on
    when: {leg_over_edge: {over: 1, up_to: 1.5}}
    then: {finding: warning, topic: input}
    reason: >-
      A leg of {weld_leg} is more than the lapping plate is thick. Only at the heel of an angle or a channel can it have
      its full throat.
    examples: [{type: lap_joint, part: lap_plate, weld_leg: 8, thickness: 6}]

  - id: INPUT-leg-far-over-edge
    title: A fillet far larger than the edge that it sits on
    when: {leg_over_edge: {over: 1.5}}
    then: *contradiction
    reason: A leg of {weld_leg} cannot be laid on so thin an edge, and its throat is not there to be counted.
    examples: [{type: lap_joint, part: lap_plate, weld_leg: 18, thickness: 6}]

  - id: INPUT-lap-weld-ratio
    title: Length of a lap's fillets over that of the edges that they could run along
    when: {type: lap_joint}
    then: {value: weld_over_edges, formula: weld_length / (4 * length + 2 * width)}
    reason: Two lapping parts have four sides and two ends between them.
    examples: [{type: lap_joint, length: 200, width: 100, weld_length: 400, gives: 0.4}]

  - id: INPUT-lap-weld
    title: More weld than the lap has room for
    when: {weld_over_edges: {over: 2}}
    then: *contradiction
    reason: A lap of {length} has no room for {weld_length} of fillet, even with slots in it.
    examples: [{type: lap_joint, length: 60, width: 400, weld_length: 10000}]

  - id: INPUT-radius-ratio
    title: End radius over the length of the attachment
    when: {type: [longitudinal_attachment, edge_attachment]}
    then: {value: radius_over_length, formula: end_radius / length}
    reason: The radius is cut from the attachment.
    examples: [{type: edge_attachment, end_radius: 150, length: 300, gives: 0.5}]

  - id: INPUT-radius
    title: An end radius far longer than its attachment
    when: {radius_over_length: {over: 4}}
    then: {finding: warning, topic: input}
    reason: An attachment of {length} can hardly be cut to a radius of {end_radius}. Check both against the drawing.
    examples: [{type: edge_attachment, end_radius: 610, length: 60}]

  - id: INPUT-force-ratio
    title: The design tension over that of the cycle's peak
    when: {stress_max: {over: 0}}
    then: {value: force_over_peak, formula: 1000 * force / (net_area * stress_max)}
    reason: The design tension includes all the load of the cycle, and more.
    examples: [{type: plain, width: 200, thickness: 20, force: 800, stress_max: 100, gives: 2}]

  - id: INPUT-force
    title: A design tension far under that of the cycle's peak
    when: {force_over_peak: {under: 0.1}}
    then: *contradiction
    reason: A tension of {force} is under a tenth of what a stress of {stress_max} implies. Was another unit meant?
    examples: [{type: plain, width: 200, thickness: 20, force: 1, stress_max: 200}]

  - id: INPUT-age-ratio
    title: The age over the design life
    then: {value: age_over_life, formula: age / design_life}
    reason: The design life counts from the opening.
    examples: [{type: stud, age: 30, design_life: 60, gives: 0.5}]

  - id: INPUT-age
    title: A structure older than its design life
    when: {age_over_life: {over: 1}}
    then: *contradiction
    reason: The design life counts from the opening, and is over. Give the age that the structure must now reach.
    examples: [{type: stud, age: 60, design_life: 20}]

  - id: INPUT-age-alone
    title: An age beside a loading that has no period
    when: {age: {over: 0}, design_life: none, cycles_per_day: none, history_period: none, adtt: none, bridge_span: none}
    then: {finding: warning, topic: input}
    reason: >-
      The loading is taken as that of the whole life, and the fixes take the detail as new. To have its age counted,
      give the years that the loading is for (key: design_life).
    examples: [{type: stud, age: 60}]

  - id: INPUT-age-crack
    title: The cycles of a crack in a structure with an age
    when: {crack_depth: present, age: {over: 0}, design_life: present, cycles_per_day: none, history_period: none, adtt: none}
    then: {finding: warning, topic: input}
    reason: >-
      The cycles are taken as those of the whole design life, so the crack must last only those after today.
      If they are all still to come, leave the age out.
    examples: [{type: stud, crack_depth: 3, age: 60, design_life: 100}]

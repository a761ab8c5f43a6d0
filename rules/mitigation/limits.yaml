# What a shop could not build. Each rule reads the detail as a fix would leave it. The limits are ours, and no code's.
format: 1
source: {publication: steel-detail-advisor, clause: limits on fixes, evidence: primary}

rules:
  - id: LIMIT-leg-on-edge
    title: A fillet on the edge of a plate
    when: {leg_over_edge: {over: 1}}
    then: {bars: [weld_leg], unless_shown: true}
    reason: A fillet cannot be larger than the edge that it sits on.
    examples: [{type: lap_joint, part: lap_plate, weld_leg: 8, thickness: 6}]

  - id: LIMIT-leg-ratio
    title: Size of a fillet over the thickness of the plate that it joins
    when: {type: [cruciform, runway_web, tube_splice, tube_end]}
    then: {value: leg_over_plate, formula: weld_leg / thickness}
    reason: The plate limits the size of weld that is worth laying on it.
    examples: [{type: cruciform, weld_leg: 10, thickness: 20, gives: 0.5}]

  - id: LIMIT-leg-ratio-web
    title: Size of a fillet over the thickness of the web that it joins
    when: {type: longitudinal_weld}
    then: {value: leg_over_plate, formula: weld_leg / web_thickness}
    reason: The web limits the size of weld that is worth laying on it.
    examples: [{type: longitudinal_weld, weld_leg: 6, web_thickness: 12, gives: 0.5}]

  - id: LIMIT-leg-ratio-trough
    title: Size of a fillet of a given throat over the wall that it joins
    when: {type: [trough_weld, rib_crossing]}
    then: {value: leg_over_plate, formula: sqrt(2) * weld_throat / thickness}
    reason: The wall limits the size of weld that is worth laying on it.
    examples: [{type: trough_weld, weld_throat: 6, thickness: 6, gives: 1.414}]

  - id: LIMIT-leg
    title: A fillet out of proportion to its plate
    when: {leg_over_plate: {over: 2}}
    then: {bars: [weld_leg, weld_throat]}
    reason: A leg of over twice the thickness would distort the plate or burn through it.
    examples: [{type: tube_splice, weld_leg: 14, thickness: 6}]

  - id: LIMIT-bolt
    title: A hole too large for a bolt
    when: {type: hole, hole_diameter: {over: 42}}
    then: {bars: [pretensioned]}
    reason: The largest pretensioned bolts in ordinary use are M36 and 1 1/2 in.
    examples: [{type: hole, hole_diameter: 150}]

  - id: LIMIT-bolted-joint
    title: Holes too large for preloaded bolts
    when: {type: bolted_joint, hole_diameter: {over: 42}}
    then: {bars: [fastener]}
    reason: The largest pretensioned bolts in ordinary use are M36 and 1 1/2 in.
    examples: [{type: bolted_joint, hole_diameter: 150}]

  - id: LIMIT-reamer
    title: A hole too large to ream
    when: {type: hole, hole_diameter: {over: 50}}
    then: {bars: [hole_making]}
    reason: A cut-out is flame-cut or machined, and its edge is ground.
    examples: [{type: hole, hole_diameter: 150}]

  - id: LIMIT-radius
    title: A radius longer than its attachment
    when: [{radius_over_length: {over: 1}}, {type: edge_attachment, radius_over_length: {over: 0.5}}]
    then: {bars: [end_radius, length]}
    reason: The attachment is too short to be cut to such a radius at both of its ends.
    examples: [{type: edge_attachment, end_radius: 600, length: 300}]

  - id: LIMIT-arcs-ratio
    title: The run of both end radii over the length of the attachment
    when: {type: longitudinal_attachment}
    then:
      value: arcs_over_length
      formula: 2 * sqrt(end_radius^2 - max(end_radius - attachment_height, 0)^2) / length
    reason: Each arc runs along the plate until it has risen to the attachment's height, or has turned upright.
    examples: [{type: longitudinal_attachment, end_radius: 160, attachment_height: 40, length: 200, gives: 1.058}]

  - id: LIMIT-arcs
    title: End radii that would meet
    when: {arcs_over_length: {over: 1}}
    then: {bars: [end_radius, length], unless_shown: true}
    reason: The two arcs would meet before they reach the attachment's height.
    examples: [{type: longitudinal_attachment, end_radius: 160, attachment_height: 40, length: 200}]

  - id: LIMIT-slopes-ratio
    title: The run of both sloped ends over the length of the attachment
    when: {type: longitudinal_attachment, end_angle: {up_to: 60}}
    then: {value: slopes_over_length, formula: 2 * attachment_height * (57.3 / end_angle - end_angle / 168) / length}
    reason: Each slope runs for the height over the tangent of its angle, which the bracket gives to within 4 %.
    examples: [{type: longitudinal_attachment, end_angle: 30, attachment_height: 100, length: 200, gives: 1.732}]

  - id: LIMIT-slopes
    title: Sloped ends that would meet
    when: {slopes_over_length: {over: 1}}
    then: {bars: [end_angle, length]}
    reason: The two slopes would meet before they reach the attachment's height.
    examples: [{type: longitudinal_attachment, end_angle: 30, attachment_height: 100, length: 200}]

  - id: LIMIT-scallop-web
    title: A scallop too large for its web
    when: {hole_share: {over: 0.4}}
    then: {bars: [radius, scallop_radius]}
    reason: The scallop would take most of the web that is left to carry the shear.
    examples: [{type: scallop, radius: 50, web_height: 100}]

  - id: LIMIT-scallop-bracket-ratio
    title: Size of a scallop over the length of its bracket
    when: {type: bracket}
    then: {value: scallop_over_length, formula: scallop_radius / length}
    reason: The scallop is cut from the bracket's welded edge.
    examples: [{type: bracket, scallop_radius: 35, length: 100, gives: 0.35}]

  - id: LIMIT-scallop-bracket
    title: A scallop too large for its bracket
    when: {scallop_over_length: {over: 0.5}}
    then: {bars: [scallop_radius, length]}
    reason: Less than half of the bracket's edge would be left to weld.
    examples: [{type: bracket, scallop_radius: 35, length: 60}]

  - id: LIMIT-crack
    title: Finishing a detail that has a crack
    when: {crack_depth: present}
    then: {bars: [treatment, ground, scallop_ground, edge, hole_making, pretensioned, fastener, ndt]}
    reason: Grinding, peening, reaming and bolting delay the start of a crack, and do not remove one that is there.
    examples: [{type: stud, crack_depth: 3}]

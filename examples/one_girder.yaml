codes: [en1993]
defaults: {steel: S355J2, assessment: safe_life, consequence: high, member: G1, plate: bottom_flange}
members:
  - id: G1
    spans: [32 m]
    top_flange: [500, 30]
    web: [1600, 14]
    bottom_flange: [700, 40]
    vehicle: flm3
    lorries_per_year: 500000
    lorry_weight: 445
    distribution: 0.55
details:
  - {id: stiffeners, type: transverse stiffener, length: 30, station: 2 m, end_station: 30 m, repeat_spacing: 4 m}
  - {id: splice, type: flange splice, section: plate, sides: 2, ndt: true, run_off_tabs: true, ground: true, station: 12 m}

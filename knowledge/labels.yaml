# What a note or a page calls an input key or a value, where its name with spaces would not do.
adtt: trucks a day
adtt_at_opening: trucks a day at the opening
adtt_limit: most trucks a day
bridge_region: region
bridge_span: critical length
cycles_per_day: cycles a day
dff: design fatigue factor
fu: tensile strength
fy: yield strength
gamma_ff: partial factor on the range
gamma_mf: partial factor on strength
includes_kt: range includes Kt
kf: Kf
kt: Kt
lambda_factor: lambda
lorries_per_year: lorries a year
ndt: tested (NDT)
paris_c: Paris constant
paris_m: Paris exponent
shear_span: critical length for shear
stop_starts: stops and starts
stress_max: highest stress
stress_min: lowest stress
stress_to_en1993_2: stress to EN 1993-2
unread_columns: unread cells
vb_over_m: V b / M
weibull_range: largest Weibull range
weibull_shape: Weibull shape

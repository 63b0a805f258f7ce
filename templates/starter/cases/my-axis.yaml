# A design case to start from. Only `product` and a `cycle` with its `masses` are needed.
# Every value carries its unit. Any text may be given by language: {en: ..., nl: ..., fr: ...}

title: My first axis
document:
  number: CALC-0001
  revision: A
  # date: 2026-12-01          # default: today
  # customer:
  # project:
  # prepared_by:
  # checked_by:
  # approved_by:              # the sheet is a draft until this is given
languages: [en]               # en, nl, fr

# The reserves and allowances:
rules: standard
product: SBD30-100            # `hepco-calc products` lists them
# carriage: long
# cleanroom: true

axis:
  mounting: horizontal        # or inverted, wall, vertical
  length: 2.4 m
  supports: [200 mm, 2200 mm] # from the left end; or continuous
  start: 400 mm               # where the carriage is as the cycle begins
  masses:                     # x, y and z run from the centre of the carriage top
    tool: {mass: 30 kg, z: 80 mm}
    part: {mass: 10 kg, z: 150 mm}
  cycle:                      # it must end where it began
    - {move: 1.6 m, speed: 1 m/s, acceleration: 2 m/s²}
    - {dwell: 1 s}
    - {move: -1.6 m, time: 2 s, carries: [tool]}
  cycles_per_hour: 500
  emergency_stop: 10 m/s²
  fv: 2                       # 1 to 3.5: higher for speed, impact and vibration
  hours_per_week: 80
  required: 5 years           # or a distance, hours in motion, or 10e6 cycles
  max_deflection: L/2000      # or a length
  min_frequency: 20 Hz        # of the beam with its load

# drive:                      # every figure is yours: take them from the supplier
#   pulley_diameter: 64 mm
#   ratio: 5
#   efficiency: 90 %
#   motor: {inertia: 1.5 kg·cm², rated_torque: 1.3 Nm, peak_torque: 3.9 Nm, max_speed: 5000 rpm}

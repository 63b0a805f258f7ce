# The unit's ratings, the motor and the gearbox come from a catalogue. The length follows from the stroke.
title:
  en: Transfer axis from a catalogue of made-up figures
  nl: Transferas uit een catalogus met verzonnen waarden
  fr: Axe de transfert, d’après un catalogue de valeurs fictives
catalogue: catalogues/made-up.yaml
product: SBD15-60
axis:
  supports: continuous
  masses:
    gripper: {mass: 8 kg, z: 30 mm, name: {en: gripper, nl: grijper, fr: préhenseur}}
  cycle:
    - {move: 1.2 m, speed: 2 m/s, acceleration: 8 m/s²}
    - {dwell: 0.5 s}
    - {move: -1.2 m, speed: 1.5 m/s, acceleration: 6 m/s²}
    - {dwell: 1.5 s}
  hours_per_week: 16
  required: 2 years
drive: {motor: M400, gearbox: G60-5}

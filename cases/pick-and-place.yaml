# A gantry that chooses the supports of its lowest axis, and its own motors.
title:
  en: Pick-and-place gantry
  nl: Portaal voor het overzetten van dozen
  fr: Portique de prise et dépose
rules: standard
find: [supports, drive]
gantry:
  x:
    product: SBD30-100
    pair: 1.6 m
    length: 3 m
    start: 500 mm
    speed: 1.2 m/s
    acceleration: 2 m/s²
    max_deflection: 0.3 mm
    drive: {pulley_diameter: 64 mm}
  y:
    product: SBD30-100
    mounting: wall
    length: 1.9 m
    start: 450 mm
    offset: {x: 50 mm, y: -500 mm, z: 80 mm}
    speed: 0.8 m/s
    acceleration: 2 m/s²
    drive: {pulley_diameter: 64 mm}
  z:
    product: SBD20-80
    length: 1 m
    start: 300 mm
    offset: {x: 20 mm}
    speed: 0.6 m/s
    acceleration: 3 m/s²
    drive: {pulley_diameter: 48 mm}
  masses:
    gripper: {mass: 4 kg, z: -50 mm, name: {en: gripper, nl: grijper, fr: préhenseur}}
    carton: {mass: 6 kg, z: -200 mm, name: {en: carton, nl: doos, fr: carton}}
  cycle:
    - {move: {z: -400 mm}, carries: [gripper]}
    - {dwell: 0.3 s}
    - {move: {z: 400 mm}}
    - {move: {x: 2 m, y: 1 m}}
    - {dwell: 0.3 s}
    - {move: {x: -2 m, y: -1 m}, carries: [gripper]}
  hours_per_week: 40
  required: 3 years
notes:
  en: The pulleys are made up for this example.
  nl: De poelies zijn voor dit voorbeeld verzonnen.
  fr: Les poulies sont fictives dans cet exemple.

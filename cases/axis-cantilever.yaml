# The carriage is bolted to the machine, and the unit itself reaches out.
title:
  en: Cantilever axis that feeds a press
  nl: Uitkragende as voor de toevoer naar een pers
  fr: Axe en porte-à-faux pour l’alimentation d’une presse
product: SBD30-100
axis:
  moving: body
  length: 1 m
  start: 300 mm
  masses:
    gripper: {mass: 3 kg, x: 40 mm, name: {en: gripper, nl: grijper, fr: préhenseur}}
    blank: {mass: 2 kg, x: 120 mm, name: {en: blank, nl: platine, fr: flan}}
  cycle:
    - {move: 400 mm, time: 0.6 s}
    - {dwell: 0.3 s}
    - {move: -400 mm, time: 0.5 s, carries: [gripper]}
  cycles_per_hour: 900
  hours_per_week: 40
  required: 2 years
  max_deflection: 0.2 mm

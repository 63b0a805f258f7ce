# THK's worked example for its HSR35LA guide, which gives 7958.9 N and 20 600 km with g = 9.8 m/s².
title:
  en: Table on four carriages
  nl: Tafel op vier wagens
  fr: Table sur quatre chariots
decimal: point
product:
  name: THK HSR35LA
  source: THK, LM Guide catalogue
  guide_height: 0 mm
  ratings: {L1: 50.2 kN, L2: 50.2 kN}
  life_law: {basic_life: 50 km, max_load_factor: 1}
axis:
  carriages: 600 mm
  pair: 400 mm
  masses:
    work: {mass: 800 kg, x: 120 mm, y: 50 mm, z: 350 mm, name: {en: workpiece, nl: werkstuk, fr: pièce}}
    table: {mass: 500 kg, z: 200 mm, name: {en: table, nl: tafel, fr: table}}
  cycle:
    - {move: -1450 mm, speed: 0.5 m/s, acceleration: 10 m/s², deceleration: 3.333 m/s²}
    - {move: 1450 mm, speed: 0.5 m/s, acceleration: 10 m/s², deceleration: 3.333 m/s²}
  fv: 1.5
  weighting: distance

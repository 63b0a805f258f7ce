# Example 2 of "SBD Load Life Calculations".
title:
  en: Offset mass at low speed
  nl: Excentrische massa bij lage snelheid
  fr: Masse excentrée à faible vitesse
product: SBD30-100
life:
  mass: 40 kg
  offset: {x: 100 mm, y: 100 mm}
  motion: {speed: 0.2 m/s}
  fv: 1.5
  duty: 50 %
  hours_per_week: 40

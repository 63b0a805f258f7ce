# Example 1 of "SBD Load Life Calculations".
title:
  en: Centred mass at constant speed
  nl: Centrische massa bij constante snelheid
  fr: Masse centrée à vitesse constante
product: SBD20-80
life:
  mass: 150 kg
  motion: {speed: 0.5 m/s}
  fv: 2
  duty: 75 %
  hours_per_week: 40

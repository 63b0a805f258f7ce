# Example 3 of "SBD Load Life Calculations".
title:
  en: Raised mass with acceleration
  nl: Hooggeplaatste massa met versnelling
  fr: Masse surélevée avec accélération
product: SBD30-100
life:
  mass: 50 kg
  offset: {z: 150 mm}
  motion: {stroke: 4 m, speed: 2 m/s, acceleration: 2 m/s²}
  fv: 3
  duty: 60 %
  hours_per_week: 150
notes:
  en: The manufacturer’s example states fv = 2 but calculates with 3, the value used here.
  nl: Het voorbeeld van de fabrikant vermeldt fv = 2, maar rekent met 3. Die waarde is ook hier gebruikt.
  fr: L’exemple du fabricant annonce fv = 2, mais son calcul utilise 3, valeur retenue ici.

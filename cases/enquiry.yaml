# An enquiry: 30 kg over 2.5 m in 2 s. The unit, its supports and its motor are chosen.
rules: standard
find: [product, supports, drive]
product: SBD
axis:
  masses:
    load: {mass: 30 kg, z: 80 mm, name: {en: load, nl: last, fr: charge}}
  stroke: 2.5 m # out and back
  time: 2 s # one way
  pause: 1 s # at each end
  hours_per_week: 40
  required: 5 years
  max_deflection: 0.5 mm
drive: {pulley_diameter: 64 mm}
notes:
  en: The diameter of the pulley is made up for this example. Take the real one from the unit's data.
  nl: De poeliediameter is voor dit voorbeeld verzonnen. Neem de echte uit de gegevens van de unit.
  fr: Le diamètre de la poulie est fictif dans cet exemple. Prenez le vrai dans les données de l'unité.

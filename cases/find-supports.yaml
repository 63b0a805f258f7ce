# How many supports does a long track need under a carriage that travels?
title:
  en: Long track under a travelling carriage
  nl: Lange baan onder een rijdende wagen
  fr: Longue voie sous un chariot mobile
find: supports
product: HB25C
beam:
  length: 8 m
  loads:
    - name: {en: Cable tray, nl: Kabelgoot, fr: Chemin de câbles}
      uniform: 4 kg/m
  moving:
    name: {en: Wheel pair, nl: Wielpaar, fr: Paire de galets}
    loads: [{force: 60 kg}, {force: 60 kg, offset: 400 mm}]
  max_deflection: L/2000

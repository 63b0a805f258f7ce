# Your own section, fixed at both ends.
title:
  en: Steel cross member fixed at both ends
  nl: Tweezijdig ingeklemde stalen dwarsbalk
  fr: Traverse en acier encastrée aux deux extrémités
product:
  name: {en: Steel tube, nl: Stalen koker, fr: Tube en acier}
  E: 210 GPa
  Ixx: 120 cm4
  y_vertical: 40 mm
  mass_per_length: 7 kg/m
  allowable_stress: 160 MPa
beam:
  support: fixed
  span: 3 m
  load: 2 kN
  position: 2 m
  max_deflection: 1.5 mm

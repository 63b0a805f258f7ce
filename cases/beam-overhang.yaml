# A beam that reaches out beyond its supports.
title:
  en: Beam with a hoist on its overhang
  nl: Balk met een takel op het overstek
  fr: Poutre avec un palan en porte-à-faux
product: HB25
beam:
  length: 4 m
  supports: [0.5 m, 3.5 m]
  loads:
    - name: {en: Hoist with its load, nl: Takel met last, fr: Palan en charge}
      force: 2 kN
      at: 4 m
  max_deflection: L/1000

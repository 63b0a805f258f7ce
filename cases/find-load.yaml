# How much may this arm carry?
title:
  en: Greatest load on a cantilever arm
  nl: Grootste last op een uitkragende arm
  fr: Charge maximale sur un bras en porte-à-faux
find: load
product: HB25C
beam:
  support: cantilever
  span: 1200 mm
  bending: horizontal
  self_weight: none
  max_deflection: 1 mm

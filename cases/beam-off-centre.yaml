# A point load anywhere, with a uniform load.
title:
  en: Off-centre load with a cable tray
  nl: Last buiten het midden, met kabelgoot
  fr: Charge décentrée et chemin de câbles
product: HB25
beam:
  span: 5 m
  load: 300 kg
  position: 1.2 m
  uniform_load: 15 kg/m
  max_deflection: L/1500

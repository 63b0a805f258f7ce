# How heavy may the tool be?
title:
  en: Greatest mass under an inverted unit
  nl: Grootste massa onder een hangende unit
  fr: Masse maximale sous une unité en montage inversé
find: mass
product: SBD20-80
life:
  mounting: inverted
  offset: {x: 25 mm}
  motion: {speed: 30 m/min}
  required: 20000 h

# The worked example of "SBD Beam Deflection Calculations".
title:
  en: SBD unit with a load at mid-span
  nl: SBD-unit met een last in het midden
  fr: Unité SBD chargée à mi-portée
product: SBD30-100
beam:
  support: simply-supported
  span: 2000 mm
  load: 100 kg

# A design case to start from. Only `product` and one of `beam`, `life` and `steps` are needed.
# Every value carries its unit. Any text may be given by language: {en: ..., nl: ..., fr: ...}

title: My first axis
document:
  number: CALC-0001
  revision: A
  # date: 2026-12-01          # default: today
  # customer:
  # project:
  # prepared_by:
  # checked_by:
  # approved_by:              # the sheet is a draft until this is given
languages: [en]               # en, nl, fr

product: SBD30-100            # `hepco-calc products` lists them
# carriage: long
# cleanroom: true

beam:
  support: simply-supported   # or cantilever, or fixed (both ends)
  span: 2000 mm
  load: 50 kg                 # a mass or a force
  # position: 600 mm          # default: mid-span, or the tip
  # uniform_load: 5 kg/m
  max_deflection: L/1000      # or a length

life:
  mounting: horizontal        # or inverted, wall, vertical
  mass: 50 kg
  offset: {x: 0 mm, y: 0 mm, z: 100 mm}   # of the centre of mass, from the centre of the carriage top
  motion: {stroke: 1.6 m, speed: 1 m/s, acceleration: 2 m/s²}
  fv: 2                       # 1 to 3.5: higher for speed, impact and vibration
  duty: 60 %                  # the share of working time in motion
  hours_per_week: 80
  required: 5 years           # or a distance, or hours in motion

# A datasheet. Its tables and equations come from the program; the cases are its worked examples.
datasheet: hds2-beam-deflection
languages: [en, nl, fr]
cases:
  - ../cases/hds2-gantry.yaml

# A datasheet. Its tables and equations come from the program; the cases are its worked examples.
datasheet: sbd-beam-deflection
languages: [en, nl, fr]
cases:
  - ../cases/sbd-beam.yaml

# A datasheet. Its tables and equations come from the program; the cases are its worked examples.
datasheet: sbd-load-life
languages: [en, nl, fr]
cases:
  - ../cases/life-1-centred.yaml
  - ../cases/life-2-offset.yaml
  - ../cases/life-3-accelerating.yaml

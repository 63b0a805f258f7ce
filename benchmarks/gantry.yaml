# The gantry that the benchmark solves.
gantry:
  x: {product: SBD30-100, pair: 1.6 m, length: 3 m, supports: [200 mm, 1500 mm, 2800 mm], start: 500 mm,
      speed: 1.5 m/s, acceleration: 2 m/s², drive: {pulley_diameter: 64 mm}}
  y: {product: SBD30-100, mounting: wall, length: 1.9 m, start: 450 mm, offset: {x: 50 mm, y: -500 mm, z: 80 mm},
      speed: 1 m/s, acceleration: 2 m/s², drive: {pulley_diameter: 64 mm}}
  z: {product: SBD30-100, length: 0.9 m, start: 300 mm, offset: {x: 20 mm},
      speed: 0.8 m/s, acceleration: 3 m/s², drive: {pulley_diameter: 64 mm}}
  masses:                               # at the tool
    gripper: {mass: 8 kg, z: -50 mm}
    carton: {mass: 12 kg, z: -200 mm}
  cycle:
    - {move: {z: -400 mm}, carries: [gripper]}
    - {dwell: 0.3 s}
    - {move: {z: 400 mm}}
    - {move: {x: 2 m, y: 1 m}}
    - {dwell: 0.3 s}
    - {move: {x: -2 m, y: -1 m}, carries: [gripper]}
  hours_per_week: 80
  required: 3 years

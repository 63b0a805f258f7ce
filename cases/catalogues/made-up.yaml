# Every figure here is made up, to show the format. Use none of them for a real design.
source: Made up / verzonnen / fictif
products:
  SBD15-60:
    guide_height: 40 mm
    ratings: {L1: 9 kN, L2: 9 kN, Ms: 60 Nm, M: 50 Nm, Mv: 50 Nm}
    dead_length: 300 mm
    max_speed: 4 m/s
    max_acceleration: 30 m/s²
    drive: {pulley_diameter: 48 mm, moving_mass: 1 kg, friction: 0.02, drag: 15 N, inertia: 0.8 kg·cm², max_force: 500 N}
  TRACK-25:
    base: HB25
    family: TRACK
    guide_height: 40 mm
    ratings: {L1: 30 kN, L2: 30 kN, Ms: 3 kNm, M: 4 kNm, Mv: 4 kNm}
    life_law: {basic_life: 400 km, offset: 0.04, exponent: 3, max_load_factor: 1, fv: 1}
motors:
  M400:
    inertia: 0.5 kg·cm²
    rated_torque: 1.3 Nm
    peak_torque: 4 Nm
    rated_speed: 3000 rpm
    max_speed: 6000 rpm
    max_inertia_ratio: 15
    mass: 1.2 kg
    curve:
      - {speed: 3000 rpm, continuous: 1.3 Nm, peak: 4 Nm}
      - {speed: 6000 rpm, continuous: 0.6 Nm, peak: 1.8 Nm}
gearboxes:
  G60-5: {ratio: 5, efficiency: 96 %, inertia: 0.1 kg·cm², rated_torque: 40 Nm, peak_torque: 64 Nm, max_speed: 6000 rpm, mass: 0.9 kg}

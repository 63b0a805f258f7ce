# The motors that ship, in the format of a user's catalogue. Every figure is from its maker's own document.
# Masses, brake torques and torque curves were not read there, so they are asked of the user.
# The greatest inertia ratio of SGM7A is 10 or 5 by size; the lower stands here for all.
decimal: point
motors:
  SGM7J-A5A:
    {<<: &sgm7j {source: "Yaskawa, Σ-7-Series AC Servo Drive, Rotary Servomotor Product Manual, 4.2.2 (200 V)", rated_speed: 3000 rpm, max_speed: 6000 rpm},
     rated_torque: 0.159 Nm, peak_torque: 0.557 Nm, inertia: 0.0395 kg·cm², inertia_with_brake: 0.0475 kg·cm²}
  SGM7J-01A: {<<: *sgm7j, rated_torque: 0.318 Nm, peak_torque: 1.11 Nm, inertia: 0.0659 kg·cm², inertia_with_brake: 0.0739 kg·cm²}
  SGM7J-C2A: {<<: *sgm7j, rated_torque: 0.477 Nm, peak_torque: 1.67 Nm, inertia: 0.0915 kg·cm², inertia_with_brake: 0.0995 kg·cm²}
  SGM7J-02A: {<<: *sgm7j, rated_torque: 0.637 Nm, peak_torque: 2.23 Nm, inertia: 0.263 kg·cm², inertia_with_brake: 0.333 kg·cm²}
  SGM7J-04A: {<<: *sgm7j, rated_torque: 1.27 Nm, peak_torque: 4.46 Nm, inertia: 0.486 kg·cm², inertia_with_brake: 0.556 kg·cm²}
  SGM7J-06A: {<<: *sgm7j, rated_torque: 1.91 Nm, peak_torque: 6.69 Nm, inertia: 0.800 kg·cm², inertia_with_brake: 0.870 kg·cm²}
  SGM7J-08A: {<<: *sgm7j, rated_torque: 2.39 Nm, peak_torque: 8.36 Nm, inertia: 1.59 kg·cm², inertia_with_brake: 1.77 kg·cm²}
  SGM7A-15A:
    {<<: &sgm7a {source: "Yaskawa, Σ-7-Series AC Servo Drive, Rotary Servomotor Product Manual, 5.2.4 (200 V)", rated_speed: 3000 rpm, max_inertia_ratio: 5},
     rated_torque: 4.90 Nm, peak_torque: 14.7 Nm, inertia: 2.00 kg·cm², inertia_with_brake: 2.25 kg·cm²}
  SGM7A-20A: {<<: *sgm7a, rated_torque: 6.36 Nm, peak_torque: 19.1 Nm, inertia: 2.47 kg·cm², inertia_with_brake: 2.72 kg·cm²}
  SGM7A-25A: {<<: *sgm7a, rated_torque: 7.96 Nm, peak_torque: 23.9 Nm, inertia: 3.19 kg·cm², inertia_with_brake: 3.44 kg·cm²}
  SGM7A-30A: {<<: *sgm7a, rated_torque: 9.80 Nm, peak_torque: 29.4 Nm, inertia: 7.00 kg·cm², inertia_with_brake: 9.20 kg·cm²}
  SGM7A-40A: {<<: *sgm7a, rated_torque: 12.6 Nm, peak_torque: 37.8 Nm, inertia: 9.60 kg·cm², inertia_with_brake: 11.8 kg·cm²}
  SGM7A-50A: {<<: *sgm7a, rated_torque: 15.8 Nm, peak_torque: 47.6 Nm, inertia: 12.3 kg·cm², inertia_with_brake: 14.5 kg·cm²}
  SGM7A-70A: {<<: *sgm7a, rated_torque: 22.3 Nm, peak_torque: 54.0 Nm, inertia: 12.3 kg·cm², brake: false}
  HG-KN13:
    {<<: &hgkn {source: "Mitsubishi Electric, MELSERVO-JE motor specifications", rated_speed: 3000 rpm, max_speed: 5000 rpm, max_inertia_ratio: 15},
     rated_torque: 0.32 Nm, peak_torque: 0.95 Nm, inertia: 0.0783 kg·cm², inertia_with_brake: 0.0843 kg·cm²}
  HG-KN23: {<<: *hgkn, rated_torque: 0.64 Nm, peak_torque: 1.9 Nm, inertia: 0.225 kg·cm², inertia_with_brake: 0.247 kg·cm²}
  HG-KN43: {<<: *hgkn, rated_torque: 1.3 Nm, peak_torque: 3.8 Nm, inertia: 0.375 kg·cm², inertia_with_brake: 0.397 kg·cm²}
  HG-KN73: {<<: *hgkn, rated_torque: 2.4 Nm, peak_torque: 7.2 Nm, inertia: 1.28 kg·cm², inertia_with_brake: 1.39 kg·cm²}

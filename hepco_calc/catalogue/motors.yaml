# The motors that ship, in the format of a user's catalogue.
# The figures of Yaskawa and Mitsubishi Electric are from their own documents. Masses, brake torques and torque curves were
# not read there, so they are asked of the user. The greatest inertia ratio of SGM7A is 10 or 5 by size; the lower stands for all.
# The brakes of Siemens are from its own document. Its other figures were read in the open catalogue of
# github.com/Sparkz400/KinematicsSimulation, which transcribes the configuration manual.
decimal: point
motors:
  SGM7J-A5A:
    {<<: &sgm7j {maker: Yaskawa, series: SGM7J, brake_only_holds: true, source: "Yaskawa, Σ-7-Series AC Servo Drive, Rotary Servomotor Product Manual, 4.2.2 (200 V)", rated_speed: 3000 rpm, max_speed: 6000 rpm},
     rated_torque: 0.159 Nm, peak_torque: 0.557 Nm, inertia: 0.0395 kg·cm², inertia_with_brake: 0.0475 kg·cm²}
  SGM7J-01A: {<<: *sgm7j, rated_torque: 0.318 Nm, peak_torque: 1.11 Nm, inertia: 0.0659 kg·cm², inertia_with_brake: 0.0739 kg·cm²}
  SGM7J-C2A: {<<: *sgm7j, rated_torque: 0.477 Nm, peak_torque: 1.67 Nm, inertia: 0.0915 kg·cm², inertia_with_brake: 0.0995 kg·cm²}
  SGM7J-02A: {<<: *sgm7j, rated_torque: 0.637 Nm, peak_torque: 2.23 Nm, inertia: 0.263 kg·cm², inertia_with_brake: 0.333 kg·cm²}
  SGM7J-04A: {<<: *sgm7j, rated_torque: 1.27 Nm, peak_torque: 4.46 Nm, inertia: 0.486 kg·cm², inertia_with_brake: 0.556 kg·cm²}
  SGM7J-06A: {<<: *sgm7j, rated_torque: 1.91 Nm, peak_torque: 6.69 Nm, inertia: 0.800 kg·cm², inertia_with_brake: 0.870 kg·cm²}
  SGM7J-08A: {<<: *sgm7j, rated_torque: 2.39 Nm, peak_torque: 8.36 Nm, inertia: 1.59 kg·cm², inertia_with_brake: 1.77 kg·cm²}
  SGM7A-15A:
    {<<: &sgm7a {maker: Yaskawa, series: SGM7A, brake_only_holds: true, source: "Yaskawa, Σ-7-Series AC Servo Drive, Rotary Servomotor Product Manual, 5.2.4 (200 V)", rated_speed: 3000 rpm, max_speed: 6000 rpm, max_inertia_ratio: 5},
     rated_torque: 4.90 Nm, peak_torque: 14.7 Nm, inertia: 2.00 kg·cm², inertia_with_brake: 2.25 kg·cm²}
  SGM7A-20A: {<<: *sgm7a, rated_torque: 6.36 Nm, peak_torque: 19.1 Nm, inertia: 2.47 kg·cm², inertia_with_brake: 2.72 kg·cm²}
  SGM7A-25A: {<<: *sgm7a, rated_torque: 7.96 Nm, peak_torque: 23.9 Nm, inertia: 3.19 kg·cm², inertia_with_brake: 3.44 kg·cm²}
  SGM7A-30A: {<<: *sgm7a, rated_torque: 9.80 Nm, peak_torque: 29.4 Nm, inertia: 7.00 kg·cm², inertia_with_brake: 9.20 kg·cm²}
  SGM7A-40A: {<<: *sgm7a, rated_torque: 12.6 Nm, peak_torque: 37.8 Nm, inertia: 9.60 kg·cm², inertia_with_brake: 11.8 kg·cm²}
  SGM7A-50A: {<<: *sgm7a, rated_torque: 15.8 Nm, peak_torque: 47.6 Nm, inertia: 12.3 kg·cm², inertia_with_brake: 14.5 kg·cm²}
  SGM7A-70A: {<<: *sgm7a, rated_torque: 22.3 Nm, peak_torque: 54.0 Nm, inertia: 12.3 kg·cm², brake: false}
  HG-KN13:
    {<<: &hgkn {maker: Mitsubishi Electric, series: HG-KN, source: "Mitsubishi Electric, MELSERVO-JE motor specifications", rated_speed: 3000 rpm, max_speed: 5000 rpm, max_inertia_ratio: 15},
     rated_torque: 0.32 Nm, peak_torque: 0.95 Nm, inertia: 0.0783 kg·cm², inertia_with_brake: 0.0843 kg·cm²}
  HG-KN23: {<<: *hgkn, rated_torque: 0.64 Nm, peak_torque: 1.9 Nm, inertia: 0.225 kg·cm², inertia_with_brake: 0.247 kg·cm²}
  HG-KN43: {<<: *hgkn, rated_torque: 1.3 Nm, peak_torque: 3.8 Nm, inertia: 0.375 kg·cm², inertia_with_brake: 0.397 kg·cm²}
  HG-KN73: {<<: *hgkn, rated_torque: 2.4 Nm, peak_torque: 7.2 Nm, inertia: 1.28 kg·cm², inertia_with_brake: 1.39 kg·cm²}
  1FK2103-2AH:
    {<<: &siemens
      {maker: Siemens, series: 1FK2,
       source: {en: "Siemens, 1FK2 Synchronous Motors for SINAMICS S120, Configuration Manual, 02/2022 (400 V), as transcribed in github.com/Sparkz400/KinematicsSimulation",
                nl: "Siemens, 1FK2 Synchronous Motors for SINAMICS S120, Configuration Manual, 02/2022 (400 V), overgenomen uit github.com/Sparkz400/KinematicsSimulation",
                fr: "Siemens, 1FK2 Synchronous Motors for SINAMICS S120, Configuration Manual, 02/2022 (400 V), d'après github.com/Sparkz400/KinematicsSimulation"},
       sources: [{figures: [brake_torque, brake_dynamic_torque, brake_delay, brake_energy], source: "Siemens, SIMOTICS S-1FK2 Operating Instructions, 02/2022, 3.8"}]},
     rated_torque: 0.59 Nm, rated_speed: 4500 rpm, peak_torque: 1.95 Nm, max_speed: 8000 rpm, inertia: 0.093 kg·cm², inertia_with_brake: 0.112 kg·cm²,
     mass: 1.18 kg, mass_with_brake: 1.55 kg, rated_power: 280 W, shaft: 14 mm, brake_torque: 1.3 Nm, brake_dynamic_torque: 1.3 Nm, brake_delay: 30 ms, brake_energy: 62 J}
  1FK2103-4AH:
    {<<: *siemens, rated_torque: 1.01 Nm, rated_speed: 4500 rpm, peak_torque: 4.05 Nm, max_speed: 8000 rpm, inertia: 0.139 kg·cm², inertia_with_brake: 0.158 kg·cm²,
     mass: 1.65 kg, mass_with_brake: 1.99 kg, rated_power: 480 W, shaft: 14 mm, brake_torque: 1.3 Nm, brake_dynamic_torque: 1.3 Nm, brake_delay: 30 ms, brake_energy: 62 J}
  1FK2104-4AF:
    {<<: *siemens, rated_torque: 1.27 Nm, rated_speed: 3000 rpm, peak_torque: 3.75 Nm, max_speed: 7200 rpm, inertia: 0.35 kg·cm², inertia_with_brake: 0.43 kg·cm²,
     mass: 2.05 kg, mass_with_brake: 2.9 kg, rated_power: 400 W, shaft: 19 mm, brake_torque: 3.3 Nm, brake_dynamic_torque: 3.3 Nm, brake_delay: 40 ms, brake_energy: 270 J}
  1FK2104-4AK:
    {<<: *siemens, rated_torque: 0.95 Nm, rated_speed: 6000 rpm, peak_torque: 3.85 Nm, max_speed: 8000 rpm, inertia: 0.35 kg·cm², inertia_with_brake: 0.43 kg·cm²,
     mass: 2.05 kg, mass_with_brake: 2.9 kg, rated_power: 600 W, shaft: 19 mm, brake_torque: 3.3 Nm, brake_dynamic_torque: 3.3 Nm, brake_delay: 40 ms, brake_energy: 270 J}
  1FK2104-5AF:
    {<<: *siemens, rated_torque: 2.4 Nm, rated_speed: 3000 rpm, peak_torque: 7.5 Nm, max_speed: 6700 rpm, inertia: 0.56 kg·cm², inertia_with_brake: 0.65 kg·cm²,
     mass: 2.85 kg, mass_with_brake: 3.7 kg, rated_power: 750 W, shaft: 19 mm, brake_torque: 3.3 Nm, brake_dynamic_torque: 3.3 Nm, brake_delay: 40 ms, brake_energy: 270 J}
  1FK2104-5AK:
    {<<: *siemens, rated_torque: 1.7 Nm, rated_speed: 6000 rpm, peak_torque: 7.6 Nm, max_speed: 8000 rpm, inertia: 0.56 kg·cm², inertia_with_brake: 0.65 kg·cm²,
     mass: 2.85 kg, mass_with_brake: 3.7 kg, rated_power: 1070 W, shaft: 19 mm, brake_torque: 3.3 Nm, brake_dynamic_torque: 3.3 Nm, brake_delay: 40 ms, brake_energy: 270 J}
  1FK2104-6AF:
    {<<: *siemens, rated_torque: 3.2 Nm, rated_speed: 3000 rpm, peak_torque: 10 Nm, max_speed: 7200 rpm, inertia: 0.76 kg·cm², inertia_with_brake: 0.84 kg·cm²,
     mass: 3.4 kg, mass_with_brake: 4.25 kg, rated_power: 1000 W, shaft: 19 mm, brake_torque: 3.3 Nm, brake_dynamic_torque: 3.3 Nm, brake_delay: 40 ms, brake_energy: 270 J}
  1FK2105-4AF:
    {<<: *siemens, rated_torque: 4.6 Nm, rated_speed: 3000 rpm, peak_torque: 15 Nm, max_speed: 6000 rpm, inertia: 1.71 kg·cm², inertia_with_brake: 2.55 kg·cm²,
     mass: 5.6 kg, mass_with_brake: 6.6 kg, rated_power: 1450 W, shaft: 19 mm, brake_torque: 8 Nm, brake_dynamic_torque: 5 Nm, brake_delay: 25 ms, brake_energy: 568 J}
  1FK2105-6AF:
    {<<: *siemens, rated_torque: 6.6 Nm, rated_speed: 3000 rpm, peak_torque: 24 Nm, max_speed: 6000 rpm, inertia: 2.65 kg·cm², inertia_with_brake: 3.5 kg·cm²,
     mass: 7.7 kg, mass_with_brake: 8.7 kg, rated_power: 2100 W, shaft: 19 mm, brake_torque: 8 Nm, brake_dynamic_torque: 5 Nm, brake_delay: 25 ms, brake_energy: 568 J}
  1FK2106-3AF:
    {<<: *siemens, rated_torque: 7.3 Nm, rated_speed: 3000 rpm, peak_torque: 26 Nm, max_speed: 6000 rpm, inertia: 4.6 kg·cm², inertia_with_brake: 6.3 kg·cm²,
     mass: 7.4 kg, mass_with_brake: 9 kg, rated_power: 2300 W, shaft: 24 mm, brake_torque: 16 Nm, brake_dynamic_torque: 9 Nm, brake_delay: 50 ms, brake_energy: 1065 J}
  1FK2106-4AF:
    {<<: *siemens, rated_torque: 8.6 Nm, rated_speed: 3000 rpm, peak_torque: 33 Nm, max_speed: 6000 rpm, inertia: 6 kg·cm², inertia_with_brake: 7.6 kg·cm²,
     mass: 9 kg, mass_with_brake: 10.6 kg, rated_power: 2700 W, shaft: 24 mm, brake_torque: 16 Nm, brake_dynamic_torque: 9 Nm, brake_delay: 50 ms, brake_energy: 1065 J}
  1FK2106-6AF:
    {<<: *siemens, rated_torque: 10.6 Nm, rated_speed: 3000 rpm, peak_torque: 45.5 Nm, max_speed: 6000 rpm, inertia: 8.7 kg·cm², inertia_with_brake: 10.4 kg·cm²,
     mass: 11.8 kg, mass_with_brake: 13.4 kg, rated_power: 3300 W, shaft: 24 mm, brake_torque: 16 Nm, brake_dynamic_torque: 9 Nm, brake_delay: 50 ms, brake_energy: 1065 J}
  1FK2203-2AK:
    {<<: *siemens, rated_torque: 0.405 Nm, rated_speed: 6000 rpm, peak_torque: 1.85 Nm, max_speed: 8000 rpm, inertia: 0.2 kg·cm², inertia_with_brake: 0.22 kg·cm²,
     mass: 1.16 kg, mass_with_brake: 1.53 kg, rated_power: 255 W, shaft: 14 mm, brake_torque: 1.3 Nm, brake_dynamic_torque: 1.3 Nm, brake_delay: 30 ms, brake_energy: 62 J}
  1FK2203-4AK:
    {<<: *siemens, rated_torque: 0.68 Nm, rated_speed: 6000 rpm, peak_torque: 3.75 Nm, max_speed: 8000 rpm, inertia: 0.35 kg·cm², inertia_with_brake: 0.37 kg·cm²,
     mass: 1.49 kg, mass_with_brake: 1.97 kg, rated_power: 430 W, shaft: 14 mm, brake_torque: 1.3 Nm, brake_dynamic_torque: 1.3 Nm, brake_delay: 30 ms, brake_energy: 62 J}
  1FK2204-5AF:
    {<<: *siemens, rated_torque: 2.4 Nm, rated_speed: 3000 rpm, peak_torque: 7.1 Nm, max_speed: 7500 rpm, inertia: 1.23 kg·cm², inertia_with_brake: 1.31 kg·cm²,
     mass: 2.9 kg, mass_with_brake: 3.75 kg, rated_power: 750 W, shaft: 19 mm, brake_torque: 3.3 Nm, brake_dynamic_torque: 3.3 Nm, brake_delay: 40 ms, brake_energy: 270 J}
  1FK2204-5AK:
    {<<: *siemens, rated_torque: 0.9 Nm, rated_speed: 6000 rpm, peak_torque: 7.1 Nm, max_speed: 8000 rpm, inertia: 1.23 kg·cm², inertia_with_brake: 1.31 kg·cm²,
     mass: 2.9 kg, mass_with_brake: 3.75 kg, rated_power: 570 W, shaft: 19 mm, brake_torque: 3.3 Nm, brake_dynamic_torque: 3.3 Nm, brake_delay: 40 ms, brake_energy: 270 J}
  1FK2204-6AF:
    {<<: *siemens, rated_torque: 3.2 Nm, rated_speed: 3000 rpm, peak_torque: 9.5 Nm, max_speed: 7600 rpm, inertia: 1.61 kg·cm², inertia_with_brake: 1.69 kg·cm²,
     mass: 3.5 kg, mass_with_brake: 4.35 kg, rated_power: 1000 W, shaft: 19 mm, brake_torque: 3.3 Nm, brake_dynamic_torque: 3.3 Nm, brake_delay: 40 ms, brake_energy: 270 J}
  1FK2205-2AF:
    {<<: *siemens, rated_torque: 3 Nm, rated_speed: 3000 rpm, peak_torque: 10.8 Nm, max_speed: 6000 rpm, inertia: 3.15 kg·cm², inertia_with_brake: 4.05 kg·cm²,
     mass: 3.75 kg, mass_with_brake: 4.75 kg, rated_power: 940 W, shaft: 19 mm, brake_torque: 8 Nm, brake_dynamic_torque: 5 Nm, brake_delay: 25 ms, brake_energy: 568 J}
  1FK2205-4AF:
    {<<: *siemens, rated_torque: 4.6 Nm, rated_speed: 3000 rpm, peak_torque: 18 Nm, max_speed: 6000 rpm, inertia: 5.1 kg·cm², inertia_with_brake: 6 kg·cm²,
     mass: 5.2 kg, mass_with_brake: 6.2 kg, rated_power: 1450 W, shaft: 19 mm, brake_torque: 8 Nm, brake_dynamic_torque: 5 Nm, brake_delay: 25 ms, brake_energy: 568 J}
  1FK2206-2AF:
    {<<: *siemens, rated_torque: 5.4 Nm, rated_speed: 3000 rpm, peak_torque: 18 Nm, max_speed: 6000 rpm, inertia: 7.8 kg·cm², inertia_with_brake: 9.4 kg·cm²,
     mass: 6.3 kg, mass_with_brake: 7.9 kg, rated_power: 1710 W, shaft: 24 mm, brake_torque: 13 Nm, brake_dynamic_torque: 6.5 Nm, brake_delay: 50 ms, brake_energy: 1548 J}
  1FK2206-4AF:
    {<<: *siemens, rated_torque: 9.1 Nm, rated_speed: 3000 rpm, peak_torque: 36 Nm, max_speed: 5800 rpm, inertia: 15.1 kg·cm², inertia_with_brake: 16.8 kg·cm²,
     mass: 8.9 kg, mass_with_brake: 10.6 kg, rated_power: 2850 W, shaft: 24 mm, brake_torque: 13 Nm, brake_dynamic_torque: 6.5 Nm, brake_delay: 50 ms, brake_energy: 1548 J}
  1FK2208-3AC:
    {<<: *siemens, rated_torque: 14.5 Nm, rated_speed: 2000 rpm, peak_torque: 51 Nm, max_speed: 4100 rpm, inertia: 29.6 kg·cm², inertia_with_brake: 32.6 kg·cm²,
     mass: 12.6 kg, mass_with_brake: 14.6 kg, rated_power: 3050 W, shaft: 32 mm, brake_torque: 19 Nm, brake_dynamic_torque: 12 Nm, brake_delay: 40 ms, brake_energy: 2000 J}
  1FK2208-4AC:
    {<<: *siemens, rated_torque: 17 Nm, rated_speed: 2000 rpm, peak_torque: 66 Nm, max_speed: 4600 rpm, inertia: 38.8 kg·cm², inertia_with_brake: 44.4 kg·cm²,
     mass: 14.6 kg, mass_with_brake: 17.3 kg, rated_power: 3550 W, shaft: 32 mm, brake_torque: 32 Nm, brake_dynamic_torque: 17 Nm, brake_delay: 60 ms, brake_energy: 4800 J}
  1FK2208-5AC:
    {<<: *siemens, rated_torque: 19.1 Nm, rated_speed: 2000 rpm, peak_torque: 80 Nm, max_speed: 4700 rpm, inertia: 48.1 kg·cm², inertia_with_brake: 53.6 kg·cm²,
     mass: 16.6 kg, mass_with_brake: 19.3 kg, rated_power: 4000 W, shaft: 32 mm, brake_torque: 32 Nm, brake_dynamic_torque: 17 Nm, brake_delay: 60 ms, brake_energy: 4800 J}

# The gearboxes that ship, in the format of a user's catalogue. The figures are Neugart's, and were read in the open
# catalogue of github.com/Sparkz400/KinematicsSimulation. Where Neugart prints a range of inertia, mass or idle torque,
# that transcription took the upper end.
decimal: point
gearboxes:
  PLE060-3:
    {<<: &neugart
      {maker: Neugart,
       source: {en: "Neugart, catalogue chapter PLE, 05/2026, pages 20 to 23, as transcribed in github.com/Sparkz400/KinematicsSimulation",
                nl: "Neugart, catalogushoofdstuk PLE, 05/2026, blz. 20 t/m 23, overgenomen uit github.com/Sparkz400/KinematicsSimulation",
                fr: "Neugart, chapitre PLE du catalogue, 05/2026, p. 20 à 23, d'après github.com/Sparkz400/KinematicsSimulation"}},
     ratio: 3, rated_torque: 22 Nm, peak_torque: 44 Nm, stop_torque: 60 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 98 %, idle_torque: 0.15 Nm, inertia: 0.149 kg·cm², mass: 0.9 kg, bore: 14 mm}
  PLE060-4:
    {<<: *neugart, ratio: 4, rated_torque: 23 Nm, peak_torque: 60 Nm, stop_torque: 80 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 98 %, idle_torque: 0.15 Nm, inertia: 0.149 kg·cm², mass: 0.9 kg, bore: 14 mm}
  PLE060-5:
    {<<: *neugart, ratio: 5, rated_torque: 24 Nm, peak_torque: 61 Nm, stop_torque: 80 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 98 %, idle_torque: 0.15 Nm, inertia: 0.149 kg·cm², mass: 0.9 kg, bore: 14 mm}
  PLE060-7:
    {<<: *neugart, ratio: 7, rated_torque: 19.5 Nm, peak_torque: 40 Nm, stop_torque: 80 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 98 %, idle_torque: 0.15 Nm, inertia: 0.149 kg·cm², mass: 0.9 kg, bore: 14 mm}
  PLE060-8:
    {<<: *neugart, ratio: 8, rated_torque: 15 Nm, peak_torque: 28 Nm, stop_torque: 80 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 98 %, idle_torque: 0.15 Nm, inertia: 0.149 kg·cm², mass: 0.9 kg, bore: 14 mm}
  PLE060-9:
    {<<: *neugart, ratio: 9, rated_torque: 30 Nm, peak_torque: 70 Nm, stop_torque: 88 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 97 %, idle_torque: 0.1 Nm, inertia: 0.142 kg·cm², mass: 1.1 kg, bore: 14 mm}
  PLE060-10:
    {<<: *neugart, ratio: 10, rated_torque: 12.5 Nm, peak_torque: 24 Nm, stop_torque: 75 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 98 %, idle_torque: 0.15 Nm, inertia: 0.149 kg·cm², mass: 0.9 kg, bore: 14 mm}
  PLE060-12:
    {<<: *neugart, ratio: 12, rated_torque: 32 Nm, peak_torque: 65 Nm, stop_torque: 88 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 97 %, idle_torque: 0.1 Nm, inertia: 0.142 kg·cm², mass: 1.1 kg, bore: 14 mm}
  PLE060-15:
    {<<: *neugart, ratio: 15, rated_torque: 35 Nm, peak_torque: 70 Nm, stop_torque: 88 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 97 %, idle_torque: 0.1 Nm, inertia: 0.142 kg·cm², mass: 1.1 kg, bore: 14 mm}
  PLE060-16:
    {<<: *neugart, ratio: 16, rated_torque: 35 Nm, peak_torque: 65 Nm, stop_torque: 88 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 97 %, idle_torque: 0.1 Nm, inertia: 0.142 kg·cm², mass: 1.1 kg, bore: 14 mm}
  PLE060-20:
    {<<: *neugart, ratio: 20, rated_torque: 37 Nm, peak_torque: 65 Nm, stop_torque: 88 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 97 %, idle_torque: 0.1 Nm, inertia: 0.142 kg·cm², mass: 1.1 kg, bore: 14 mm}
  PLE060-25:
    {<<: *neugart, ratio: 25, rated_torque: 34 Nm, peak_torque: 61 Nm, stop_torque: 80 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 97 %, idle_torque: 0.1 Nm, inertia: 0.142 kg·cm², mass: 1.1 kg, bore: 14 mm}
  PLE060-32:
    {<<: *neugart, ratio: 32, rated_torque: 37 Nm, peak_torque: 65 Nm, stop_torque: 88 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 97 %, idle_torque: 0.1 Nm, inertia: 0.142 kg·cm², mass: 1.1 kg, bore: 14 mm}
  PLE060-40:
    {<<: *neugart, ratio: 40, rated_torque: 34 Nm, peak_torque: 61 Nm, stop_torque: 80 Nm, rated_speed: 4500 rpm, max_speed: 13000 rpm,
     efficiency: 97 %, idle_torque: 0.1 Nm, inertia: 0.142 kg·cm², mass: 1.1 kg, bore: 14 mm}
  PLE080-3:
    {<<: *neugart, ratio: 3, rated_torque: 37 Nm, peak_torque: 105 Nm, stop_torque: 150 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 98 %, idle_torque: 0.35 Nm, inertia: 0.654 kg·cm², mass: 2.2 kg, bore: 19 mm}
  PLE080-4:
    {<<: *neugart, ratio: 4, rated_torque: 82 Nm, peak_torque: 140 Nm, stop_torque: 200 Nm, rated_speed: 3750 rpm, max_speed: 7000 rpm,
     efficiency: 98 %, idle_torque: 0.35 Nm, inertia: 0.654 kg·cm², mass: 2.2 kg, bore: 19 mm}
  PLE080-5:
    {<<: *neugart, ratio: 5, rated_torque: 84 Nm, peak_torque: 175 Nm, stop_torque: 220 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 98 %, idle_torque: 0.35 Nm, inertia: 0.654 kg·cm², mass: 2.2 kg, bore: 19 mm}
  PLE080-7:
    {<<: *neugart, ratio: 7, rated_torque: 55 Nm, peak_torque: 104 Nm, stop_torque: 178 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 98 %, idle_torque: 0.35 Nm, inertia: 0.654 kg·cm², mass: 2.2 kg, bore: 19 mm}
  PLE080-8:
    {<<: *neugart, ratio: 8, rated_torque: 42 Nm, peak_torque: 80 Nm, stop_torque: 190 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 98 %, idle_torque: 0.35 Nm, inertia: 0.654 kg·cm², mass: 2.2 kg, bore: 19 mm}
  PLE080-9:
    {<<: *neugart, ratio: 9, rated_torque: 87 Nm, peak_torque: 182 Nm, stop_torque: 260 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 97 %, idle_torque: 0.25 Nm, inertia: 0.613 kg·cm², mass: 2.7 kg, bore: 19 mm}
  PLE080-10:
    {<<: *neugart, ratio: 10, rated_torque: 32 Nm, peak_torque: 60 Nm, stop_torque: 200 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 98 %, idle_torque: 0.35 Nm, inertia: 0.654 kg·cm², mass: 2.2 kg, bore: 19 mm}
  PLE080-12:
    {<<: *neugart, ratio: 12, rated_torque: 102 Nm, peak_torque: 192 Nm, stop_torque: 240 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 97 %, idle_torque: 0.25 Nm, inertia: 0.613 kg·cm², mass: 2.7 kg, bore: 19 mm}
  PLE080-15:
    {<<: *neugart, ratio: 15, rated_torque: 93 Nm, peak_torque: 176 Nm, stop_torque: 220 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 97 %, idle_torque: 0.25 Nm, inertia: 0.613 kg·cm², mass: 2.7 kg, bore: 19 mm}
  PLE080-16:
    {<<: *neugart, ratio: 16, rated_torque: 102 Nm, peak_torque: 192 Nm, stop_torque: 240 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 97 %, idle_torque: 0.25 Nm, inertia: 0.613 kg·cm², mass: 2.7 kg, bore: 19 mm}
  PLE080-20:
    {<<: *neugart, ratio: 20, rated_torque: 102 Nm, peak_torque: 192 Nm, stop_torque: 240 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 97 %, idle_torque: 0.25 Nm, inertia: 0.613 kg·cm², mass: 2.7 kg, bore: 19 mm}
  PLE080-25:
    {<<: *neugart, ratio: 25, rated_torque: 93 Nm, peak_torque: 176 Nm, stop_torque: 220 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 97 %, idle_torque: 0.25 Nm, inertia: 0.613 kg·cm², mass: 2.7 kg, bore: 19 mm}
  PLE080-32:
    {<<: *neugart, ratio: 32, rated_torque: 102 Nm, peak_torque: 192 Nm, stop_torque: 240 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 97 %, idle_torque: 0.25 Nm, inertia: 0.613 kg·cm², mass: 2.7 kg, bore: 19 mm}
  PLE080-40:
    {<<: *neugart, ratio: 40, rated_torque: 93 Nm, peak_torque: 176 Nm, stop_torque: 220 Nm, rated_speed: 4000 rpm, max_speed: 7000 rpm,
     efficiency: 97 %, idle_torque: 0.25 Nm, inertia: 0.613 kg·cm², mass: 2.7 kg, bore: 19 mm}
  PLE120-3:
    {<<: *neugart, ratio: 3, rated_torque: 97 Nm, peak_torque: 184 Nm, stop_torque: 375 Nm, rated_speed: 2150 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 1.05 Nm, inertia: 2.361 kg·cm², mass: 5.9 kg, bore: 24 mm}
  PLE120-4:
    {<<: *neugart, ratio: 4, rated_torque: 131 Nm, peak_torque: 245 Nm, stop_torque: 500 Nm, rated_speed: 2300 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 1.05 Nm, inertia: 2.361 kg·cm², mass: 5.9 kg, bore: 24 mm}
  PLE120-5:
    {<<: *neugart, ratio: 5, rated_torque: 165 Nm, peak_torque: 310 Nm, stop_torque: 500 Nm, rated_speed: 2500 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 1.05 Nm, inertia: 2.361 kg·cm², mass: 5.9 kg, bore: 24 mm}
  PLE120-7:
    {<<: *neugart, ratio: 7, rated_torque: 114 Nm, peak_torque: 215 Nm, stop_torque: 340 Nm, rated_speed: 3500 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 1.05 Nm, inertia: 2.361 kg·cm², mass: 5.9 kg, bore: 24 mm}
  PLE120-8:
    {<<: *neugart, ratio: 8, rated_torque: 102 Nm, peak_torque: 192 Nm, stop_torque: 380 Nm, rated_speed: 3500 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 1.05 Nm, inertia: 2.361 kg·cm², mass: 5.9 kg, bore: 24 mm}
  PLE120-9:
    {<<: *neugart, ratio: 9, rated_torque: 178 Nm, peak_torque: 335 Nm, stop_torque: 500 Nm, rated_speed: 2100 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 0.8 Nm, inertia: 2.288 kg·cm², mass: 7.7 kg, bore: 24 mm}
  PLE120-10:
    {<<: *neugart, ratio: 10, rated_torque: 80 Nm, peak_torque: 152 Nm, stop_torque: 480 Nm, rated_speed: 3500 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 1.05 Nm, inertia: 2.361 kg·cm², mass: 5.9 kg, bore: 24 mm}
  PLE120-12:
    {<<: *neugart, ratio: 12, rated_torque: 220 Nm, peak_torque: 415 Nm, stop_torque: 520 Nm, rated_speed: 2450 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 0.8 Nm, inertia: 2.288 kg·cm², mass: 7.7 kg, bore: 24 mm}
  PLE120-15:
    {<<: *neugart, ratio: 15, rated_torque: 195 Nm, peak_torque: 365 Nm, stop_torque: 500 Nm, rated_speed: 3000 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 0.8 Nm, inertia: 2.288 kg·cm², mass: 7.7 kg, bore: 24 mm}
  PLE120-16:
    {<<: *neugart, ratio: 16, rated_torque: 220 Nm, peak_torque: 415 Nm, stop_torque: 520 Nm, rated_speed: 2850 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 0.8 Nm, inertia: 2.288 kg·cm², mass: 7.7 kg, bore: 24 mm}
  PLE120-20:
    {<<: *neugart, ratio: 20, rated_torque: 220 Nm, peak_torque: 415 Nm, stop_torque: 520 Nm, rated_speed: 3350 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 0.8 Nm, inertia: 2.288 kg·cm², mass: 7.7 kg, bore: 24 mm}
  PLE120-25:
    {<<: *neugart, ratio: 25, rated_torque: 195 Nm, peak_torque: 365 Nm, stop_torque: 500 Nm, rated_speed: 3500 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 0.8 Nm, inertia: 2.288 kg·cm², mass: 7.7 kg, bore: 24 mm}
  PLE120-32:
    {<<: *neugart, ratio: 32, rated_torque: 220 Nm, peak_torque: 415 Nm, stop_torque: 520 Nm, rated_speed: 3500 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 0.8 Nm, inertia: 2.288 kg·cm², mass: 7.7 kg, bore: 24 mm}
  PLE120-40:
    {<<: *neugart, ratio: 40, rated_torque: 195 Nm, peak_torque: 365 Nm, stop_torque: 500 Nm, rated_speed: 3500 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 0.8 Nm, inertia: 2.288 kg·cm², mass: 7.7 kg, bore: 24 mm}
  PLE160-3:
    {<<: *neugart, ratio: 3, rated_torque: 340 Nm, peak_torque: 450 Nm, stop_torque: 800 Nm, rated_speed: 1150 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 2.9 Nm, inertia: 11.999 kg·cm², mass: 17.5 kg, bore: 35 mm}
  PLE160-4:
    {<<: *neugart, ratio: 4, rated_torque: 380 Nm, peak_torque: 600 Nm, stop_torque: 900 Nm, rated_speed: 1300 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 2.9 Nm, inertia: 11.999 kg·cm², mass: 17.5 kg, bore: 35 mm}
  PLE160-5:
    {<<: *neugart, ratio: 5, rated_torque: 380 Nm, peak_torque: 720 Nm, stop_torque: 900 Nm, rated_speed: 1550 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 2.9 Nm, inertia: 11.999 kg·cm², mass: 17.5 kg, bore: 35 mm}
  PLE160-8:
    {<<: *neugart, ratio: 8, rated_torque: 380 Nm, peak_torque: 720 Nm, stop_torque: 900 Nm, rated_speed: 1700 rpm, max_speed: 6500 rpm,
     efficiency: 98 %, idle_torque: 2.9 Nm, inertia: 11.999 kg·cm², mass: 17.5 kg, bore: 35 mm}
  PLE160-12:
    {<<: *neugart, ratio: 12, rated_torque: 680 Nm, peak_torque: 1280 Nm, stop_torque: 1600 Nm, rated_speed: 1150 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 1.8 Nm, inertia: 10.087 kg·cm², mass: 23.5 kg, bore: 35 mm}
  PLE160-15:
    {<<: *neugart, ratio: 15, rated_torque: 590 Nm, peak_torque: 1120 Nm, stop_torque: 1400 Nm, rated_speed: 1650 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 1.8 Nm, inertia: 10.087 kg·cm², mass: 23.5 kg, bore: 35 mm}
  PLE160-16:
    {<<: *neugart, ratio: 16, rated_torque: 680 Nm, peak_torque: 1280 Nm, stop_torque: 1600 Nm, rated_speed: 1500 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 1.8 Nm, inertia: 10.087 kg·cm², mass: 23.5 kg, bore: 35 mm}
  PLE160-20:
    {<<: *neugart, ratio: 20, rated_torque: 680 Nm, peak_torque: 1280 Nm, stop_torque: 1600 Nm, rated_speed: 1800 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 1.8 Nm, inertia: 10.087 kg·cm², mass: 23.5 kg, bore: 35 mm}
  PLE160-25:
    {<<: *neugart, ratio: 25, rated_torque: 590 Nm, peak_torque: 1120 Nm, stop_torque: 1400 Nm, rated_speed: 2450 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 1.8 Nm, inertia: 10.087 kg·cm², mass: 23.5 kg, bore: 35 mm}
  PLE160-32:
    {<<: *neugart, ratio: 32, rated_torque: 680 Nm, peak_torque: 1280 Nm, stop_torque: 1600 Nm, rated_speed: 2300 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 1.8 Nm, inertia: 10.087 kg·cm², mass: 23.5 kg, bore: 35 mm}
  PLE160-40:
    {<<: *neugart, ratio: 40, rated_torque: 590 Nm, peak_torque: 1120 Nm, stop_torque: 1400 Nm, rated_speed: 3000 rpm, max_speed: 6500 rpm,
     efficiency: 97 %, idle_torque: 1.8 Nm, inertia: 10.087 kg·cm², mass: 23.5 kg, bore: 35 mm}

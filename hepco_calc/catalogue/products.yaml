# Published figures only. One that is absent here is asked of the user.
# `source` names, for each group of figures, the datasheet that it comes from:
#   sbd-beam   SBD Beam Deflection Calculations (SBD catalogue, pages 8 and 13)
#   hds2-beam  No. 2 HDS2 Beam Deflection Calculations (HDS2 catalogue, page 22)
#   sbd-life   SBD Load Life Calculations
# max_length is from the SBD catalogue, edition SBD 03 UK.
# An SBD unit weighs mass_rate × length + fixed_mass. Its ratings hold for the standard carriage.

SBD15-60:
  family: SBD
  source: {beam: sbd-beam}
  E: 68000 N/mm²
  Ixx: 560000 mm⁴
  Iyy: 600000 mm⁴
  max_length: 6 m
  mass_rate: 5.5 kg/m
  fixed_mass: {standard: 2.9 kg, cleanroom: 3.0 kg, long: 3.4 kg, long_cleanroom: 3.5 kg}

SBD20-80:
  family: SBD
  source: {beam: sbd-beam, guide: sbd-life}
  E: 68000 N/mm²
  Ixx: 1500000 mm⁴
  Iyy: 1800000 mm⁴
  max_length: 6 m
  mass_rate: 9.7 kg/m
  fixed_mass: {standard: 6.0 kg, cleanroom: 6.2 kg, long: 6.9 kg, long_cleanroom: 7.2 kg}
  ratings: {L1: 21200 N, L2: 21200 N, Ms: 189 N·m, M: 175 N·m, Mv: 175 N·m}
  loads_10000_km: {L1: 1813 N, L2: 1813 N, Ms: 16.2 N·m, M: 14.9 N·m, Mv: 14.9 N·m}

SBD30-100:
  family: SBD
  source: {beam: sbd-beam, guide: sbd-life}
  E: 68000 N/mm²
  Ixx: 3700000 mm⁴
  Iyy: 4600000 mm⁴
  max_length: 6 m
  mass_rate: 15.7 kg/m
  fixed_mass: {standard: 12.2 kg, cleanroom: 12.5 kg, long: 13.7 kg, long_cleanroom: 14.0 kg}
  ratings: {L1: 52100 N, L2: 52100 N, Ms: 639 N·m, M: 755 N·m, Mv: 755 N·m}
  loads_10000_km: {L1: 4455 N, L2: 4455 N, Ms: 54 N·m, M: 64 N·m, Mv: 64 N·m}
  # The datasheet states 65 mm and calculates with 66.5 mm, the safer figure.
  guide_height: 66.5 mm
  guide_height_stated: 65 mm

SBD30-100XL:
  family: SBD
  source: {beam: sbd-beam}
  E: 68000 N/mm²
  Ixx: 9300000 mm⁴
  Iyy: 6200000 mm⁴
  max_length: 6 m
  mass_rate: 17.5 kg/m
  fixed_mass: {standard: 12.2 kg, cleanroom: 12.5 kg, long: 13.7 kg, long_cleanroom: 14.0 kg}

HB25C:
  family: HDS2
  source: {beam: hds2-beam}
  E: 66000 N/mm²
  allowable_stress: 90 N/mm²
  Ixx: 2800000 mm⁴
  Iyy: 10200000 mm⁴
  y_vertical: 38 mm
  y_horizontal: 70 mm
  mass_per_length: 11.3 kg/m

HB25:
  family: HDS2
  source: {beam: hds2-beam}
  E: 66000 N/mm²
  allowable_stress: 90 N/mm²
  Ixx: 47000000 mm⁴
  Iyy: 18000000 mm⁴
  y_vertical: 110 mm
  y_horizontal: 65 mm
  mass_per_length: 24 kg/m

HB33:
  family: HDS2
  source: {beam: hds2-beam}
  E: 66000 N/mm²
  allowable_stress: 90 N/mm²
  Ixx: 169000000 mm⁴
  Iyy: 84000000 mm⁴
  y_vertical: 150 mm
  y_horizontal: 100 mm
  mass_per_length: 37.5 kg/m

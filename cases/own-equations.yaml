# Your own equations. They need no product.
title:
  en: Twist of a connecting shaft
  nl: Torsie van een verbindingsas
  fr: Torsion d’un arbre de liaison
given:
  T: {value: 40 Nm, title: {en: Torque, nl: Koppel, fr: Couple}}
  l: {value: 2 m, title: {en: Length of the shaft, nl: Lengte van de as, fr: Longueur de l’arbre}}
  d_o: {value: 50 mm, title: {en: Outside diameter, nl: Buitendiameter, fr: Diamètre extérieur}}
  d_i: {value: 40 mm, title: {en: Inside diameter, nl: Binnendiameter, fr: Diamètre intérieur}}
  G: {value: 81 GPa, title: {en: Shear modulus, nl: Glijdingsmodulus, fr: Module de cisaillement}}
  sigma_b: {value: 12 MPa, title: {en: Bending stress, nl: Buigspanning, fr: Contrainte de flexion}}
steps:
  - name: J
    title: {en: Polar second moment of area, nl: Polair oppervlaktetraagheidsmoment, fr: Moment quadratique polaire}
    formula: pi*(d_o^4 - d_i^4)/32
  - name: theta
    title: {en: Angle of twist, nl: Torsiehoek, fr: Angle de torsion}
    formula: T*l/(G*J)
    unit: deg
    max: 0.25 deg
  - name: tau
    title: {en: Shear stress, nl: Schuifspanning, fr: Contrainte de cisaillement}
    formula: T*d_o/(2*J)
  - name: sigma_v
    title: {en: Equivalent stress, nl: Vergelijkingsspanning, fr: Contrainte équivalente}
    formula: sqrt(sigma_b^2 + 3*tau^2)
    max: 120 MPa

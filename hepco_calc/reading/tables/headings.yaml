# What makers and the workbench call each figure of a catalogue, in English, Dutch and French. A key is a heading too.
# Capitals, accents, punctuation and words such as "of" and "de" do not count, and "max." stands for all its forms, as
# "nom." does. List a heading only if it cannot mean another figure: "holding torque" may be a stepper motor's own.
names: [name, naam, nom, model, modèle, type, typ, designation, aanduiding, typeaanduiding, benaming, référence,
  model number, motor, moteur, servomotor, servomoteur, motor type, motortype, motor model, servomotor model,
  type de moteur, gearbox, reductor, réducteur, product, produit]
any:
  source: [bron]
  decimal: [decimal mark, decimaalteken, séparateur décimal]
  maker: [manufacturer, fabrikant, merk, fabricant, marque]
  order_code: [order number, article number, part number, bestelcode, bestelnummer, artikelnummer,
    référence de commande, code article]
  price: [prijs, prix]
motors:
  inertia: [rotor inertia, inertia of the rotor, moment of inertia, mass moment of inertia, rotor moment of inertia,
    motor moment of inertia, motor inertia, inertia without brake, rotor inertia without brake,
    moment of inertia without brake, J,
    massatraagheid, massatraagheid van de rotor, massatraagheidsmoment, traagheid, traagheidsmoment, rotortraagheid,
    rotortraagheidsmoment, massatraagheid zonder rem,
    inertie, inertie du rotor, inertie rotorique, moment d’inertie, moment d’inertie du rotor, inertie sans frein]
  inertia_with_brake: [inertia with a brake, rotor inertia with brake, moment of inertia with brake,
    inertia with holding brake, rotor moment of inertia with brake, motor moment of inertia with holding brake,
    massatraagheid met houdrem, massatraagheid met rem, traagheidsmoment met rem,
    inertie avec frein, inertie du rotor avec frein, moment d’inertie avec frein]
  rated_torque: [nom. torque, continuous torque, continuous rated torque, nom. koppel, continu koppel, nom. draaimoment,
    couple nom., couple assigné, couple continu, couple permanent]
  peak_torque: [max. torque, torque max., instantaneous max. torque, momentary max. peak torque, piekkoppel, max. koppel,
    max. draaimoment, couple de pointe, couple crête, couple max., couple max. instantané]
  rated_speed: [nom. speed, rated motor speed, rated rotational speed, rated rotation speed, nom. toerental,
    nom. snelheid, vitesse nom., vitesse assignée, vitesse de rotation nom.]
  max_speed: [highest speed, speed max., max. motor speed, max. rotational speed, max. rotation speed,
    max. permissible speed, max. toerental, max. snelheid, vitesse max., vitesse de rotation max.]
  brake_torque: [torque of the brake, brake holding torque, holding brake torque, holding torque of the brake,
    koppel van de houdrem, remkoppel, houdkoppel van de rem, couple du frein, couple de maintien du frein]
  brake_delay: [delay of the brake, brake closing time, invaltijd van de houdrem, invaltijd van de rem,
    temps de serrage du frein]
  brake_dynamic_torque: [dynamic braking torque, dynamic brake torque, dynamisch remkoppel, couple de freinage dynamique]
  brake_energy: [max. braking energy, max. switching energy, remenergie, max. remenergie, énergie de freinage,
    énergie de freinage max.]
  brake_only_holds: [alleen houdrem, frein de maintien seulement]
  mass_with_brake: [weight with brake, massa met rem, massa met houdrem, gewicht met rem, masse avec frein, poids avec frein]
  rated_power: [nom. power, rated output, nom. vermogen, puissance nom., puissance assignée]
  shaft: [shaft diameter, asdiameter, diamètre de l’arbre, diamètre d’arbre]
  series: [serie]
  order_code_with_brake: [bestelcode met rem, référence de commande avec frein]
  price_with_brake: [prijs met rem, prix avec frein]
  brake: [with a brake, met houdrem, avec frein]
  overload_time: [overbelastingsduur, durée de surcharge]
  max_inertia_ratio: [allowable inertia ratio, max. traagheidsverhouding, rapport d’inertie admissible,
    rapport d’inertie max.]
  mass: [weight, mass without brake, weight without brake, motor mass, motor weight, massa, gewicht, gewicht zonder rem,
    masse, poids, masse sans frein, poids sans frein]
gearboxes:
  ratio: [gear ratio, reduction ratio, i, overbrengingsverhouding, overbrenging, reductie, reductieverhouding, vertraging,
    rapport, rapport de réduction, rapport de transmission]
  efficiency: [efficiency at full load, full load efficiency, rendement]
  inertia: [moment of inertia, mass moment of inertia, J, massatraagheid, massatraagheidsmoment, traagheid,
    traagheidsmoment, inertie, moment d’inertie]
  rated_torque: [nom. torque, nom. output torque, rated output torque, T2N, nom. koppel, nom. uitgangskoppel,
    nom. uitgaand koppel, couple nom., couple de sortie nom., couple nom. de sortie]
  peak_torque: [max. torque, max. output torque, max. acceleration torque, acceleration torque, T2max, piekkoppel,
    max. koppel, max. uitgangskoppel, max. uitgaand koppel, max. versnellingskoppel, couple de pointe, couple max.,
    couple de sortie max., couple max. de sortie, couple d’accélération max.]
  stop_torque: [emergency stop torque, torque in an emergency stop, noodstopkoppel, couple d’arrêt d’urgence]
  max_speed: [highest speed, max. input speed, max. mechanical input speed, max. toerental, max. ingangstoerental,
    max. ingaand toerental, vitesse max., vitesse d’entrée max., vitesse max. d’entrée]
  rated_speed: [nom. speed, nom. input speed, rated input speed, nom. toerental, nom. ingangstoerental, vitesse nom.,
    vitesse d’entrée nom.]
  idle_torque: [no-load torque, no-load running torque, nullastkoppel, couple à vide]
  bore: [max. motor shaft diameter, boring, alésage]
  mass: [weight, massa, gewicht, masse, poids]
products:
  base: [catalogue product, catalogusproduct, produit du catalogue]
  price_per_length: [price per metre, prijs per meter, prix au mètre]
  family: [familie, famille]
  E: [Young’s modulus, elasticiteitsmodulus, module de Young]
  Ixx: []
  Iyy: []
  y_vertical: [outer fibre vertical, vezelafstand verticaal, fibre extrême verticale]
  y_horizontal: [outer fibre horizontal, vezelafstand horizontaal, fibre extrême horizontale]
  mass_per_length: [mass per metre, massa per meter, masse linéique]
  allowable_stress: [toelaatbare spanning, contrainte admissible]
  J: [torsion constant, torsieconstante, constante de torsion]
  G: [shear modulus, glijdingsmodulus, module de cisaillement]
  guide_height: [geleidingshoogte, hauteur du guidage]
  ratings.L1: [direct load L1, loodrecht L1, effort normal L1]
  ratings.L2: [side load L2, zijdelings L2, effort latéral L2]
  ratings.Ms: [roll moment, rolmoment, roulis]
  ratings.M: [pitch moment, stampmoment, tangage]
  ratings.Mv: [yaw moment, giermoment, lacet]
  max_speed: [highest speed, hoogste snelheid, max. snelheid, vitesse max.]
  max_acceleration: [highest acceleration, max. versnelling, accélération max.]
  dead_length: [length less stroke, lengte min slag, longueur moins course]
  drive.pulley_diameter: [poeliediameter, diamètre de la poulie]
  drive.travel_per_rev: [travel per turn, weg per omwenteling, avance par tour]
  drive.moving_mass: [carriage and belt, wagen en riem, chariot et courroie]
  drive.friction: [wrijving, frottement]
  drive.drag: [loopweerstand, résistance à vide]
  drive.inertia: [inertia of the pulleys, massatraagheid van de poelies, inertie des poulies]
  drive.max_force: [allowable drive force, toelaatbare kracht, effort admissible]
  life_law.basic_life: [basislevensduur, durée de vie de base]
  life_law.offset: [constante]
  life_law.exponent: [exposant]
  life_law.max_load_factor: [limit of the load factor, grens van de belastingsfactor, coefficient de charge admissible]
  life_law.fv: [variable load factor, belastingsfactor fv, coefficient fv]

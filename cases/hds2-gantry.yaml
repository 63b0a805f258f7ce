# The worked example of "No. 2 HDS2 Beam Deflection Calculations".
title:
  en: HDS2 gantry beam
  nl: HDS2-portaalbalk
  fr: Poutre de portique HDS2
product: HB33
beam:
  support: simply-supported
  span: 4000 mm
  load:
    - name: {en: Carriage assembly, nl: Wagen met opbouw, fr: Chariot équipé}
      value: 2500 N
    - name: {en: Payload, nl: Nuttige last, fr: Charge utile}
      value: 12500 N
notes:
  en: The manufacturer’s example closes by naming 4800 mm and 1500 kg, but calculates with the values used here.
  nl: Het voorbeeld van de fabrikant noemt aan het slot 4800 mm en 1500 kg, maar rekent met de waarden die hier zijn gebruikt.
  fr: L’exemple du fabricant cite 4800 mm et 1500 kg en conclusion, mais son calcul porte sur les valeurs retenues ici.

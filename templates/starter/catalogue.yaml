# yaml-language-server: $schema=catalogue.schema.json
# Your own catalogue: type a supplier's figures once, each with its unit. Remove the # before what you have.
# A case uses it with "catalogue: ../catalogue.yaml", and a whole run with --catalogue catalogue.yaml.
# "hepco-calc products --catalogue catalogue.yaml" shows what is still lacking, and which check it would unlock.

source:                       # the document that the figures are from; an entry may name its own
# maker:                      # for the parts list; an entry may name its own, and its order_code and price
# decimal: point              # or comma: settles a number such as 1.250

products:
  SBD30-100:                  # a known name fills the gaps of that product
    # dead_length:            # length less stroke, half at each end
    # max_speed:
    # max_acceleration:
    # y_vertical:             # these three give the bending stress
    # y_horizontal:
    # allowable_stress:
    # J:                      # these two give the twist
    # G:
    # drive: {pulley_diameter: , moving_mass: , friction: , drag: , inertia: , max_force: }   # of one unit
  SBD20-80:
    # guide_height:
  SBD15-60:
    # guide_height:
    # ratings: {L1: , L2: , Ms: , M: , Mv: }
  # My track:                 # a new name is a new product
  #   base: HB25
  #   family: Tracks          # what "product" names in a search
  #   guide_height:
  #   ratings: {L1: , L2: , Ms: , M: , Mv: }
  #   life_law: {basic_life: , offset: , exponent: , max_load_factor: , fv: }

motors:
  # My motor:
  #   inertia:
  #   rated_torque:
  #   peak_torque:
  #   rated_speed:
  #   max_speed:
  #   max_inertia_ratio:
  #   brake_torque:
  #   mass:
  #   shaft:
  #   curve:                  # by rising speed
  #     - {speed: , continuous: , peak: }

gearboxes:
  # My gearbox: {ratio: , efficiency: , inertia: , rated_torque: , peak_torque: , max_speed: , mass: }
  # PLE080-10: {order_code: , price: }   # a name that ships takes what you add

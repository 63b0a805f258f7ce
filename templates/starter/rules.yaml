# Your company's design rules. A case uses them with "rules: ../rules.yaml". What you leave out is as it stands here.
# name: Design rules, edition 1   # what the sheets call them
reserve: 20 %                 # on the torques of motor and gearbox, and on the belt force
max_holding: 70 %             # of the rated torque, to hold the load at a standstill
brake_factor: 1.5             # the brake's torque over the torque that it must hold
max_inertia_ratio: 10         # where neither the case nor the motor has a limit
# motors: 1FK2                # how the names to choose from begin; else your own parts, else 1FK2
# gearboxes: PLE              # likewise
prefer: mass                  # the lightest drive; or price, for the cheapest design
overtravel: 50 mm             # at each end, where the length follows from the stroke
support_inset: 100 mm         # of the outer supports that are sought
ramp: 0.3 s                   # to reach the speed of a move that has no acceleration
allowances:                   # in place of figures that neither the case nor a catalogue gives
  moving_mass: 0.22 m         # a mass, or the length of the unit that weighs as much
  drag: 5 N·m/kg              # a force, or the force for each kg/m of the unit
  friction: 0.02
  dead_length: 500 mm         # the length of a unit less its stroke

"""What a cycle asks of a drive, worked out from the carriage to the motor.

    CycleLoads → BeltDuty → PulleyDuty → GearboxDuty → DriveDuty → BrakeDuty
    loads.py     belt.py    pulley.py    gearbox.py    motor.py    brake.py

Each record holds the one before it, so a search for a motor works out the belt and the pulley only once.
Numbers are in SI units, except speeds of rotation, in rpm, and sizes and braking distances, in mm.
"""

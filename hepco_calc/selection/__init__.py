"""Every search. A section only declares what can be sought; solve.py is the entry, and runs the searches in turn.

    members.py    the parts of each axis of a gantry, by the three below
    products.py   the lightest product of a family, and for each product
    values.py     the fewest supports, or the greatest span, load or pace, and for each value
    parts.py      the motor and its gearbox, by part_search.py

remedies.py and envelope.py vary a solved design until it just passes, by boundary.py.

Each search judges a candidate by the checks that its sheet would have.
"""

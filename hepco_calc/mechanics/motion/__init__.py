"""How an axis moves: one move, the phases of a cycle, and the motion of the base that it stands on."""

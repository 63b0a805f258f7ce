"""A gantry: axes whose bases move. Its directions, the timing of its cycle, and how far its tool is displaced."""

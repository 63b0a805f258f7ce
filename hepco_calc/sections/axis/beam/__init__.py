"""The deflection, stress and twist of an axis's beam."""

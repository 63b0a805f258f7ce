"""The engineering: a Case to a Calculation. No prose and no HTML."""

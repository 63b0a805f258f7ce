"""The load factor and life of a guide, under the cycle of an axis or the single stroke of the datasheet."""

"""The load factor and the life of an axis's guide."""

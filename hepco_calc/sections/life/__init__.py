"""The life of the guide."""

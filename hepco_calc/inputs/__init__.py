"""YAML files, tables and mappings to validated models, and every message about bad input."""

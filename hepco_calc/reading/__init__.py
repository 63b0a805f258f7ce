"""Files and typed text to validated models, with every message about bad input. Knows no section."""

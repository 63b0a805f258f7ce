"""A Calculation to maths, figures, HTML and PDF. No engineering."""

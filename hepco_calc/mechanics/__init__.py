"""Numbers without a sheet: plain floats, and no message, unit or template."""

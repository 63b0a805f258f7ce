"""The lines and tables of a guide life."""

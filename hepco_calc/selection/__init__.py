"""Searches. They know candidates and checks, and no sheet."""

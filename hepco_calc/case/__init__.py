"""Sections put together: the case, its solution and its sizing."""

"""The user's own equations."""

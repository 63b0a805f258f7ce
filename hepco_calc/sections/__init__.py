"""What a sheet can calculate."""

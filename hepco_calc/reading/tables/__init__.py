"""CSV and XLSX files with one case a row."""

"""CSV and XLSX files with one case or part a row."""

"""Users' files and spreadsheets, as rows of numbers."""

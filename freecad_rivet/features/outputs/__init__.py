"""Reports, sheets, drawing pages and stress fields of features."""

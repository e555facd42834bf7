"""Units, numbers as text, translation, and formulas that carry their working."""

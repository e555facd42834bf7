"""Finite elements for a plate in its plane."""

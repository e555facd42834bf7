"""Keeps what a document shows in step with its model and with this release."""

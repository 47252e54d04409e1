"""Instrument files, and their reduction to means."""

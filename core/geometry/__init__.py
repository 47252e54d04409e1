"""Frames, the model of each observation kind, and starting coordinates."""

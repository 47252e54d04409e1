"""Stations, observations and settings: frozen, validated and stored as columns."""

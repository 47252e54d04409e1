"""Results and tools on the map canvas."""

"""The dock's tabs."""

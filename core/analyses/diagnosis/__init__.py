"""Finds the cause of a misfit, however gross, and proposes its repair."""

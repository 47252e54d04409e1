"""Finds blunders in a network and explains them in a surveyor's terms."""

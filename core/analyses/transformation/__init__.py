"""Relates coordinate sets: two by a transformation, or several by merging them."""

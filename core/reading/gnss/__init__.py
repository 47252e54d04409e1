"""GNSS vectors from processing programs and controllers."""

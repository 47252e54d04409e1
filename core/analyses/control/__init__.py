"""How each control point is used, and the test of the control against the observations alone."""

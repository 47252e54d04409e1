"""Compares epochs: what moved, by how much, and how sure that is.

`comparison` runs the steps: `epochs` adjusts each one, `analysis` finds the stable stations and puts all epochs in
their datum, the table modules test what moved, and `verdict` sums it up.

Notation: d displacements, Qdd their a priori covariance, G the motions that the datum leaves free, S the
S-transformation, f degrees of freedom, ⁺ the pseudo-inverse. The three axes are east, north and up.
"""

"""Sparse least squares in the Gauss–Markov model. Nothing here knows an observation kind.

The notation, here and in `quality`, for n observations and u unknowns:

    A    n × u   design matrix (`jacobian`)
    P    n × n   weight matrix: the inverse of the observations' a priori covariance, so that σ₀ = 1
    l    n       misclosures, observed minus predicted
    v    n       residuals, adjusted minus observed
    N    u × u   normal matrix AᵀPA
    Q    u × u   cofactor matrix of the unknowns, N⁻¹ in the chosen datum
    Qvv  n × n   cofactor matrix of the residuals, P⁻¹ − A Q Aᵀ
    M    n × n   P Qvv P
    Ω            square sum vᵀPv
    f            redundancy

Each observation and unknown keeps its own unit, metres or radians for the most part. A "row" is a row of A.
The works cited by author and year are listed in docs/methods.md.
"""

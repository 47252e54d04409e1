"""What there is to tell about gama-local files."""

from .record import FindingType, Severity

RECORDS_DAMAGED = FindingType(
    "gama_records_damaged",
    Severity.CAUTION,
    "{file} has {count:counted damaged record}, not used, at {count:line|lines} {lines:listed 12}. A damaged "
    "container or covariance costs all its observations, and a damaged point is not held. {faults}",
)
POINTS_REDEFINED = FindingType(
    "gama_points_redefined",
    Severity.CAUTION,
    "{file} defines the control {stations:listed} twice, in different ways. The later <point> is used. Remove the "
    "wrong one.",
)
VERTICALS_PARALLEL = FindingType(
    "gama_verticals_parallel",
    Severity.CAUTION,
    "{file} gives {names:listed}, so its zenith angles are from verticals that converge. That is not applied from the "
    "file, and costs 13 mm of height over 400 m unless you set “Curvature in a local grid” (--curvature). Gama "
    "allows for no refraction (--refraction 0).",
)
CONFIDENCE_NOT_APPLIED = FindingType(
    "gama_confidence_not_applied",
    Severity.ADVICE,
    "{file} has conf-pr=“{value}”, which is not applied. The setting “Confidence” (--confidence) sizes the ellipses.",
)
SCALING_NOT_APPLIED = FindingType(
    "gama_scaling_not_applied",
    Severity.ADVICE,
    "{file} has sigma-act=“{value}”, which is not applied. To scale precision by the fit, set “Variance factor” to "
    "a posteriori (--variance aposteriori).",
)
PARAMETERS_UNKNOWN = FindingType(
    "gama_parameters_unknown",
    Severity.CAUTION,
    "{file} has parameters that gama-local does not know, and that are not applied: {names:listed}. Check their "
    "spelling.",
)
ATTRIBUTES_UNUSED = FindingType(
    "gama_attributes_unused", Severity.ROUTINE, "{file} has attributes that play no part here: {names:listed 20}."
)

# Export
ROWS_NOT_WRITTEN = FindingType(
    "gama_rows_not_written",
    Severity.ADVICE,
    "{count:counted observation} {count:is|are} not in use, and not written: gama-local has no disabled rows.",
)
COMPONENTS_WEIGHTLESS = FindingType(
    "gama_components_weightless",
    Severity.ADVICE,
    "{count:counted baseline component} {count:is|are} not in use, and written with a sigma of {sigma:g} m. Each adds "
    "one to the redundancy.",
)
CONSTRAINTS_AS_OBSERVATIONS = FindingType(
    "gama_constraints_as_observations",
    Severity.ADVICE,
    "Constraints are written as observations with very small sigmas: gama-local has no exact ones.",
)
SETTINGS_NOT_WRITTEN = FindingType(
    "gama_settings_not_written",
    Severity.CAUTION,
    "gama-local cannot hold {settings:listed}, so this file adjusts to other figures.",
)

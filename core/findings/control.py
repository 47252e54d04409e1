"""The test of the observations alone, and of the control against them."""

from .record import FindingType, Severity

# Headlines
CONTROL_DOES_NOT_FIT = FindingType(
    "control_does_not_fit",
    Severity.BAD,
    "{alone:The observations agree, but the|The} control does not fit at {stations:listed 4}.",
    "control",
)
CONTROL_DISAGREES = FindingType(
    "control_disagrees",
    Severity.BAD,
    "{alone:The observations agree, but the|The} control does not fit: one of {stations:listed 4} is wrong.",
    "control",
)

# Findings
POINT_MISFITS = FindingType(
    "point_misfits",
    Severity.BAD,
    "The given coordinates put {stations[0]} {offset} from where the observations and the other control do "
    "(equivalent w {w:.1f}). Check them, or use the point as a check only.",
    "control",
)
POINTS_INSEPARABLE = FindingType(
    "points_inseparable",
    Severity.BAD,
    "The data cannot tell which of {stations:listed} is wrong, by {size:mm} or more. Check their coordinates, or "
    "observe another control point.",
    "control",
)
ALONE_AGREE = FindingType(
    "alone_agree",
    Severity.ROUTINE,
    "Without the control, the observations agree: the variance factor is {factor:.2f} at a redundancy of "
    "{redundancy:,}.",
)
ALONE_DISAGREE = FindingType(
    "alone_disagree",
    Severity.ADVICE,
    "Even without the control, the observations do not agree: the variance factor is {factor:.2f}, and "
    "{flagged:,} {flagged:is|are} flagged. Mend that first, since it blurs the test of the control.",
    "observations",
)
ALONE_UNCHECKED = FindingType(
    "alone_unchecked",
    Severity.ADVICE,
    "Without the control, nothing checks the observations. A misfit of the control may as well be an error in them.",
)
CONTROL_FITS = FindingType(
    "control_fits",
    Severity.ROUTINE,
    "The control as a whole fits the observations: χ² is {statistic:,.1f} against {critical:,.1f}. The largest "
    "misfit is {largest:mm}.",
    "control",
)
CONTROL_STRAINS = FindingType(
    "control_strains",
    Severity.CAUTION,
    "The control as a whole does not fit the observations: χ² is {statistic:,.1f} against {critical:,.1f}. The "
    "largest misfit is {largest:mm}.",
    "control",
)
CONTROL_WEAK = FindingType(
    "control_weak",
    Severity.ADVICE,
    "The observations barely check the control at {stations:listed 4}: an error of up to {size:mm} could pass. "
    "Confirm it from another source, or tie it in better.",
    "control",
)
CONTROL_UNCHECKED = FindingType(
    "control_unchecked", Severity.ADVICE, "There is only just enough control held, so nothing checks it.", "control"
)
CONTROL_UNTESTED = FindingType("control_untested", Severity.CAUTION, "The control could not be tested. {why}")

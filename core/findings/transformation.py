"""The verdict on a transformation."""

from .record import FindingType, Severity

# Headlines
JUST_ENOUGH_POINTS = FindingType(
    "just_enough_points", Severity.CAUTION, "Nothing can be checked: there are only just enough common points."
)
POINTS_MISFIT = FindingType(
    "points_misfit", Severity.BAD, "{count:counted common point} {count:does|do} not fit.", "points"
)
SETS_FIT_POORLY = FindingType(
    "sets_fit_poorly", Severity.BAD, "The sets fit worse than their standard deviations allow.", "points"
)
SETS_PARTLY_UNCHECKED = FindingType(
    "sets_partly_unchecked",
    Severity.CAUTION,
    "The sets agree, but {count:counted point} could not be fully checked.",
    "points",
)
SETS_AGREE = FindingType(
    "sets_agree",
    Severity.ROUTINE,
    "The sets agree. An error of up to {size:mm} in one point could pass unseen.",
    "points",
)
SETS_WEAKLY_CHECKED = FindingType(
    "sets_weakly_checked",
    Severity.CAUTION,
    "The sets agree, but the common points check each other poorly: an error of {size:mm} in {stations[0]} "
    "could pass unseen.",
    "points",
)

# Findings
WORST_POINT = FindingType(
    "worst_point",
    Severity.ADVICE,
    "The worst is {stations[0]}, with an equivalent w of {w:.1f}. Check it, or exclude it: one bad point can flag "
    "others.",
    "points",
)
DEFAULT_COORDINATE_SIGMA = FindingType(
    "default_coordinate_sigma",
    Severity.CAUTION,
    "Coordinates without a sigma are taken to have {millimetres:g} mm. Every test depends on that.",
)

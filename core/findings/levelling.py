"""What there is to tell about level books and their turning points."""

from .record import FindingType, Severity

TURNING_POINTS_NAMED = FindingType(
    "turning_points_named",
    Severity.ADVICE,
    "{file}: turning points without a name of their own are called after their place in the file: {stations:listed 4}.",
)
TURNING_POINTS_SPLIT = FindingType(
    "turning_points_split",
    Severity.CAUTION,
    "{file}: {names:listed 6} {count:is|are} taken as a different turning point at each use, since the levelling does "
    "not bring the uses to one height{gap}. If one mark is meant, that is a misclosure: give the mark a name that no "
    "turning point has. The new names are {stations:listed 4}.",
)
TURNING_POINTS_JOINED = FindingType(
    "turning_points_joined",
    Severity.CAUTION,
    "{file}: {stations:listed 6} {count:is|are} passed in several lines, and nothing shows whether the numbers start "
    "again. Each name is taken as one mark. If they are different turning points, rename them.",
)

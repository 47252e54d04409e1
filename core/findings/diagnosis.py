"""The cause of a misfit, how it can be repaired, and what setting it aside has cost."""

from .record import FindingType, Severity

# Headlines
MISTAKE_FOUND = FindingType(
    "mistake_found", Severity.BAD, "A mistake is found in {causes:listed 3}.{complete:| More than that is wrong.}"
)
MISTAKE_LIKELY = FindingType(
    "mistake_likely",
    Severity.BAD,
    "A mistake is found, probably in {causes:listed 3}.{complete:| More than that is wrong.}",
)
ADJUSTED_WITH_IT = FindingType("adjusted_with_it", Severity.BAD, "The coordinates are distorted until it is mended.")
ADJUSTED_WITHOUT_IT = FindingType(
    "adjusted_without_it", Severity.BAD, "With it the network has no sound solution, so these figures are without it."
)
ADJUSTED_WITHOUT_PART = FindingType(
    "adjusted_without_part",
    Severity.BAD,
    "Its readings are set aside where others can replace them. Mend it, and adjust again.",
)
CONTROL_RELEASED = FindingType("control_released", Severity.BAD, "These figures are with that control released.")

# One reading
READING_WRONG = FindingType(
    "reading_wrong",
    Severity.ADVICE,
    "The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}, which is "
    "{shown_error} off. Check it, or exclude it.",
    "observations",
)
DIGITS_TRANSPOSED = FindingType(
    "digits_transposed",
    Severity.BAD,
    "The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: digits transposed? "
    "It would be {shown_mended}.",
    "observations",
)
DIGIT_WRONG = FindingType(
    "digit_wrong",
    Severity.BAD,
    "The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: one digit wrong? It "
    "would be {shown_mended}.",
    "observations",
)
HALF_TURN = FindingType(
    "half_turn",
    Severity.BAD,
    "The {observation} ({place}) reads {shown_reading}, which is half a turn off: read in the second face? It "
    "would be {shown_mended}.",
    "observations",
)
SIGN_WRONG = FindingType(
    "sign_wrong",
    Severity.BAD,
    "The {observation} ({place}) reads {shown_reading}, and the others say {shown_expected}: the sign wrong, or "
    "its ends reversed? It would be {shown_mended}.",
    "observations",
)

# One sighting or setup
ZENITH_HALF_TURN = FindingType(
    "zenith_half_turn",
    Severity.BAD,
    "The zenith angle {stations[0]} → {stations[1]} ({place}) is half a turn off, so that its sighting was taken "
    "for the second face.",
    "observations",
)
BASELINE_REVERSED = FindingType(
    "baseline_reversed",
    Severity.BAD,
    "The baseline {stations[0]} → {stations[1]} ({place}) has the wrong sign: are its ends reversed?",
    "observations",
)
WRONG_TARGET_NAME = FindingType(
    "wrong_target_name",
    Severity.BAD,
    "The target named {stations[1]} at {stations[0]} ({place}) is probably {stations[2]}, which its readings fit: "
    "a mistyped name?",
    "observations",
)
WRONG_STATION = FindingType(
    "wrong_station",
    Severity.BAD,
    "The setup named {stations[0]} ({place}) probably stood on {stations[2]}, which its readings fit: a mistyped name?",
    "observations",
)
GROUP_WRONG = FindingType(
    "group_wrong",
    Severity.BAD,
    "Something is wrong with the {count} readings of {cause}. Check them and their station names, or exclude them.",
    "observations",
)
HEIGHT_WRONG = FindingType(
    "height_wrong",
    Severity.BAD,
    "It looks as if {cause}, booked as {shown_booked}, is {size:mm} too {large:large|small}.",
    "observations",
)
PRISM_WRONG = FindingType(
    "prism_wrong",
    Severity.BAD,
    "The distances of the setup at {stations[0]} are all {size:mm} too {long:long|short}: the wrong prism constant?",
    "observations",
)
MISCENTRED = FindingType(
    "miscentred",
    Severity.BAD,
    "The {instrument:instrument at|target on} {stations[0]} looks miscentred by {offset}. Check the mark, or "
    "measure it again.",
    "observations",
)

# Control
CONTROL_MISTYPED = FindingType(
    "control_mistyped",
    Severity.BAD,
    "The {axis} of the control point {stations[0]} is given as {given:.12g}, and the observations say "
    "{mended:.12g}: {transposed:digits transposed|one digit wrong}?",
    "stations",
)
CONTROL_WRONG = FindingType(
    "control_wrong",
    Severity.BAD,
    "The control point {stations[0]} seems to lie {at_least:at least |}{offset} from its coordinates. Check them, "
    "or release it.",
    "stations",
)

# All readings of a kind
CONSTANT_IN_DISTANCES = FindingType(
    "constant_in_distances",
    Severity.BAD,
    "Every distance is {size:mm} too {long:long|short}: the wrong prism constant? Correct it, or estimate an "
    "additive constant (--estimate constant).",
    "observations",
)
SCALE_IN_A_CRS = FindingType(
    "scale_in_a_crs",
    Severity.BAD,
    "All distances are {ppm:,.0f} ppm too {long:long|short} for the control: a scale. If they are already reduced "
    "to the grid, give them as grid distances. Else check the project height and the atmospheric correction.",
    "observations",
)
SCALE_IN_A_LOCAL_GRID = FindingType(
    "scale_in_a_local_grid",
    Severity.BAD,
    "All distances are {ppm:,.0f} ppm too {long:long|short} for the control: a scale. If the control is in a "
    "projected grid, choose its CRS. Else check the atmospheric correction, or estimate a scale (--estimate "
    "scale).",
    "observations",
)
FEET_FOR_METRES = FindingType(
    "feet_for_metres",
    Severity.BAD,
    "All distances are {ratio:.4f} times those of the control: {long:the readings are in feet and the control in "
    "metres|the control is in feet and the readings in metres}. Set the length unit of each.",
    "observations",
)
CURVATURE_MISSING = FindingType(
    "curvature_missing",
    Severity.BAD,
    "The zenith angles miss by the curvature of the Earth, which the flat frame leaves out. Set “Curvature in a "
    "local grid” (--curvature), or choose a CRS.",
    "observations",
)
SIGHTS_BENT = FindingType(
    "sights_bent",
    Severity.BAD,
    "The zenith angles miss as if by curvature and a refraction of {coefficient:.2f}. Set “Curvature in a local "
    "grid” (--curvature), and that coefficient.",
    "observations",
)
REFRACTION_DIFFERS = FindingType(
    "refraction_differs",
    Severity.BAD,
    "The zenith angles ask for a refraction coefficient of {coefficient:.2f}, and {assumed:g} is set. Set it, or "
    "estimate it (--estimate refraction).",
    "observations",
)

# Doubt
RIVAL_CAUSES = FindingType(
    "rival_causes",
    Severity.BAD,
    "The data cannot tell {cause} from {rivals}. If the fault is there, station {stations[0]} moves by {shift:mm}.",
    "observations",
)
HUNT_ABANDONED = FindingType(
    "hunt_abandoned",
    Severity.BAD,
    "Without its suspects the network would not stand, so nothing is set aside. Check them in the field book.",
)
NO_LONGER_CHECKED = FindingType(
    "no_longer_checked",
    Severity.CAUTION,
    "Without what is set aside, nothing checks {stations:listed}. Another mistake there would not show.",
    "stations",
)
BARELY_CHECKED = FindingType(
    "barely_checked",
    Severity.CAUTION,
    "Without what is set aside, a further mistake could move {stations[0]} by {shift:mm} and not show.",
    "stations",
)
SECOND_SOLUTION = FindingType(
    "second_solution",
    Severity.BAD,
    "Without what is set aside, the observations also fit {stations[0]} at a place {shift:mm} away. The one "
    "nearer to the first solution is given.",
    "stations",
)
SIDE_UNCHECKED = FindingType(
    "side_unchecked",
    Severity.BAD,
    "Without what is set aside, the observations fit two positions of {stations:listed}. The one nearer to the "
    "first solution is given.",
    "stations",
)

# The start
APPROXIMATIONS_ASTRAY = FindingType(
    "approximations_astray",
    Severity.ADVICE,
    "The approximate coordinates of {stations:listed} are far from where the observations put {count:it|them}, "
    "and are not used.",
    "stations",
)

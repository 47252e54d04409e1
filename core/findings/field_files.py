"""What the readers of instruments' files have lost, guessed or left unused.

A guess that would change the result is a caution, so that the verdict cannot be good without the user's knowing.
"""

from .record import FindingType, Severity

# Any format
RECORDS_DAMAGED = FindingType(
    "records_damaged",
    Severity.CAUTION,
    "{file} has {count:counted damaged record}, whose readings are left out: {faults:listed 3}. "
    "Repair or remove {count:that line|those lines}.",
)
READINGS_UNUSED = FindingType(
    "readings_unused",
    Severity.CAUTION,
    "{file} has readings that could not be used, from line {line} on: {sorts:listed}. Complete those records.",
)
FIELDS_UNUSED = FindingType("fields_unused", Severity.ROUTINE, "{file} also holds, unused: {sorts:listed 20}.")
SHOTS_WITHDRAWN = FindingType(
    "shots_withdrawn",
    Severity.ADVICE,
    "{file}: {count:counted shot} to {stations:listed} {count:is|are} left out, as deleted in the field.",
)
POINTS_TOLD_APART = FindingType(
    "points_told_apart",
    Severity.CAUTION,
    "{file} uses the same name for points more than {metres:g} m apart. The later ones are called {stations:listed}. "
    "If they are one point, check the shot at line {line}.",
)
ZERO_POINTINGS_UNUSED = FindingType(
    "zero_pointings_unused",
    Severity.CAUTION,
    "{file}: the pointings to {stations:listed} only set the circle to zero, at setups that nothing else joins. They "
    "are left out, as being to a different object each time. If it is one mark, give its coordinates in the file.",
)
COORDINATES_STALE = FindingType(
    "coordinates_stale",
    Severity.ADVICE,
    "The coordinates that {file} gives for {stations:listed} do not fit its readings, and are computed anew.",
)
COORDINATES_CONTRADICTORY = FindingType(
    "coordinates_contradictory",
    Severity.CAUTION,
    "Most coordinates in {file} do not fit its readings. Those of {stations:listed} are computed anew, so without "
    "control the network's place is a guess.",
)
ORIENTED_BY_BACKSIGHT = FindingType(
    "oriented_by_backsight",
    Severity.ADVICE,
    "The coordinates of {file} are oriented by the azimuth at line {line}. It is not an observation, and is not "
    "tested. To hold a single control point, add it as a row of an observations table.",
)
HEIGHTS_UNKNOWN = FindingType(
    "heights_unknown",
    Severity.CAUTION,
    "{file}: the instrument or target height of {count:counted shot} from line {line} on is not legible, so "
    "{count:it counts|they count} only in plan. Repair the record that gives the height.",
)
SHOTS_BEFORE_STATION = FindingType(
    "shots_before_station",
    Severity.CAUTION,
    "{file}: the shots in lines {first} to {last} are taken as the resection of {stations[0]}, whose station record "
    "follows them. If they are from another station, put its record before them.",
)
RISES_FROM_INSTRUMENT = FindingType(
    "rises_from_instrument",
    Severity.CAUTION,
    "{file} has height differences in place of zenith angles, from line {line} on. They are taken from mark to mark, "
    "to {constant:mm} and {seconds:g}″. Export the zenith angles if you can.",
)

# Guesses that a reader notes with `FieldBook.guess`
HEIGHT_MISSING = FindingType(
    "height_missing",
    Severity.CAUTION,
    "{file} gives no instrument height or no target height for {count:counted shot} from line {line} on, although it "
    "does elsewhere. It counts as 0. Correct it if it was not.",
)
TARGET_HEIGHT_FROM_CODE = FindingType(
    "target_height_from_code",
    Severity.CAUTION,
    "{file}: the target height of {count:counted shot} from line {line} on is taken from word 44 of code 2, or from "
    "code 3. Check that your code list means that.",
)
SHOT_FROM_ELSEWHERE = FindingType(
    "shot_from_elsewhere",
    Severity.CAUTION,
    "{file}: the coordinates of {count:counted shot} from line {line} on do not follow from the readings. The readings "
    "are used. If the instrument was moved, add its station record.",
)
BACKSIGHT_ZERO_ASSUMED = FindingType(
    "backsight_zero_assumed",
    Severity.CAUTION,
    "{file} has no circle reading for {count:counted backsight} from line {line} on. It is taken as zero. Add it if it "
    "was not.",
)
CODED_HEIGHT_UNLIKELY = FindingType(
    "coded_height_unlikely",
    Severity.CAUTION,
    "{file}, line {line}: a height in a code block has no unit, and is unlikely in thousandths. Check it.",
)
CODES_MAY_MATTER = FindingType(
    "codes_may_matter",
    Severity.CAUTION,
    "{file} lacks a station or a target height, which its unknown code blocks from line {line} on may hold. "
    "Book a setup as code 2 and a target height as code 3.",
)
UNIT_FROM_NEIGHBOUR = FindingType(
    "unit_from_neighbour",
    Severity.CAUTION,
    "{file}: {count:counted length} from line {line} on {count:has|have} no unit digit of a length. That of the "
    "length before is taken, or else millimetres. Check it.",
)
LEVEL_READING_REPLACED = FindingType(
    "level_reading_replaced",
    Severity.CAUTION,
    "{file}: {count:counted staff reading} from line {line} on {count:is|are} repeated with another value or name. "
    "The later one is taken. Remove the wrong one.",
)
LEVEL_HEIGHTS_DIFFER = FindingType(
    "level_heights_differ",
    Severity.CAUTION,
    "{file}: at {count:counted setup} from line {line} on, the level's own heights do not follow from the readings. "
    "The readings are used. Check that no setup is missing.",
)
RISE_TO_PRISM = FindingType(
    "rise_to_prism",
    Severity.CAUTION,
    "{file}: the change in elevation of {count:counted shot} from line {line} on is taken from the instrument to the "
    "prism. If it runs from mark to mark, set both heights to 0.",
)
ANGLE_FROM_BACKSIGHT = FindingType(
    "angle_from_backsight",
    Severity.CAUTION,
    "{file}: {count:counted angle} left or of deflection, from line {line} on, {count:is|are} counted from the "
    "backsight, although its circle reading is not zero. Check one against the field notes.",
)

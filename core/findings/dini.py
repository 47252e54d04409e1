"""What the reader of DiNi levels doubts. Each is noted with `FieldBook.guess`."""

from .record import FindingType, Severity

LEVEL_HEIGHT_DISAGREES = FindingType(
    "level_height_disagrees",
    Severity.CAUTION,
    "{file}: {count:counted height} that the level computed, from line {line} on, {count:does|do} not follow from the "
    "staff readings. The readings are used. Check for an edited reading, or an inverted staff whose reading lacks its "
    "minus sign.",
)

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

# Level books
LEVEL_BOOK_READ = FindingType(
    "level_book_read",
    Severity.ROUTINE,
    "{file} is read as a level book: {setups:counted setup} and {sights:counted height difference}.",
)
LEVEL_BOOK_WEIGHTED_BY_SETUP = FindingType(
    "level_book_weighted_by_setup",
    Severity.ADVICE,
    "{file} does not give the length of every sight, so each height difference gets a sigma of {sigma:mm}. Add a "
    "sigma column, or the columns BS dist and FS dist, if that does not suit the level.",
)
LEVEL_BOOK_COLUMNS_UNUSED = FindingType(
    "level_book_columns_unused", Severity.ADVICE, "{file} has columns that are not used: {columns:listed}."
)
LEVEL_BOOK_POINTS_ADDED = FindingType(
    "level_book_points_added",
    Severity.ADVICE,
    "Not in {file}, and taken as new points: {stations:listed 8}. Check that no benchmark is misspelt among them.",
)
LEVEL_BOOK_ROWS_UNUSED = FindingType(
    "level_book_rows_unused",
    Severity.CAUTION,
    "{source} {lines:listed}: {reason}, so the reading is not used. Add what is missing, or remove the row.",
)
LEVEL_BOOK_SUMS_SKIPPED = FindingType(
    "level_book_sums_skipped", Severity.ROUTINE, "{source} {lines:listed}: taken as the sums of the arithmetic check."
)
LEVEL_BOOK_ARITHMETIC = FindingType(
    "level_book_arithmetic",
    Severity.CAUTION,
    "{source} {lines:listed}: the booked {column} differs from the staff readings by up to {gap:mm}. The readings "
    "are used. Check them against the field book.",
)
LEVEL_BOOK_SETUP_CONTINUED = FindingType(
    "level_book_setup_continued",
    Severity.CAUTION,
    "{source} {lines:listed}: the sight follows a foresight with no new backsight, and is taken from the same setup. "
    "If the level was moved, add the backsight. If not, book the sight before it as an intermediate.",
)
LEVEL_BOOK_SIGNS = FindingType(
    "level_book_signs",
    Severity.CAUTION,
    "{file}: every foresight is negative and no backsight is. The minus is taken as the book's sign for subtracting, "
    "not as an inverted staff. Remove it if that is right.",
)

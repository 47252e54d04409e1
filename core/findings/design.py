"""The verdict on a plan, the advice on what to measure next, and what a simulation has planted."""

from .record import FindingType, Severity

# Headlines
CRITERIA_MISSED = FindingType(
    "criteria_missed", Severity.BAD, "The plan misses its criteria in {count:counted place}.", "criteria"
)
CRITERIA_MET = FindingType("criteria_met", Severity.ROUTINE, "The plan meets its criteria.", "criteria")

# Criteria and proposals
CRITERION_MET = FindingType(
    "criterion_met",
    Severity.ROUTINE,
    "{criterion} {limit:g} is met; the worst {bounded:is|has no bound}{shown_worst}.",
    "criteria",
)
CRITERION_MISSED = FindingType(
    "criterion_missed",
    Severity.ADVICE,
    "{criterion} {limit:g} is missed in {count:counted place}; the worst {bounded:is|has no bound}{shown_worst}.",
    "criteria",
)
PROPOSALS_SUFFICE = FindingType(
    "proposals_suffice",
    Severity.ADVICE,
    "Measure next: {observation}. The {count:counted proposal} would meet every criterion.",
    "proposals",
)
PROPOSALS_FALL_SHORT = FindingType(
    "proposals_fall_short",
    Severity.ADVICE,
    "Measure next: {observation}. The {count:counted proposal} would leave {places:counted place} short. Allow "
    "longer sightings, add stations or control, or ask again.",
    "proposals",
)
NOTHING_WOULD_HELP = FindingType(
    "nothing_would_help",
    Severity.ADVICE,
    "No observation within reach would help. Allow longer sightings, add stations or control, or use a better "
    "instrument.",
    "criteria",
)
OBSERVATIONS_SPARE = FindingType(
    "observations_spare",
    Severity.ADVICE,
    "{proposed:With those in place, |}{count:counted observation} could go at no cost to any criterion.",
    "spare",
)

# Simulation
READINGS_SIMULATED = FindingType("readings_simulated", Severity.ADVICE, "The readings are simulated, with seed {seed}.")
MOVEMENT_PLANTED = FindingType(
    "movement_planted",
    Severity.ADVICE,
    "Station {stations[0]} is moved by {east:mm}, {north:mm}, {up:mm} east, north and up.",
)
BLUNDER_PLANTED = FindingType(
    "blunder_planted", Severity.ADVICE, "A blunder of {shown_size} is planted in {observation}."
)

"""What a series of three epochs or more shows."""

from .record import FindingType, Severity

# Headlines
MOVED_WITHIN_SERIES = FindingType(
    "moved_within_series",
    Severity.BAD,
    "{count:counted station} moved in part of the series: {stations:listed 5}.",
    "series",
)
RESTLESS = FindingType(
    "restless",
    Severity.CAUTION,
    "No lasting movement was found, but {stations:listed 5} {count:wanders|wander} far more than {count:its|their} "
    "measurements scatter.",
    "series",
)

# Events
STEP = FindingType(
    "step",
    Severity.ADVICE,
    "{stations:listed} stepped by {size:mm} at {epoch}.{unconfirmed: Only one epoch comes before or after it, which "
    "may be a bad reading.|}",
    "events",
)
FURTHER_STEPS = FindingType("further_steps", Severity.ADVICE, "The events hold {count:counted earlier step}.", "events")
DRIFTS = FindingType(
    "drifts",
    Severity.ADVICE,
    "Drifting: {stations:listed}. The furthest is {furthest}, by {size:mm} since {epoch}.",
    "events",
)
IRREGULAR = FindingType(
    "irregular",
    Severity.ADVICE,
    "Moving to and fro: {stations:listed}. The furthest was {furthest}, by {size:mm} in {epoch}. Steps and drifts "
    "describe such a series only roughly, so read its plot.",
    "series",
)
ACCELERATING = FindingType(
    "accelerating", Severity.ADVICE, "The velocity changes at {stations:listed}. Look at the series.", "velocities"
)
STATIONS_NEW = FindingType(
    "stations_new", Severity.ADVICE, "First seen later than the rest: {stations:listed}.", "events"
)
STATIONS_LOST = FindingType(
    "stations_lost", Severity.CAUTION, "No longer seen, and so no longer watched: {stations:listed}.", "events"
)
MISSED_LAST = FindingType(
    "missed_last",
    Severity.ADVICE,
    "The last epoch lacks {stations:listed}. {count:Its|Their} figures are from an earlier one.",
    "stations",
)
OUTLIERS = FindingType(
    "outliers",
    Severity.ADVICE,
    "In {count:counted case} a station is far off for a single epoch, and that is taken for a bad reading. The "
    "furthest is {furthest}, by {size:mm} in {epoch}.",
    "series",
)
CONSTANT_CHANGED = FindingType(
    "constant_changed",
    Severity.BAD,
    "In {epoch} the distances from {stations:listed} are about {size:mm} {longer:longer|shorter} than in the epoch "
    "before, to the references too. That looks like a changed prism constant, and would move every prism along its "
    "sight. Check it, and replace or withdraw the epochs that have the wrong one.",
    "epochs",
)
WANDERING = FindingType(
    "wandering",
    Severity.CAUTION,
    "{stations:listed} {count:wanders|wander} by up to {size:mm} (one σ) without a step or a drift. That is either a "
    "movement to and fro, or an effect of the weather. Look at the series.",
    "smoothing",
)
NEW_ZERO = FindingType(
    "new_zero",
    Severity.ADVICE,
    "{stations:listed} has a new zero at {epoch}{has_reason: (|}{reason}{has_reason:)|}. Until then it had moved by "
    "{size:mm}, which its displacement no longer holds.",
    "series",
)

# What the tests can and cannot show
SERIES_TESTED = FindingType(
    "series_tested",
    Severity.ROUTINE,
    "The {count:,} epochs run from {first} to {last}. A still station is said to have moved with a chance of at most "
    "{alpha:percent} over its whole series.",
)
DRIFT_MAY_HIDE = FindingType(
    "drift_may_hide",
    Severity.ADVICE,
    "“Not significant” does not prove a station stable. At those {count:,}, a steady drift of {size:mm} over the "
    "series would have been found with a chance of {power:percent} or more; a smaller one may hide.",
    "stations",
)
ONE_EPOCH_ONLY = FindingType(
    "one_epoch_only", Severity.ADVICE, "Not compared, since only one epoch has them: {stations:listed}.", "stations"
)
FREE_SETUPS = FindingType(
    "free_setups_in_series",
    Severity.ROUTINE,
    "Taken as free stations, which are set up anew in each epoch: {stations:listed}.",
    "stations",
)
NOISE_CORRELATED = FindingType(
    "noise_correlated",
    Severity.ROUTINE,
    "In {correlated:,} of {count:,} series the noise lasts over several epochs, and the tests allow for that. From one "
    "epoch to the next, the series scatter {ratio:.1f} times as much as their sigmas say.",
    "smoothing",
)
CYCLES_FITTED = FindingType(
    "cycles_fitted",
    Severity.ROUTINE,
    "A {yearly:yearly|daily} cycle is fitted, and counts as no movement. It is greatest at {stations:listed}, with "
    "±{size:mm}.",
    "velocities",
)
NO_YEAR_YET = FindingType(
    "no_year_yet", Severity.ROUTINE, "The series is shorter than a year, so a seasonal movement shows as a drift."
)
COVARIANCE_APPROXIMATE = FindingType(
    "covariance_approximate",
    Severity.ADVICE,
    "In a network this large, a series keeps only the greater part of the correlations between stations. Comparing two "
    "epochs keeps them all.",
)

# The datum
REFERENCES_STABLE = FindingType(
    "references_stable",
    Severity.ROUTINE,
    "Each epoch is laid on those of the {count:,} stable references that it saw, so a movement common to them all "
    "cannot be seen.",
    "stations",
)
REFERENCES_LEFT = FindingType(
    "references_left",
    Severity.ADVICE,
    "{stations:listed} did not stay put, and {count:is|are} out of the datum from then on.",
    "events",
)
CONGRUENCE_OF_ENDS = FindingType(
    "congruence_of_ends",
    Severity.ROUTINE,
    "Between the first and the last epoch, the stable references pass the congruence test ({statistic:,.1f} against "
    "{critical:,.1f}).",
    "stations",
)
CONGRUENCE_OF_ENDS_FAILS = FindingType(
    "congruence_of_ends_fails",
    Severity.CAUTION,
    "Between the first and the last epoch, the stable references fail the congruence test ({statistic:,.1f} against "
    "{critical:,.1f}), although none has moved in its series. Chance does that in {alpha:percent} of all epochs. If it "
    "stays so, check the references and the sigmas.",
    "stations",
)
AS_LISTED = FindingType(
    "as_listed",
    Severity.CAUTION,
    "No majority of the points keeps its shape, so the coordinates are taken as they are listed. A movement of the "
    "instrument would show at every point. Mark as reference those on firm ground.",
    "stations",
)
SCALE_ESTIMATED = FindingType(
    "scale_estimated",
    Severity.ROUTINE,
    "The references give the scale of {count:counted epoch}, from {least:+.1f} to {greatest:+.1f} ppm, and it is "
    "taken out. So an even expansion of the references cannot be seen.",
    "epochs",
)

# The epochs
EPOCHS_SET_ASIDE = FindingType(
    "epochs_set_aside",
    Severity.ADVICE,
    "Set aside: {epochs:listed}. {several:Of the first: |}{reason}",
    "set_aside",
)
LAST_EPOCH_SET_ASIDE = FindingType(
    "last_epoch_set_aside",
    Severity.CAUTION,
    "The newest epoch, {epoch}, is set aside, so the figures end with {last}. {reason}",
    "set_aside",
)
EPOCH_TOO_NOISY = FindingType(
    "epoch_too_noisy",
    Severity.ADVICE,
    "Its variance factor is {factor:,.1f}, and the usual one is {usual:.2f}. Check its readings.",
)
EPOCH_OUT_OF_SCALE = FindingType(
    "epoch_out_of_scale",
    Severity.ADVICE,
    "Its scale differs from the usual one by more than {limit:,.0f} ppm. Check the unit of its distances.",
)
EPOCH_WITHOUT_DATUM = FindingType(
    "epoch_without_datum", Severity.ADVICE, "It has too few stable references to be put in the datum."
)
FIRST_EPOCH_ONLY = FindingType(
    "first_epoch_only", Severity.ROUTINE, "There is one epoch so far, {epoch}. Displacements will count from it."
)

# The series
VELOCITIES_SIGNIFICANT = FindingType(
    "velocities_significant",
    Severity.ADVICE,
    "Velocities are per {unit}. Significant: {stations:listed}.",
    "velocities",
)
VELOCITIES_INSIGNIFICANT = FindingType(
    "velocities_insignificant", Severity.ROUTINE, "Velocities are per {unit}. Significant: none.", "velocities"
)
EPOCHS_UNDATED = FindingType(
    "epochs_undated",
    Severity.ADVICE,
    "Not every epoch has a clear date, so they count as evenly spaced, in the order listed. For velocities per "
    "year, name them like 2025-04-15.",
)
VELOCITY_UNSTEADY = FindingType(
    "velocity_unsteady",
    Severity.ADVICE,
    "A constant velocity does not fit {stations:listed}. Look at the series.",
    "series",
)
TOO_FEW_TO_SMOOTH = FindingType("too_few_to_smooth", Severity.ROUTINE, "Smoothing needs four epochs.")
SMOOTHED = FindingType(
    "smoothed",
    Severity.ROUTINE,
    "Smoothing determines both variances in {determined:,} of {count:,} series.{partly: A series that is too "
    "short or too straight for that is smoothed with the noise as adjusted.|}",
    "smoothing",
)

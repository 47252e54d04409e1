"""What there is to tell about the positions and vectors of any file."""

from .record import FindingType, Severity

POSITIONS_IN_CRS = FindingType(
    "positions_taken_in_crs",
    Severity.ADVICE,
    "The geodetic and geocentric positions of {file} are taken to be in the datum of {crs}. No change of frame or "
    "epoch is applied.",
)
POSITIONS_ON_OTHER_ELLIPSOID = FindingType(
    "positions_on_other_ellipsoid",
    Severity.CAUTION,
    "{crs} is not on a geocentric ellipsoid, and no datum shift is applied to the positions of {file}. If they come "
    "from GNSS, they may be hundreds of metres off. Use a CRS in the file's own datum.",
)
HEIGHTS_ELLIPSOIDAL = FindingType(
    "heights_ellipsoidal",
    Severity.ADVICE,
    "{file} gives ellipsoidal heights and no geoid undulation for {stations:listed}. Their undulation is taken as "
    "zero, even with a geoid raster, so their heights are not above sea level.",
)
HEIGHTS_MIXED = FindingType(
    "heights_mixed",
    Severity.CAUTION,
    "{file} gives ellipsoidal heights and no geoid undulation for {stations:listed}, beside heights or levelling "
    "above the geoid. Their undulation is taken as zero. Give it, or use one sort of height.",
)
CONTROL_REDEFINED = FindingType(
    "control_redefined",
    Severity.CAUTION,
    "{file} gives the control {stations:listed} twice, in different ways. The later is used. Remove the wrong one.",
)
COVARIANCE_UNUSABLE = FindingType(
    "covariance_unusable",
    Severity.CAUTION,
    "Vectors or positions whose numbers are missing, or whose covariance is not positive definite, are not used: "
    "{places:listed 12}. Export them again, with more digits.",
)

"""What the user chooses about an adjustment, apart from the data."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import Field, asdict, dataclass, field, fields
from typing import Any

from ..errors import InputError, raise_problems
from ..language import say
from .constraint import Constraint

# Programs import these from here too.
from .instrument import EVERY_GROUP as EVERY_GROUP
from .instrument import INSTRUMENT_TERMS as INSTRUMENT_TERMS
from .instrument import PARAMETERS as PARAMETERS
from .instrument import Instrument as Instrument
from .keys import ObservationKey
from .limit_rules import limit_problems

DATUMS: dict[str, str] = {
    "given": say("As given: fixed, weighted and datum stations"),
    "minimal": say("Minimal constraints, fitted to the control"),
    "free": say("Free network"),
}
VARIANCES: dict[str, str] = {"apriori": say("a priori"), "aposteriori": say("a posteriori")}
TESTS: dict[str, str] = {"w": say("w-test: trust the sigmas"), "tau": say("tau-test: estimate the variance factor")}
GLOBAL_TESTS: dict[str, str] = {
    "one_sided": say("One-sided"),
    "two_sided": say("Two-sided"),
    "b_method": say("B-method: α follows from the w-test"),
}
ROBUST_METHODS: dict[str, str] = {
    "none": say("None"),
    "l1": say("L1: least absolute residuals"),
    "huber": say("Huber"),
    "danish": say("Danish"),
}
TRANSFORMATIONS: dict[str, str] = {"similarity": say("Similarity: with a scale"), "rigid": say("Rigid")}
DIMENSIONS: dict[str, str] = {"2d": "2D", "3d": "3D", "levelled": say("3D, turning about the vertical only")}
ERRORS_IN: dict[str, str] = {
    "target": say("The target only"),
    "source": say("The source only"),
    "both": say("Both (Gauss–Helmert)"),
}
# Each is declared in `analyses.standards.catalogue`.
STANDARDS: dict[str, str] = {
    "none": say("None"),
    "alta": "ALTA/NSPS 2021",
    "fgdc_local": say("FGDC local accuracy"),
    "fgdc_network": say("FGDC network accuracy"),
    "linz_2": say("LINZ order 2"),
    "linz_3": say("LINZ order 3"),
    "linz_4": say("LINZ order 4"),
    "linz_5": say("LINZ order 5"),
    "linz_6": say("LINZ order 6"),
    "france": say("French precision class (2003)"),
    "nc_a": say("North Carolina levelling, class A"),
    "nc_b": say("North Carolina levelling, class B"),
    "nc_c": say("North Carolina levelling, class C"),
    "wac_10000": say("Washington traverse, 1:10,000"),
    "wac_5000": say("Washington traverse, 1:5,000"),
    "own": say("Your own mm + ppm"),
    "closures": say("Your own closure limits"),
}


def _option(
    default: Any, section: str, label: str, meaning: str, analyses: str = "adjust design compare transform",
    limits: tuple[float, float] = (1e-12, 1 - 1e-12), choices: Mapping[str, str] | None = None, unit: str = "",
) -> Any:  # fmt: skip
    """A setting from which the dock, Processing, the command line and the report each make their own entry."""
    about = {"section": section, "label": label, "meaning": meaning, "analyses": analyses.split(), "unit": unit}
    return field(default=default, metadata={**about, "limits": limits, "choices": choices or {}})


def _limit(label: str, meaning: str, unit: str, analyses: str = "adjust design", least: float = 1e-6) -> Any:
    """A figure that some standards leave to the user."""
    return _option(None, "standard", label, meaning, analyses, (least, 1e9), unit=unit)


@dataclass(frozen=True)
class Settings:
    datum: str = "given"  # a key of DATUMS
    datum_stations: tuple[str, ...] = ()  # for "free"; empty means all
    alpha: float = _option(0.001, "tests", "Significance α", "The chance that a good observation is flagged.")
    power: float = _option(0.80, "tests", "Power", "The chance of finding an error of the minimal detectable size.")
    test: str = _option(
        "w",
        "tests",
        "Test",
        "Judge each observation by the sigmas as given, or by the scatter of the data.",
        "adjust compare transform",
        choices=TESTS,
    )
    whole_network: bool = _option(
        False,
        "tests",
        "α holds for the whole network",
        "Make α the chance of any false flag at all. Then 0.05 is usual.",
    )
    global_test: str = _option(
        "one_sided",
        "tests",
        "Global test",
        "How the variance factor is tested.",
        "adjust compare transform",
        choices=GLOBAL_TESTS,
    )
    global_alpha: float = _option(0.05, "tests", "Global α", "The chance that a good network fails the global test.")
    confidence: float = _option(0.95, "precision", "Confidence", "The chance that an ellipse holds the true position.")
    variance: str = _option(
        "apriori",
        "precision",
        "Variance factor",
        "Scale precision by the sigmas as given, or by how well the data fit.",
        choices=VARIANCES,
    )
    refraction: float = _option(
        0.13,
        "earth",
        "Refraction",
        "The coefficient k, which bends zenith angles in a CRS.",
        "adjust design compare",
        (-20, 20),
    )
    project_height: float | None = _option(
        None,
        "earth",
        "Project height",
        "Of stations that have none, in the length unit. Empty: the mean height.",
        "adjust design compare",
        (-1e5, 1e5),
    )
    curvature: bool = _option(
        False,
        "earth",
        "Curvature in a local grid",
        "Correct zenith angles for curvature and refraction in the flat frame too.",
        "adjust design compare",
    )
    trust_input: bool = _option(
        False,
        "earth",
        "Take the input as it is",
        "Do not stop when the data suggest a wrong unit or swapped axes.",
        "adjust compare",
    )
    snoop: bool = _option(
        False,
        "hunt",
        "Data snooping",
        "Set aside one suspect at a time, retest all, and readmit the innocent.",
        "adjust",
    )
    robust: str = _option(
        "none",
        "hunt",
        "Robust estimate",
        "Find suspects by an estimate that blunders cannot pull far.",
        "adjust",
        choices=ROBUST_METHODS,
    )
    variance_components: bool = _option(
        False, "hunt", "Variance components", "Estimate a variance factor for each group.", "adjust"
    )
    misclosures: bool = _option(
        False,
        "hunt",
        "Misclosures",
        "List the misclosures of loops, triangles, traverses and repeated readings.",
        "adjust",
    )
    keep_datum: bool = _option(
        False,
        "compare",
        "Trust each epoch's own control",
        "Look for no stable set, and compare the coordinates as each epoch's control gives them.",
        "compare",
    )
    keep_suspects: bool = _option(
        False,
        "compare",
        "Keep suspect observations",
        "List what the screening of each epoch finds, and do not set it aside.",
        "compare",
    )
    least_redundancy: float | None = _option(
        None,
        "criteria",
        "Least redundancy",
        "Every observation should reach it. Empty: 0.35 for a plan, which Kavouras suggests for precise work.",
        "adjust design",
        (0, 0.99),
    )
    greatest_sensitivity: float | None = _option(
        None,
        "criteria",
        "Greatest sensitivity",
        "No observation should exceed it. Empty: 10 for a plan.",
        "adjust design",
        (0.01, 1e6),
    )
    greatest_ellipse: float | None = _option(
        None,
        "criteria",
        "Greatest ellipse",
        "No major semi-axis or ± height should exceed it, at the chosen confidence.",
        "adjust design",
        (1e-6, 1e9),
        unit="mm",
    )
    smallest_movement: float | None = _option(
        None,
        "criteria",
        "Movement to detect",
        "A movement this large between two epochs should be found at every station.",
        "adjust design compare",
        (1e-6, 1e9),
        unit="mm",
    )
    improve: bool = _option(
        False,
        "advice",
        "Propose improvements",
        "List the few extra observations that best meet the criteria, and those that can go.",
        "adjust design",
    )
    longest_sighting: float | None = _option(
        None,
        "advice",
        "Longest sighting",
        "Of the observations that are proposed. Empty: half as long again as the longest so far, or two typical ones.",
        "adjust design",
        (1e-3, 1e8),
        unit="m",
    )
    transformation: str = _option(
        "similarity",
        "transform",
        "Model",
        "Whether the sets may differ in scale.",
        "transform",
        choices=TRANSFORMATIONS,
    )
    dimensions: str = _option(
        "2d",
        "transform",
        "Dimensions",
        "Whether heights take part, and whether the frames may be tilted.",
        "transform",
        choices=DIMENSIONS,
    )
    errors_in: str = _option(
        "both",
        "transform",
        "Errors in",
        "Which of two sets is uncertain. The other is taken as errorless.",
        "transform",
        choices=ERRORS_IN,
    )
    coordinate_sigma: float = _option(
        10.0, "transform", "Default sigma", "Of coordinates that give none.", "transform", (1e-6, 1e9), unit="mm"
    )
    constraints: tuple[Constraint, ...] = ()
    excluded: tuple[ObservationKey, ...] = ()  # kept out of the estimate, without touching the input
    tested: tuple[ObservationKey, ...] = ()  # tested together, as one group
    traced: tuple[ObservationKey, ...] = ()  # the first of these has its errors followed to every station
    instruments: Mapping[str, Instrument] = field(default_factory=dict)  # by group, or EVERY_GROUP
    pairs: tuple[tuple[str, str], ...] = ()  # stations whose relative precision is wanted
    test_control: bool = _option(
        False,
        "hunt",
        "Test the control",
        "Test the observations alone, and then each control point against them.",
        "adjust",
    )
    geoid_height: float | None = _option(
        None,
        "earth",
        "Geoid height",
        "Of the geoid above the ellipsoid, in the length unit, where neither a station nor a raster gives it.",
        "adjust design compare",
        (-1e3, 1e3),
    )
    local_scale: float | None = _option(
        None,
        "earth",
        "Scale of a local grid",
        "A horizontal length in the flat frame, divided by that on the ground, such as 0.9996. Empty: 1.",
        "adjust design compare",
        (0.9, 1.1),
    )
    ignore_presets: bool = _option(
        False,
        "earth",
        "Ignore the files' own settings",
        "Take no setting and no instrument from the input files, even where yours are at their defaults.",
        "adjust design compare",
    )
    ground_origin: str = _option(
        "",
        "ground",
        "Ground coordinates about",
        "The station that keeps its grid coordinates when the others are scaled to the ground. Empty: none are made.",
        "adjust",
    )
    ground_factor: float | None = _option(
        None,
        "ground",
        "Combined factor",
        "Grid over ground distance, for the ground coordinates. Empty: that of the station about which they are made.",
        "adjust",
        (0.9, 1.1),
    )
    standard: str = _option(
        "none",
        "standard",
        "Standard",
        "The accuracy standard to test against.",
        "adjust design transform",
        choices=STANDARDS,
    )
    boundary: str = _option(
        "",
        "standard",
        "Boundary",
        "Its corners in order, with commas between them and ; between parcels. A relative standard tests its sides "
        "and the chosen pairs, or without either the observed lines.",
        "adjust design",
    )
    plan_limit: float | None = _limit(
        "Limit in plan",
        "The FGDC or French class, or the constant part of your own limit. Empty: not tested.",
        "mm",
        "adjust design transform",
    )
    plan_ppm: float | None = _limit(
        "Limit, proportional", "Added to your own limit in plan, per length of the line.", "ppm", least=0
    )
    height_limit: float | None = _limit(
        "Limit in height",
        "The FGDC or French class, or your own limit on a height difference. Empty: not tested.",
        "mm",
        "adjust design transform",
    )
    check_ratio: float | None = _limit(
        "Safety coefficient C",
        "How many times as precise as the French class the check survey is. Empty: 2.",
        "",
        "adjust transform",
        least=2,
    )
    loop_limit: float | None = _limit(
        "Levelling loops", "The misclosure allowed in a loop, or a line between benchmarks.", "mm/√km", "adjust"
    )
    section_limit: float | None = _limit(
        "Levelling sections", "The difference allowed between two runs, for the length one way.", "mm/√km", "adjust"
    )
    angle_limit: float | None = _limit(
        "Traverse angles", "The angular misclosure allowed, for n angles.", "″/√n", "adjust"
    )
    traverse_ratio: float | None = _limit(
        "Traverse ratio, 1 in", "The least length of a traverse over its misclosure, such as 10000.", "", "adjust", 1
    )
    traverse_limit: float | None = _limit(
        "Traverse position", "The misclosure allowed. With a ratio too, the smaller limit holds.", "mm/√km", "adjust"
    )

    hold_scale: bool = _option(
        False,
        "compare",
        "Estimate no scale for each epoch",
        "In a long series, let a change of scale show as movement. Else the references take it out of each epoch.",
        "compare",
    )
    limits: str = _option(
        "",
        "limits",
        "Limits",
        "WARNING,ALARM in millimetres of total displacement. Further rules follow after semicolons, as in "
        "5,10; 2,4 height at P1,P2; 1,2 across since last; 0.5,1 plan per day over 7 days.",
        "compare",
    )
    axis: str = _option(
        "",
        "limits",
        "Axis",
        "For components along and across: a grid bearing such as 35 deg, or the points of an alignment in order, with "
        "commas between them. A point is a station, or EAST NORTH.",
        "compare",
    )

    def __post_init__(self) -> None:
        object.__setattr__(self, "datum_stations", tuple(self.datum_stations))
        object.__setattr__(self, "pairs", tuple((first, second) for first, second in self.pairs))
        object.__setattr__(self, "constraints", tuple(self.constraints))
        for name in ("excluded", "tested", "traced"):
            object.__setattr__(self, name, tuple(ObservationKey(*key) for key in getattr(self, name)))
        problems = [fault for option in OPTIONS if (fault := _fault(option, getattr(self, option.name)))]
        problems = problems or limit_problems(self.limits, self.axis)
        if not problems and self.power <= self.alpha:
            problems.append(
                say(
                    "The power {power} is not above alpha {alpha}. Raise the power.", power=self.power, alpha=self.alpha
                )
            )
        if self.datum not in DATUMS:
            problems.append(
                say("The datum is “{datum}”. Use one of: {names}.", datum=self.datum, names=", ".join(DATUMS))
            )
        raise_problems(problems)

    @property
    def hunts(self) -> bool:
        return self.snoop or self.robust != "none"

    def instrument(self, group: str) -> Instrument:
        return self.instruments.get(group) or self.instruments.get(EVERY_GROUP) or Instrument()

    def to_plain(self) -> dict[str, Any]:
        """Lists, dictionaries and scalars only, for JSON."""
        plain = {setting.name: getattr(self, setting.name) for setting in fields(self)}
        return {
            **plain,
            "constraints": [asdict(each) for each in self.constraints],
            "instruments": {group: asdict(model) for group, model in self.instruments.items()},
        }

    @classmethod
    def from_plain(cls, plain: Mapping[str, Any]) -> Settings:
        try:
            instruments = {group: Instrument.from_plain(terms) for group, terms in plain.get("instruments", {}).items()}
            constraints = [Constraint(**each) for each in plain.get("constraints", ())]
            return cls(**{**plain, "instruments": instruments, "constraints": constraints})
        except (TypeError, ValueError, AttributeError) as error:
            raise InputError(
                say("The settings cannot be read ({error}). Check their names and values.", error=error)
            ) from error


OPTIONS = tuple(option for option in fields(Settings) if option.metadata)


def is_text(option: Field[Any]) -> bool:
    """Whether it takes the user's own words, such as a station's name."""
    return isinstance(option.default, str) and not option.metadata["choices"]


def _fault(option: Field[Any], value: Any) -> str:
    choices, (low, high) = option.metadata["choices"], option.metadata["limits"]
    if choices:
        return (
            ""
            if value in choices
            else say(
                "The setting {name} is “{value}”. Use one of: {names}.",
                name=option.name,
                value=value,
                names=", ".join(choices),
            )
        )
    if is_text(option):
        return (
            ""
            if isinstance(value, str)
            else say("The setting {name} is {value}. Give it as text.", name=option.name, value=value)
        )
    if isinstance(option.default, bool) or (value is None and option.default is None):
        return ""
    if isinstance(value, (int, float)) and low <= value <= high:
        return ""
    figures = {"name": option.name, "value": str(value), "low": f"{round(low, 6):g}", "high": f"{round(high, 6):g}"}
    if option.default is None:
        return say("The setting {name} is {value}. Give a number between {low} and {high}.", **figures)
    return say(
        "The setting {name} is {value}. Give a number between {low} and {high}, such as {example}.",
        example=str(option.default),
        **figures,
    )

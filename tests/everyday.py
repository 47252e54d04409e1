"""Simulated everyday surveys, and the gross mistakes that field work puts into them."""

import copy

import numpy as np
from simulated import Survey, coordinates, scattered

from trigpoint import core

SPATIAL = ("direction", "slope_distance", "zenith_angle")
LENGTHS = ("distance", "slope_distance")


def traverse(seed, legs=6):
    """From K1 over P1, P2, ... to K2, oriented on K0 and K3, with two sights that skip a station."""
    random = np.random.default_rng(seed)
    names = ["K0", "K1", *(f"P{number}" for number in range(1, legs)), "K2", "K3"]
    steps = random.uniform(90, 160, len(names)) * np.exp(1j * np.cumsum(random.normal(0, 0.5, len(names))))
    places = {name: (2000 + at.real, 3000 + at.imag) for name, at in zip(names, np.cumsum(steps))}
    survey = Survey(places, **dict.fromkeys(("K0", "K1", "K2", "K3"), "EN"))
    for behind, station, ahead in zip(names, names[1:], names[2:]):
        survey.sight("direction distance", [(station, behind), (station, ahead)], sigma=2.0)
    survey.sight("direction distance", [("P1", "P3"), ("P5", "P3")], sigma=2.0)
    return survey.observe(seed).forget_coordinates()


def site(seed):
    """Nine stations in three dimensions, of which P0 to P3 are control."""
    return scattered(seed, 9, SPATIAL, fixed=4, neighbours=4).observe(seed).forget_coordinates()


def levelling(seed):
    return scattered(seed, 9, ("height_difference",), fixed=4, neighbours=3).observe(seed).forget_coordinates()


def _one(survey, random, *kinds):
    rows = [row for row in survey.rows if row["kind"] in kinds]
    return rows[random.integers(len(rows))]


def half_turn(survey, random):
    row = _one(survey, random, "direction")
    row["value"] = (row["value"] + 180) % 360
    return row["from"]


def transposed_digits(survey, random):
    """The two digits on either side of the decimal point of a length."""
    while True:
        row = _one(survey, random, *LENGTHS, "height_difference")
        whole, fraction = f"{row['value']:.4f}".split(".")
        if whole[-1] != fraction[0]:
            row["value"] = float(f"{whole[:-1]}{fraction[0]}.{whole[-1]}{fraction[1:]}")
            return row["from"]


def wrong_name(survey, random):
    chosen = survey.rows[random.integers(len(survey.rows))]
    origin, target = chosen["from"], chosen["to"]
    sighted = {origin, *(row["to"] for row in survey.rows if row["from"] == origin)}
    other = str(random.choice([name for name in survey.stations if name not in sighted]))
    for row in survey.rows:
        if (row["from"], row["to"]) == (origin, target):
            row["to"] = other
    return origin


def control_typo(survey, random):
    name = str(random.choice([name for name, station in survey.stations.items() if station["fix"]]))
    axis = "height" if survey.rows[0]["kind"] == "height_difference" else "east"
    survey.stations[name][axis] += float(random.choice([-10, -1, 1, 10]))
    return name


def wrong_prism(survey, random):
    origin = _one(survey, random, *LENGTHS)["from"]
    for row in survey.rows:
        if row["from"] == origin and row["kind"] in LENGTHS:
            row["value"] += 0.0344
    return origin


def wrong_instrument_height(survey, random):
    origin = _one(survey, random, "zenith_angle")["from"]
    for row in survey.rows:
        if row["from"] == origin and "instrument_height" in row:
            row["instrument_height"] += 0.2
    return origin


def flipped_sign(survey, random):
    row = _one(survey, random, "height_difference")
    row["value"] = -row["value"]
    return row["from"]


MISTAKES = {
    traverse: (half_turn, transposed_digits, wrong_name, control_typo, wrong_prism),
    site: (half_turn, transposed_digits, wrong_name, control_typo, wrong_prism, wrong_instrument_height),
    levelling: (transposed_digits, wrong_name, control_typo, flipped_sign),
}


def spoilt(survey, seed, *mistakes):
    """A copy with these mistakes, and the station of each."""
    survey, random = copy.deepcopy(survey), np.random.default_rng(seed)
    return survey, [mistake(survey, random) for mistake in mistakes]


def worst_error(survey, result):
    """Metres from the truth, among the coordinates that the result gives."""
    truth = np.array([survey.places[name] for name in result.stations["id"]])
    placed = result.stations["role"] != "left_out"
    return float(np.nanmax(np.abs(coordinates(result) - truth)[placed]))


def reassures(result):
    return result.verdict.level == "good" or "agree" in result.verdict.headline.replace("disagree", "")


def findings(result):
    return {each.code: each for each in (*result.verdict.headline_records, *result.verdict.records)}


def repaired(survey, folder, finding, **settings):
    """The result of the job that has accepted a finding's proposal."""
    corrections = [core.Correction(**each) for each in finding.repairs]
    assert corrections
    return adjusted_job(survey, folder, *corrections, **settings)


def adjusted_job(survey, folder, *corrections, **settings):
    survey.write(folder)
    sources = [folder / "stations.csv", folder / "observations.csv"]
    return core.adjust_job(core.Job(sources, settings=core.Settings(**settings), corrections=corrections))

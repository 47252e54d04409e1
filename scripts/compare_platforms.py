"""Adjusts the same networks with this Python and with another, and fails unless all their figures agree.

Usage: compare_platforms.py OTHER_PYTHON. The networks are the example and, where it is at hand, the reference
network of Melbourne. TRIGPOINT_REFERENCES names the folder of the references.
"""

from __future__ import annotations

import json
import os
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
COORDINATES = ("stations.east", "stations.north", "stations.height")
# The last step of the iteration is only some roundings of a coordinate, so it is compared as a coordinate.
LAST_STEP = "summary.largest_correction"
# Only rounding may differ, and a double resolves a northing to a nanometre.
COORDINATE_TOLERANCE = 1e-7  # in the network's unit of length
# Residuals are differences of geocentric coordinates, so against a sigma of a millimetre they keep six digits.
FIGURE_TOLERANCE = 1e-4  # of the largest figure of its column


def networks() -> Iterator[tuple[Path, list[str]]]:
    """Each folder, with the flags that it is adjusted with."""
    yield ROOT / "examples" / "dam", ["--crs", "EPSG:2056"]
    # A real one: the residuals of a network simulated without noise are mostly rounding, and cannot be compared.
    melbourne = Path(os.environ.get("TRIGPOINT_REFERENCES", ROOT.parent / "shared"), "networks", "earth", "melbourne")
    if melbourne.is_dir():
        yield melbourne, ["--crs", "EPSG:28355", "--refraction", "0"]
    else:
        print("The Melbourne network is not at hand, so only the example is compared.")


def adjusted(python: str, work: Path, network: Path, flags: list[str]) -> dict[str, Any]:
    """The JSON result. The paths are relative, which both systems read alike."""
    shutil.copytree(network, work / "síť é" / network.name, dirs_exist_ok=True)
    output = work / "výsledek 1.json"
    output.unlink(missing_ok=True)
    command = [python, "-m", "trigpoint", "adjust", f"síť é/{network.name}", *flags, "--json", output.name]
    subprocess.run(command, cwd=work, stdin=subprocess.DEVNULL, stdout=subprocess.DEVNULL, check=True)
    return json.loads(output.read_bytes())


def columns(value: Any, name: str = "", found: dict[str, list[Any]] | None = None) -> dict[str, list[Any]]:
    """All the values of a JSON document, gathered under names such as stations.east."""
    found = {} if found is None else found
    if isinstance(value, dict):
        for key, entry in value.items():
            columns(entry, f"{name}.{key}".lstrip("."), found)
    elif isinstance(value, list):
        for entry in value:
            columns(entry, name, found)
    else:
        found.setdefault(name, []).append(value)
    return found


def difference(ours: list[Any], theirs: list[Any], relative: bool) -> float:
    """The largest in a column. Infinite if anything differs that is not a real number, such as a text or a count."""
    reals = [(one, other) for one, other in zip(ours, theirs) if isinstance(one, float) and isinstance(other, float)]
    largest = max((abs(one - other) for one, other in reals), default=0.0)
    rest = [[value for value in column if not isinstance(value, float)] for column in (ours, theirs)]
    if len(ours) != len(theirs) or rest[0] != rest[1] or len(reals) + len(rest[0]) != len(ours):
        return float("inf")
    return largest / max(max(map(abs, pair)) for pair in reals) if relative and largest else largest


def agree(name: str, ours: dict[str, list[Any]], theirs: dict[str, list[Any]]) -> bool:
    """Prints the largest differences, and every column that is beyond its tolerance."""
    positions = [key for key in ours if key in (*COORDINATES, LAST_STEP)]
    coordinates = {key: difference(ours[key], theirs.get(key, []), relative=False) for key in positions}
    others = [key for key in {**ours, **theirs} if key != LAST_STEP]
    figures = {key: difference(ours.get(key, []), theirs.get(key, []), relative=True) for key in others}
    worst = max(figures, key=figures.__getitem__)
    print(
        f"{name}: {sum(map(len, ours.values())):,} values. Coordinates differ by {max(coordinates.values()):.1e}, "
        f"and other figures by {figures[worst]:.1e} of the largest in their column ({worst})."
    )
    beyond = {key: size for key, size in coordinates.items() if size > COORDINATE_TOLERANCE}
    beyond.update({key: size for key, size in figures.items() if size > FIGURE_TOLERANCE})
    for key, size in beyond.items():
        print(f"  {key} differs by {size:.1e}")
    return not beyond


def main(other_python: str) -> int:
    other_python = os.path.abspath(shutil.which(other_python) or other_python)
    outcomes = []
    with tempfile.TemporaryDirectory() as folder:
        work = Path(folder)
        (work / "trigpoint").symlink_to(ROOT)
        for network, flags in networks():
            ours, theirs = (columns(adjusted(each, work, network, flags)) for each in (sys.executable, other_python))
            outcomes.append(agree(network.name, ours, theirs))
    return 0 if all(outcomes) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)

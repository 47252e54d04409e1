"""Repeats a job file on the command line, in a process of its own."""

import json
import os
import shutil
import subprocess
import tempfile
from pathlib import Path

import trigpoint

AXES = ("east", "north", "height")


def coordinates(result):
    stations = result.stations
    return {name: [float(stations[axis][row]) for axis in AXES] for row, name in enumerate(stations["id"])}


def replayed(job_file):
    """Its coordinates, as `coordinates` gives them."""
    environment = {**os.environ, "PYTHONPATH": str(Path(trigpoint.__file__).parent.parent)}
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "result.json")
        command = [shutil.which("python3"), "-m", "trigpoint", "adjust", str(job_file), "--json", str(output)]
        run = subprocess.run(command, env=environment, cwd=folder, capture_output=True, text=True)
        assert run.returncode == 0, run.stderr
        stations = json.loads(output.read_bytes())["stations"]
    return {each["id"]: [each[axis] for axis in AXES] for each in stations}

"""Finds what the engine declares, for the scripts that write the reference and the translation file."""

from __future__ import annotations

import dataclasses
import importlib
import importlib.util
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent


def load(module: str) -> Any:
    """A module of `trigpoint.core`, whatever the checkout's folder is called."""
    if "trigpoint" not in sys.modules:
        spec: Any = importlib.util.spec_from_file_location("trigpoint", ROOT / "__init__.py")
        sys.modules["trigpoint"] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules["trigpoint"])
    return importlib.import_module(f"trigpoint.core.{module}".rstrip("."))


def declared(class_name: str) -> list[Any]:
    """Every instance of a class that a constant of the engine holds."""
    paths = sorted(path.relative_to(ROOT / "core").with_suffix("") for path in (ROOT / "core").rglob("[a-z]*.py"))
    values = [value for path in paths for value in vars(load(".".join(path.parts))).values()]
    return list(dict.fromkeys(_within(tuple(values), class_name)))


def _within(value: Any, class_name: str) -> Iterator[Any]:
    if type(value).__name__ == class_name and dataclasses.is_dataclass(value):
        yield value
    elif isinstance(value, tuple):
        for each in value:
            yield from _within(each, class_name)
    elif dataclasses.is_dataclass(value) and not isinstance(value, type):
        yield from _within(tuple(vars(value).values()), class_name)

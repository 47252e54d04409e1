"""Fills the template of a finding. It is `str.format`, with these further format specifications:

    {count:counted station}   1 station, 1,200 stations
    {count:is|are}            the first if the figure is 1 or true, else the second; either may be empty
    {names:listed}            A, B and C; `listed 4` cuts short after four
    {metres:mm}               12.3 mm, or 1.234 m
    {share:percent}           95 %
    {name:words}              a fixed name, with blanks for its underscores

Users' own text is only ever a figure, so braces in a station's name mean nothing.
"""

from __future__ import annotations

from collections.abc import Mapping
from string import Formatter
from typing import Any

from ..wording import counted, listed, millimetres, percent


class _Filler(Formatter):
    def format_field(self, value: Any, format_spec: str) -> Any:
        name, _, argument = format_spec.partition(" ")
        if "|" in format_spec:
            first, second = format_spec.split("|")
            return first if value == 1 else second
        if name == "counted":
            return counted(value, argument)
        if name == "listed":
            return listed(value, int(argument)) if argument else listed(value)
        if name == "mm":
            return millimetres(value)
        if name == "percent":
            return percent(value)
        if name == "words":
            return value.replace("_", " ")
        return super().format_field(value, format_spec)


def filled(template: str, figures: Mapping[str, Any]) -> str:
    return _Filler().vformat(template, (), figures)

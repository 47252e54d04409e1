"""How monitoring limits and their axis are spelt, on the command line, in Processing, in a store and in the dock.

    WARNING,ALARM [total|plan|height|along|across] [since last | per day over N days] [at STATION,STATION]

Rules are parted by semicolons or lines. A name with a comma, a semicolon or a quote in it stands in double quotes.
"""

from __future__ import annotations

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from ..errors import InputError, raise_problems
from ..language import say

COMPONENTS: dict[str, str] = {
    "total": say("In total"),
    "plan": say("In plan"),
    "height": say("In height"),
    "along": say("Along the axis"),
    "across": say("Across the axis"),
}
BASES: dict[str, str] = {
    "first": say("Since the first epoch"),
    "last": say("Since the last reading"),
    "rate": say("Per day"),
}
ON_AXIS = ("along", "across")

_NUMBER = r"[-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?"
_LIMITS = re.compile(rf"({_NUMBER})?\s*,\s*({_NUMBER})?(?:\s*mm)?(?=\s|$)", re.IGNORECASE)
_BASIS = re.compile(rf"(since first)?|(since last)|per day over ({_NUMBER}) ?days?")
_BEARING = re.compile(rf"({_NUMBER})\s*(deg|°|gon)", re.IGNORECASE)
_PLACE = re.compile(rf"({_NUMBER})\s+({_NUMBER})", re.IGNORECASE)
_WITH_COMMA = rf"(?:[-+]?\d+,\d+|{_NUMBER})"
# Axes in which a comma can only be a decimal mark: a bearing, and places that are parted by semicolons or lines.
_COMMAS_ARE_DECIMAL = re.compile(
    rf"{_WITH_COMMA}\s*(?:deg|°|gon)|{_WITH_COMMA} +{_WITH_COMMA}(?:\s*[;\n]\s*{_WITH_COMMA} +{_WITH_COMMA})+;?",
    re.IGNORECASE,
)
_QUOTED = r'"(?:[^"]|"")*"'


class Measure(NamedTuple):
    """What a limit is on."""

    component: str = "total"  # a key of COMPONENTS
    basis: str = "first"  # a key of BASES
    window: float = 0.0  # days, for a rate

    @property
    def words(self) -> str:
        """As a rule spells it."""
        if self.basis == "rate":
            days = say("1 day") if self.window == 1 else say("{days:.12g} days", days=self.window)
            return say("{component:words} per day over {days}", component=self.component, days=days)
        if self.basis == "last":
            return say("{component:words} since last", component=self.component)
        return say("{component:words}", component=self.component)


TOTAL = Measure()


@dataclass(frozen=True)
class Rule:
    warning: float | None  # millimetres, or millimetres per day. None: there is none
    alarm: float | None
    measure: Measure = TOTAL
    stations: tuple[str, ...] = ()  # names, in which * stands for any characters. Empty: all

    @property
    def text(self) -> str:
        limits = ",".join("" if each is None else f"{each:.12g}" for each in (self.warning, self.alarm))
        words = "" if self.measure == TOTAL else f" {self.measure.words}"
        return limits + words + (f" at {format_names(self.stations)}" if self.stations else "")


class Axis(NamedTuple):
    bearing: float | None = None  # radians
    points: tuple[str | tuple[float, float], ...] = ()  # each a station, or east and north


def format_rules(rules: Iterable[Rule]) -> str:
    return "; ".join(rule.text for rule in rules)


def parse_rules(text: str) -> tuple[Rule, ...]:
    """Raises `InputError`, which names each rule that is wrong."""
    rules = []
    problems = []
    for number, part in enumerate(_parts(text, ";\n"), 1):
        try:
            rules.append(_rule(part))
        except InputError as error:
            problems.append(say("Limit {number}, “{rule}”: {error}", number=number, rule=part, error=error))
    raise_problems(problems)
    return tuple(rules)


def format_names(names: Iterable[str]) -> str:
    return ",".join('"' + name.replace('"', '""') + '"' if re.search(r'[,;"\n]', name) else name for name in names)


def parse_names(text: str) -> tuple[str, ...]:
    return tuple(_unquoted(part) for part in _parts(text, ","))


def parse_axis(text: str) -> Axis | None:
    """A bearing with its unit, or two points or more, in order."""
    if _COMMAS_ARE_DECIMAL.fullmatch(text.strip()):
        text = text.replace(",", ".")
    parts = _parts(text, ",;\n")
    if not parts:
        return None
    if len(parts) > 1:
        places = [_PLACE.fullmatch(part) for part in parts]
        return Axis(None, tuple((float(xy[1]), float(xy[2])) if xy else _unquoted(p) for p, xy in zip(parts, places)))
    if found := _BEARING.fullmatch(parts[0]):
        return Axis(float(found[1]) * math.pi / (200 if found[2].lower() == "gon" else 180))
    raise InputError(
        say(
            "The axis “{text}” cannot be read. Give a bearing with its unit, as in 35 deg or 40 gon, or points "
            "in order, as in A,B,C or 1000 2000,1100 2050.",
            text=text,
        )
    )


def limit_problems(limits: str, axis: str) -> list[str]:
    """What is wrong with the two settings, alone or together."""
    try:
        rules = parse_rules(limits)
        has_axis = parse_axis(axis) is not None
    except InputError as error:
        return [str(error)]
    return [
        say(
            "Limit {number}, “{rule}”, needs an axis. Give one, such as 35 deg or the stations A,B.",
            number=number,
            rule=rule.text,
        )
        for number, rule in enumerate(rules, 1)
        if rule.measure.component in ON_AXIS and not has_axis
    ]


def _parts(text: str, separators: str) -> list[str]:
    parts = re.findall(f"(?:{_QUOTED}|[^{separators}])+", text)
    return [part.strip() for part in parts if part.strip()]


def _unquoted(part: str) -> str:
    return part[1:-1].replace('""', '"') if re.fullmatch(_QUOTED, part) else part


def _rule(text: str) -> Rule:
    head, *tail = re.split(r"\s+at(?:\s+|$)", text, maxsplit=1, flags=re.IGNORECASE)
    found = _LIMITS.match(head)
    if not found or not (found[1] or found[2]):
        raise InputError(
            say(
                "it does not begin with WARNING,ALARM. Give millimetres with a decimal point, as in 2.5,5. "
                "Either may be left out, as in ,5."
            )
        )
    warning, alarm = (None if each is None else float(each) for each in found.groups())
    if not all(0 < each < math.inf for each in (warning, alarm) if each is not None):
        raise InputError(say("a limit holds either way from zero. Give a positive number."))
    if warning is not None and alarm is not None and warning > alarm:
        raise InputError(say("the warning is above the alarm. Give the smaller first."))
    stations = parse_names(tail[0]) if tail else ()
    if tail and not stations:
        raise InputError(say("no station follows “at”. Name some, or leave it out to mean all."))
    return Rule(warning, alarm, _measure(head[found.end() :].lower().split()), stations)


def _measure(words: list[str]) -> Measure:
    component = words.pop(0) if words and words[0] in COMPONENTS else "total"
    found = _BASIS.fullmatch(" ".join(words))
    if not found:
        raise InputError(
            say(
                "“{words}” is not understood. After the limits may follow one of {components}; then “since last”, "
                "or a rate with its window, as in “per day over 7 days”; then “at” and stations.",
                words=" ".join(words),
                components=", ".join(COMPONENTS),
            )
        )
    if found[3] is None:
        return Measure(component, "last" if found[2] else "first")
    if not 0 < float(found[3]) < math.inf:
        raise InputError(say("a rate needs a window. Give a positive number of days."))
    return Measure(component, "rate", float(found[3]))

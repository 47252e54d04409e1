"""Parses gama-local XML into its points and clusters, checking the structure and nothing else."""

from __future__ import annotations

from dataclasses import dataclass, field
from xml.parsers import expat

from ...errors import InputError
from ...monitor import Monitor

Attributes = dict[str, str]
Element = tuple[str, Attributes, int]  # with its line

CHARACTERS_AT_ONCE = 2**22
_HEIGHTS = "from_dh to_dh"
_SIGHTING = f"from to val stdev extern {_HEIGHTS}"
# element: (the elements that may hold it, its attributes; None where they have no bearing on the result)
_GRAMMAR: dict[str, tuple[str, str | None]] = {
    "gama-local": ("", None),
    "gama-xml": ("", None),
    "network": ("gama-local gama-xml", "axes-xy angles epoch"),
    "description": ("network", None),
    "parameters": ("network", None),
    "points-observations": ("network", "distance-stdev direction-stdev angle-stdev zenith-angle-stdev azimuth-stdev"),
    "point": ("points-observations coordinates", "id x y z fix adj extern"),
    "obs": ("points-observations", "from orientation from_dh"),
    "height-differences": ("points-observations", ""),
    "coordinates": ("points-observations", "extern"),
    "vectors": ("points-observations", "extern"),
    **dict.fromkeys(("direction", "distance", "s-distance", "z-angle", "azimuth"), ("obs", _SIGHTING)),
    "angle": ("obs", "from bs fs val stdev from_dh bs_dh fs_dh extern"),
    "dh": ("height-differences obs", "from to val stdev dist extern"),
    "vec": ("vectors", f"from to dx dy dz extern {_HEIGHTS}"),
    "cov-mat": ("obs height-differences coordinates vectors", "dim band"),
}
_ALLOWED = {
    name: (set(parents.split()) or {""}, None if attributes is None else set(attributes.split()))
    for name, (parents, attributes) in _GRAMMAR.items()
}
_CLUSTERS = _ALLOWED["cov-mat"][0]


@dataclass(eq=False)
class Cluster:
    attributes: Attributes
    line: int
    section: int  # the points-observations element that holds it
    members: list[Element] = field(default_factory=list)
    covariance: Element | None = None
    covariance_text: list[str] = field(default_factory=list)


@dataclass(eq=False)
class Document:
    network: Attributes | None = None
    parameters: Attributes = field(default_factory=dict)
    description: list[str] = field(default_factory=list)
    sections: list[Element] = field(default_factory=list)
    points: list[Element] = field(default_factory=list)
    clusters: list[Cluster] = field(default_factory=list)


def parse(text: str, name: str, monitor: Monitor) -> Document:
    document = Document()
    parser = expat.ParserCreate()
    parser.buffer_text = True
    body = text.lstrip()
    skipped = text.count("\n", 0, len(text) - len(body))
    open_elements = [""]

    def refuse(fault: str) -> InputError:
        return InputError(f"{name}, line {parser.CurrentLineNumber + skipped}: {fault}")

    def start(tag: str, attributes: Attributes) -> None:
        tag, parent = tag.rpartition(":")[2] if ":" in tag else tag, open_elements[-1]
        parents, known = _ALLOWED.get(tag, ((), None))
        if parent not in parents:
            if not parent:
                raise refuse(f"the document is <{tag}>, not <gama-local>. Choose a gama-local input file.")
            raise refuse(f"<{tag}> does not belong in <{parent}>. Correct or remove it.")
        if known is not None and not known.issuperset(attributes):
            unknown = [each for each in attributes if each not in known and ":" not in each and each != "xmlns"]
            if unknown:
                raise refuse(f"<{tag}> has no attribute “{unknown[0]}”. Use one of: {_GRAMMAR[tag][1] or 'none'}.")
        open_elements.append(tag)
        element = tag, attributes, parser.CurrentLineNumber + skipped
        if tag == "cov-mat":
            if document.clusters[-1].covariance:
                raise refuse(f"<{parent}> has a second <cov-mat>. Remove one.")
            document.clusters[-1].covariance = element
            parser.CharacterDataHandler = document.clusters[-1].covariance_text.append
        elif parent in _CLUSTERS:
            document.clusters[-1].members.append(element)
        elif tag in _CLUSTERS:
            document.clusters.append(Cluster(attributes, element[2], len(document.sections) - 1))
        elif tag == "point":
            document.points.append(element)
        elif tag == "points-observations":
            document.sections.append(element)
        elif tag == "parameters":
            document.parameters.update(attributes)
        elif tag == "description":
            parser.CharacterDataHandler = document.description.append
        elif tag == "network":
            if document.network is not None:
                raise refuse("the file has a second <network>. Put each in a file of its own.")
            document.network = attributes

    def end(_: str) -> None:
        if open_elements.pop() in ("cov-mat", "description"):
            parser.CharacterDataHandler = None

    def entity(*_: object) -> None:
        raise refuse("the file declares an XML entity, which is refused for safety. Write its text out in full.")

    parser.StartElementHandler, parser.EndElementHandler, parser.EntityDeclHandler = start, end, entity
    try:
        for offset in range(0, len(body), CHARACTERS_AT_ONCE):
            monitor.check()
            parser.Parse(body[offset : offset + CHARACTERS_AT_ONCE], False)
        parser.Parse("", True)
    except expat.ExpatError as error:
        place, reason = f"{name}, line {error.lineno + skipped}", expat.ErrorString(error.code)
        if len(open_elements) > 1 and reason in ("no element found", "unclosed token"):
            raise InputError(
                f"{place}: the file ends inside <{open_elements[-1]}>. It is cut short; get a whole copy."
            ) from error
        raise InputError(f"{place}: this is not well-formed XML ({reason}). Correct it there.") from error
    if document.network is None:
        raise InputError(f"{name} holds no <network>. Choose a gama-local input file.")
    return document

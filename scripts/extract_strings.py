"""Writes or updates a Qt Linguist file. Qt's own extractors cannot see the strings that the engine declares."""

from __future__ import annotations

import argparse
import ast
from collections.abc import Iterator
from pathlib import Path
from xml.etree import ElementTree

from declarations import ROOT, declared, load

# The calls whose first arguments the interface shows through `tr`, and how many of them.
CALLS = {"tr": 1, "ResultTable": 1, "Export": 2}
# The assignments in the interface whose values it shows so.
NAMES = {"title", "summary", "sheets", "PRECISION_SHEETS", "ANGLE_CHOICES", "LENGTH_CHOICES", "AXIS_CHOICES"}


def _literals(node: ast.AST) -> Iterator[str]:
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, (ast.Dict, ast.IfExp)):
        for part in node.values if isinstance(node, ast.Dict) else (node.body, node.orelse):
            yield from _literals(part)


def _written(path: Path) -> Iterator[str]:
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        shown: list[ast.expr] = []
        if isinstance(node, ast.Call):
            shown = node.args[: CALLS.get(getattr(node.func, "id", ""), 0)]
        elif isinstance(node, (ast.Assign, ast.AnnAssign)) and node.value and ROOT / "ui" in path.parents:
            target = node.targets[0] if isinstance(node, ast.Assign) else node.target
            pairs = zip(getattr(target, "elts", [target]), getattr(node.value, "elts", [node.value]))
            shown = [value for name, value in pairs if getattr(name, "id", "") in NAMES]
        for value in shown:
            yield from _literals(value)


def strings() -> list[str]:
    settings = load("network.settings")
    paths = [ROOT / "plugin.py", *(ROOT / "ui").rglob("*.py"), *(ROOT / "core").rglob("*.py")]
    found = {text for path in paths for text in _written(path)}
    for option in (*settings.OPTIONS, *settings.INSTRUMENT_TERMS):
        found |= {option.metadata["label"], option.metadata["meaning"], *option.metadata.get("choices", {}).values()}
    found |= {*settings.DATUMS.values(), *settings.PARAMETERS.values(), *load("results.result").ANALYSES.values()}
    found |= {about[0] for about in load("network.constraint").CONSTRAINT_KINDS.values()}
    found |= {name.replace("_", " ") for name in load("kinds").OBSERVED_NAMES}
    found |= {traits.label for traits in load("kinds").TRAITS.values() if traits.label}
    found |= {text for column in declared("Column") for text in (column.label, column.meaning)}
    found |= {field.meaning for field in declared("Field")} | {pen.legend for pen in declared("Pen")}
    return sorted(found - {""})


def update(path: Path, language: str) -> None:
    """Keeps the translations that the file already has."""
    earlier = ElementTree.parse(path).iter("message") if path.exists() else iter(())
    messages = {message.findtext("source"): message for message in earlier}
    root = ElementTree.Element("TS", version="2.1", language=language)
    context = ElementTree.SubElement(root, "context")
    ElementTree.SubElement(context, "name").text = "Trigpoint"
    for text in strings():
        if text not in messages:
            messages[text] = ElementTree.Element("message")
            ElementTree.SubElement(messages[text], "source").text = text
            ElementTree.SubElement(messages[text], "translation", type="unfinished")
        context.append(messages[text])
    ElementTree.indent(root)
    path.parent.mkdir(exist_ok=True)
    ElementTree.ElementTree(root).write(path, "utf-8", xml_declaration=True)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("language", help="such as de or pt_BR")
    chosen = parser.parse_args().language
    update(ROOT / "i18n" / f"trigpoint_{chosen}.ts", chosen)

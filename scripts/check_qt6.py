"""Finds Qt names that Qt 6 lacks, by PyQt6's type stubs, and QGIS enum members that lack their scope."""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from importlib.util import find_spec
from pathlib import Path

MODULES = ("QtCore", "QtGui", "QtWidgets", "QtSvg", "QtXml", "QtPrintSupport")
# qgis.PyQt supplies these on Qt 6, or the stubs leave them out.
SUPPLIED = ("QVariant", "pyqtSignal", "pyqtSlot")
REMOVED_METHODS = ("exec_", "print_", "setMargin", "toTime_t")
QGIS_CONSTANTS = ("QGIS_VERSION", "QGIS_VERSION_INT")


def stub_classes() -> dict[str, ast.ClassDef]:
    package = find_spec("PyQt6")
    if package is None or package.origin is None:
        raise SystemExit("Install PyQt6 first: pip install --no-deps PyQt6")
    trees = [ast.parse((Path(package.origin).parent / f"{name}.pyi").read_text("utf-8")) for name in MODULES]
    return {node.name: node for tree in trees for node in tree.body if isinstance(node, ast.ClassDef)}


def has_member(owner: ast.ClassDef, names: list[str], classes: dict[str, ast.ClassDef]) -> bool:
    if not names:
        return True
    for node in owner.body:
        if isinstance(node, ast.ClassDef) and node.name == names[0]:
            return has_member(node, names[1:], classes)
        if isinstance(node, ast.FunctionDef) and node.name == names[0]:
            return True
        if isinstance(node, ast.AnnAssign) and ast.unparse(node.target) == names[0]:
            return True
    bases = [ast.unparse(base).split(".")[-1] for base in owner.bases]
    return any(has_member(classes[base], names, classes) for base in bases if base in classes)


def faults(path: Path, classes: dict[str, ast.ClassDef]) -> Iterator[str]:
    nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
    origin = {each.name: node.module or "" for node in nodes if isinstance(node, ast.ImportFrom) for each in node.names}
    from_qt = {name for name, module in origin.items() if module.startswith("qgis.PyQt.") and name not in SUPPLIED}
    yield from (f"{path}: Qt 6 has no {name}" for name in from_qt - set(classes))
    yield from (f"{path}: import from qgis.PyQt" for module in origin.values() if module.startswith("PyQt"))
    inner = {node.value for node in nodes if isinstance(node, ast.Attribute)}
    called = {node.func for node in nodes if isinstance(node, ast.Call)}
    for node in nodes:
        if not isinstance(node, ast.Attribute) or node in inner:
            continue
        first, *rest = ast.unparse(node).partition("(")[0].split(".")
        missing = first in from_qt and first in classes and not has_member(classes[first], rest, classes)
        unscoped = origin.get(first) in ("qgis.core", "qgis.gui") and len(rest) == 1 and node not in called
        if (
            missing
            or node.attr in REMOVED_METHODS
            or (unscoped and rest[0][0].isupper() and rest[0] not in QGIS_CONSTANTS)
        ):
            yield f"{path}:{node.lineno}: Qt 6 has no {ast.unparse(node)}"


if __name__ == "__main__":
    known = stub_classes()
    paths = [path for name in sys.argv[1:] for path in [Path(name), *Path(name).rglob("*.py")] if path.is_file()]
    sys.exit("\n".join(fault for path in paths for fault in faults(path, known)) or 0)

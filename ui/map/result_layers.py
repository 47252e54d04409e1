"""The project's one group of result layers.

Their data are GeoPackages beside the project, so they move with its folder and open without the plugin.
"""

from __future__ import annotations

import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import QgsDataProvider, QgsLayerTreeLayer, QgsProject, QgsVectorLayer

from ...core.drawing.schematic import map_crs
from ...core.drawing.shapes import Exaggeration
from ...core.drawing.sheet import Sheet, translated_sheet
from ...core.drawing.sheets import Drawing, draw
from ...core.errors import InputError
from ...core.monitor import Monitor
from ...core.results.result import Result
from ...core.writing.geopackage import write_geopackage
from ..crs import is_real, layer_crs, system_of
from ..qt import tr
from .layer_files import clear_old_files, new_result_file
from .styles import apply_style, name_fields, style_signature

# Custom properties, which are saved with the project.
GROUP_MARK = "trigpoint/results"
SHEET_MARK = "trigpoint/sheet"  # the sheet's key and the layer's id, which a duplicate does not share
STYLE_MARK = "trigpoint/style"  # the signature of the style last applied
SHOWN_MARK = "trigpoint/shown"  # the visibility last set, so that the user's own choice outlasts a re-run
STAGED_FILE = "layers.gpkg"


@dataclass(frozen=True, eq=False)
class Staged:
    """A drawing, with some of its sheets written to a temporary file."""

    result: Result
    drawing: Drawing
    written: list[Sheet]
    folder: tempfile.TemporaryDirectory[str]


def stage(result: Result, factors: Exaggeration, monitor: Monitor, exaggerated_only: bool = False) -> Staged:
    """The slow half of showing a result, for a worker thread."""
    monitor.progress(0.96, tr("Drawing the layers"))
    drawing = draw(result, factors)
    folder = tempfile.TemporaryDirectory(prefix="trigpoint-")
    written = [translated_sheet(sheet) for sheet in drawing.sheets if sheet.exaggerated or not exaggerated_only]
    system = monitor.on_main_thread(lambda: system_of(map_crs(result)))
    layers = [sheet.layer for sheet in written]
    write_geopackage(Path(folder.name, STAGED_FILE), layers, system, monitor=monitor, is_disposable=True)
    return Staged(result, drawing, written, folder)


def find_group() -> Any:
    """The group of result layers, wherever the user has moved it, or None."""

    def search(node: Any) -> Any:
        for group in node.findGroups():
            if found := (group if group.customProperty(GROUP_MARK) else search(group)):
                return found
        return None

    return search(QgsProject.instance().layerTreeRoot())


def result_layers() -> dict[str, Any]:
    """By sheet. A layer that the user has moved out of the group, or duplicated, is theirs to keep."""
    group = find_group()
    if group is None:
        return {}
    layers = {}
    for node in group.findLayers():
        if not node.layer():
            continue
        key, _, identity = (node.layer().customProperty(SHEET_MARK) or "").partition(" ")
        if key and identity == node.layerId():
            layers[key] = node.layer()
    return layers


def release(layer: Any) -> None:
    """A result layer that serves as input leaves the group, or the run would overwrite what it has read."""
    if layer in result_layers().values():
        group = find_group()
        node = group.findLayer(layer.id())
        parent = group.parent()
        parent.insertChildNode(parent.children().index(group) + 1, node.clone())
        node.parent().removeChildNode(node)
        layer.setName(tr("{layer} (kept)", layer=layer.name()))


def show(staged: Staged) -> None:
    """The quick half, for the main thread. Layers that exist are kept, and pointed at the new file."""
    project = QgsProject.instance()
    path = _stored(staged)
    group = find_group()
    layers = result_layers()
    if group is None:
        group = project.layerTreeRoot().insertGroup(0, "")
        group.setCustomProperty(GROUP_MARK, True)
    group.setName(f"Trigpoint: {staged.result.network.name}")
    # A schematic leaves the project in a local grid, which must not outlast it.
    crs = layer_crs(map_crs(staged.result), claim=not is_real(project.crs()))
    keys = [sheet.key for sheet in staged.drawing.sheets]
    project.removeMapLayers([layer.id() for key, layer in layers.items() if key not in keys])
    for sheet in staged.written:
        source = f"{path.as_posix()}|layername={sheet.key}"
        layer = layers.get(sheet.key)
        if layer is None:
            layer = _new_layer(source, sheet, crs)
            project.addMapLayer(layer, False)
            node = QgsLayerTreeLayer(layer)
            # These colours cannot be read without their key.
            node.setExpanded(sheet.look.crowded or sheet.key == "states")
            group.insertChildNode(min(keys.index(sheet.key), len(group.children())), node)
        else:
            layer.removeSelection()
            layer.setDataSource(source, sheet.layer.title, "ogr", QgsDataProvider.ProviderOptions())
            layer.setCrs(crs)
        if not layer.isValid():
            raise InputError(
                tr(
                    "QGIS cannot open the layer {layer} in {file}. Save the project in another folder.",
                    layer=sheet.layer.title,
                    file=path,
                )
            )
        _dress(layer, sheet, staged.drawing.room, group)
    clear_old_files()


def _stored(staged: Staged) -> Path:
    path = new_result_file()
    try:
        shutil.move(Path(staged.folder.name, STAGED_FILE), path, shutil.copyfile)
    except OSError as error:
        raise InputError(
            tr(
                "The result cannot be written to {folder} ({why}). Make room, or save the project elsewhere.",
                folder=path.parent,
                why=error.strerror,
            )
        ) from error
    finally:
        staged.folder.cleanup()
    return path


def _new_layer(source: str, sheet: Sheet, crs: Any) -> Any:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(source, sheet.layer.title, "ogr", options)
    layer.setCrs(crs)
    layer.setCustomProperty(SHEET_MARK, f"{sheet.key} {layer.id()}")
    return layer


def _dress(layer: Any, sheet: Sheet, room: float, group: Any) -> None:
    """Sets style and visibility only where the sheet's have changed, so that the user's changes stay."""
    layer.setReadOnly(True)
    signature = style_signature(sheet, room)
    if layer.customProperty(STYLE_MARK) != signature:
        apply_style(layer, sheet, room)
        layer.setCustomProperty(STYLE_MARK, signature)
    name_fields(layer, sheet)
    if layer.customProperty(SHOWN_MARK) != str(sheet.visible):
        layer.setCustomProperty(SHOWN_MARK, str(sheet.visible))
        group.findLayer(layer.id()).setItemVisibilityChecked(sheet.visible)
    layer.triggerRepaint()


def mark_outdated() -> None:
    if (group := find_group()) is not None:
        group.setName(tr("{group} (out of date)", group=group.name()))


def clear() -> None:
    QgsProject.instance().removeMapLayers([layer.id() for layer in result_layers().values()])
    group = find_group()
    if group is not None and not group.children():
        group.parent().removeChildNode(group)
    clear_old_files()

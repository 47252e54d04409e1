"""Draws a result's layers as SVG, in the subset that both browsers and Qt render."""

from __future__ import annotations

from html import escape

import numpy as np

from ...drawing.looks import INK, WHITE, Pen
from ...drawing.shapes import round_down
from ...drawing.sheet import Sheet
from ...results.result import Result

WIDTH, TALLEST, MARGIN = 960, 760, 50  # pixels
PIXELS_PER_MILLIMETRE = 3.4
# A larger layer is left out of the plot, which would otherwise be slow to open and show nothing but ink.
MOST_FEATURES = 12_000
MANY_MARKERS = 300  # more are drawn at half size, or they would hide the lines
LABEL_GRID = 8  # pixels; the side of the cells that a label claims

_OUTLINES = {
    "square": [(-1, -1), (1, -1), (1, 1), (-1, 1)],
    "diamond": [(0, -1.1), (1.1, 0), (0, 1.1), (-1.1, 0)],
    "triangle": [(0, -1), (0.87, 0.5), (-0.87, 0.5)],
    "triangle_down": [(0, 1), (0.87, -0.5), (-0.87, -0.5)],
}


def svg(width: float, height: float, title: str, body: list[str]) -> str:
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height:.0f}" width="{width}" '
        f'height="{height:.0f}" font-family="sans-serif" role="img"><title>{escape(title)}</title>'
        f'<rect width="{width}" height="{height:.0f}" fill="{WHITE}"/>{"".join(body)}</svg>'
    )


def text(x: float, y: float, words: str, size: float = 12, anchor: str = "start", colour: str = INK) -> str:
    style = f'font-size="{size:.0f}" text-anchor="{anchor}" fill="{colour}"'
    return f'<text x="{x:.1f}" y="{y:.1f}" {style}>{escape(words)}</text>'


def path(vertices: np.ndarray) -> str:
    return "M" + "L".join(f"{x:.1f} {y:.1f}" for x, y in vertices.tolist())


def network_plot(result: Result, sheets: list[Sheet]) -> str:
    """Empty if nothing has a position."""
    placed = np.flatnonzero(np.isfinite(result.placement.positions[:, 0]))
    if not len(placed):
        return ""
    # Into metres east and south, so that north is up and a circle is round in any CRS.
    middle = result.placement.positions[placed].mean(axis=0)
    central = placed[np.argmin(np.abs(result.placement.positions[placed] - middle).sum(axis=1))]
    turn = np.linalg.inv(result.placement.steps[central]).T * [1, -1]
    shown = [sheet for sheet in sheets if sheet.visible and len(sheet.layer) <= MOST_FEATURES]
    everything = [result.placement.positions, *(sheet.layer.points.reshape(-1, 2) for sheet in shown)]
    ground = (np.vstack(everything) - middle) @ turn
    low = np.nanmin(ground, axis=0)
    size = np.maximum(np.nanmax(ground, axis=0) - low, 1.0)
    scale = float(min((WIDTH - 2 * MARGIN) / size[0], (TALLEST - 2 * MARGIN) / size[1]))
    height = size[1] * scale + 2 * MARGIN
    corner = np.array([(WIDTH - size[0] * scale) / 2, MARGIN])
    pixels = [((sheet.layer.points - middle) @ turn - low) * scale + corner for sheet in shown]
    body = [part for sheet, points in reversed(list(zip(shown, pixels))) for part in _features(sheet, points)]
    body += _labels(shown, pixels)
    metres = round_down(150 / scale)
    body.append(f'<path d="M20 {height - 6:.0f}v5h{metres * scale:.1f}v-5" fill="none" stroke="{INK}"/>')
    body += [text(26, height - 6, f"{metres:,g} m"), text(WIDTH - 20, 24, "N ↑", 14, "end")]
    legend, bottom = _legend(shown, height + 28)
    if omitted := [sheet.layer.title for sheet in sheets if sheet.visible and sheet not in shown]:
        legend.append(text(20, bottom, f"Too large to plot: {', '.join(omitted)}."))
        bottom += 20
    return svg(WIDTH, bottom, "Plot of the network", body + legend)


def _features(sheet: Sheet, points: np.ndarray) -> list[str]:
    drawn = np.isfinite(points).all(axis=(1, 2))
    shrink = 0.5 if len(points) > MANY_MARKERS and sheet.layer.geometry == "POINT" else 1.0
    return [
        _drawn(pen, sheet.layer.geometry, points[drawn & (sheet.layer.columns["class"] == pen.name)], shrink)
        for pen in reversed(sheet.look.pens)
    ]


def _drawn(pen: Pen, geometry: str, points: np.ndarray, shrink: float = 1.0) -> str:
    """The features of one pen. `points` is in pixels, of shape (features, vertices, 2)."""
    size = pen.size * PIXELS_PER_MILLIMETRE * shrink
    if not len(points):
        return ""
    if geometry == "POINT":
        return _markers(pen, points[:, 0], size / 2)
    outline = f'<path d="{"".join(map(path, points))}" stroke="{pen.colour}" stroke-width="{size:.1f}"'
    if pen.dashed:
        outline += ' stroke-dasharray="5 3"'
    if geometry == "POLYGON":
        return f'{outline} fill="{pen.colour}" fill-opacity="{pen.opacity}"/>'
    return f'{outline} fill="none" stroke-opacity="{pen.opacity}"/>{_arrowheads(pen, points)}'


def _arrowheads(pen: Pen, points: np.ndarray) -> str:
    """At the ends of those lines that are longer than a head."""
    last = points[:, -1] - points[:, -2]
    length = np.hypot(*last.T)
    head = pen.arrow * PIXELS_PER_MILLIMETRE
    long = length > head
    if not pen.arrow or not long.any():
        return ""
    tips = points[long, -1]
    along = last[long] / length[long, None] * head
    across = along[:, ::-1] * [0.4, -0.4]
    corners = np.stack([tips, tips - along + across, tips - along - across], axis=1)
    return f'<path d="{"z".join(map(path, corners))}z" fill="{pen.colour}"/>'


def _markers(pen: Pen, centres: np.ndarray, radius: float) -> str:
    if pen.shape in _OUTLINES:
        shapes = [path(centre + radius * np.array(_OUTLINES[pen.shape])) + "z" for centre in centres]
    elif pen.shape == "cross":
        shapes = [path(centre + radius * np.array([[-1, -k], [1, k]])) for centre in centres for k in (1, -1)]
    else:
        arc = f"a{radius:.1f} {radius:.1f} 0 1 0"
        shapes = [
            f"M{x - radius:.1f} {y:.1f}{arc} {2 * radius:.1f} 0{arc} {-2 * radius:.1f} 0" for x, y in centres.tolist()
        ]
    if pen.shape in ("ring", "cross"):
        return f'<path d="{"".join(shapes)}" fill="none" stroke="{pen.colour}" stroke-width="2"/>'
    return f'<path d="{"".join(shapes)}" fill="{pen.colour}" stroke="{INK}" stroke-width="0.8"/>'


def _labels(sheets: list[Sheet], pixels: list[np.ndarray]) -> list[str]:
    """The most important first, each only where its cells of a coarse grid are still free."""
    taken: set[tuple[int, int]] = set()
    parts = []
    for sheet, points in sorted(zip(sheets, pixels), key=lambda pair: -pair[0].look.priority):
        size = sheet.look.label_size * 1.3
        is_point = sheet.layer.geometry == "POINT"
        # Level labels on a web of lines cannot be matched to them. The table has those figures.
        if not size or sheet.look.crowded:
            continue
        for words, (x, y) in zip(sheet.layer.columns["label"], points.mean(axis=1).tolist()):
            if not words or np.isnan(x):
                continue
            width = 0.62 * size * len(words)
            left = x + 7 if is_point else x - width / 2
            y -= 7
            cells = {
                (column, row)
                for column in range(int(left // LABEL_GRID), int((left + width) // LABEL_GRID) + 1)
                for row in range(int((y - size) // LABEL_GRID), int(y // LABEL_GRID) + 1)
            }
            if not cells & taken:
                taken |= cells
                parts.append(
                    f'<rect x="{left - 1:.1f}" y="{y - size + 1:.1f}" width="{width + 2:.0f}" '
                    f'height="{size + 1:.0f}" fill="{WHITE}" fill-opacity="0.75"/>'
                )
                parts.append(text(left + width / 2, y, words, size, "middle", sheet.look.label_colour))
    return parts


def _legend(sheets: list[Sheet], top: float) -> tuple[list[str], float]:
    """The pens in use, in lines that wrap; and the height at which the legend ends."""
    parts = []
    x, y = 20.0, top
    for sheet in sheets:
        if sheet.key == "scales":
            continue
        used = set(sheet.layer.columns["class"])
        for pen in sheet.look.pens:
            if pen.name not in used:
                continue
            words = pen.legend if len(sheet.look.pens) > 1 else sheet.layer.title
            width = 46 + 6.6 * len(words)
            if x + width > WIDTH:
                x, y = 20.0, y + 22
            sample = {"POINT": [[12, 0]], "LINESTRING": [[0, 0], [24, 0]]}.get(
                sheet.layer.geometry, [[2, -5], [22, -5], [22, 5], [2, 5], [2, -5]]
            )
            parts += [
                _drawn(pen, sheet.layer.geometry, np.array([sample]) + np.array([x, y - 4])),
                text(x + 30, y, words),
            ]
            x += width
    return parts, y + 20

"""Outlines against the equation of the ellipse."""

import numpy as np
import pytest

from trigpoint.core.drawing.shapes import ellipse_outline, semi_axes


def test_an_outline_is_a_closed_ring_on_its_ellipse():
    generator = np.random.default_rng(1)
    major, minor, azimuth = generator.uniform([5, 1, 0], [9, 4, np.pi], (20, 3)).T
    centres = generator.uniform(1e6, 6e6, (20, 2))
    outline = ellipse_outline(centres, semi_axes(major, minor, azimuth))
    east, north = (outline - centres[:, None]).T
    along = east * np.sin(azimuth) + north * np.cos(azimuth)
    across = east * np.cos(azimuth) - north * np.sin(azimuth)
    assert (along / major) ** 2 + (across / minor) ** 2 == pytest.approx(1, abs=1e-8)
    assert np.ptp(along, axis=0) == pytest.approx(2 * major) and np.ptp(across, axis=0) == pytest.approx(2 * minor)
    assert (outline[:, 0] == outline[:, -1]).all()

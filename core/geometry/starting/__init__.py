"""Starting coordinates for the stations that have none. They need only be near enough for the iteration."""

from .places import starting_places

__all__ = ["starting_places"]

"""How a long computation talks to whoever started it."""

from __future__ import annotations

from typing import Callable, TypeVar

Value = TypeVar("Value")


class Monitor:
    """Does nothing by default. A caller subclasses it to show progress or to cancel."""

    def progress(self, fraction: float, stage: str) -> None:
        """Called as each stage starts."""
        self.check()

    def check(self) -> None:
        """Called often. Raise `Cancelled` here to stop the run."""

    def on_main_thread(self, function: Callable[[], Value]) -> Value:
        """Run `function` where pyproj and map layers are safe to use. In QGIS that is not a worker thread."""
        return function()

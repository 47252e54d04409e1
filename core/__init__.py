"""Trigpoint's engine, which needs no QGIS. The names in `__all__` are its public interface."""

from .adjustment import adjust
from .errors import InputError, TrigpointError, UnsolvableError
from .formats.files import read_network
from .formats.json_result import write_json
from .formats.tables import Reading
from .network.settings import Instrument, Settings
from .report.page import write_report
from .results.result import Result

__all__ = [
    "InputError",
    "Instrument",
    "Reading",
    "Result",
    "Settings",
    "TrigpointError",
    "UnsolvableError",
    "adjust",
    "read_network",
    "write_json",
    "write_report",
]

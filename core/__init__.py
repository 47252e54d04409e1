"""Trigpoint's engine, which needs no QGIS. The names in `__all__` are its public interface."""

from .adjustment import adjust, check
from .deformation.comparison import compare
from .design.planning import design
from .design.simulation import simulate
from .errors import InputError, InstallationError, TrigpointError, UnsolvableError
from .formats.csv_tables import write_coordinates, write_tables
from .formats.files import read_epochs, read_network, read_points
from .formats.gama_writer import write_gama
from .formats.json_result import write_json
from .formats.tables import Reading
from .installation import verify_installation
from .network.constraint import Constraint
from .network.keys import ObservationKey
from .network.settings import Instrument, Settings
from .own_models import Fit, fit, fit_conditions
from .report.page import write_report
from .results.result import Result
from .transformation.results import merge, transform

__all__ = [
    "Constraint",
    "Fit",
    "InputError",
    "InstallationError",
    "Instrument",
    "ObservationKey",
    "Reading",
    "Result",
    "Settings",
    "TrigpointError",
    "UnsolvableError",
    "adjust",
    "check",
    "compare",
    "design",
    "fit",
    "fit_conditions",
    "merge",
    "read_epochs",
    "read_network",
    "read_points",
    "simulate",
    "transform",
    "verify_installation",
    "write_coordinates",
    "write_gama",
    "write_json",
    "write_report",
    "write_tables",
]

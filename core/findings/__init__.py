"""What an analysis has to tell: records, and all their wording. Each further module here words one subject."""

from .record import Finding, FindingType, Severity, texts_of

__all__ = ["Finding", "FindingType", "Severity", "texts_of"]

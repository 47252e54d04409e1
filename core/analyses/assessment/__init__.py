"""The precision and reliability of a solution as a result, for adjustments and plans alike."""

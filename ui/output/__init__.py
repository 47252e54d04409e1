"""Exports that need QGIS: styled layers, PDF and print layouts."""

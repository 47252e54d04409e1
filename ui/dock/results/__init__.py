"""A result in QGIS: its verdict, its tables, and the corrections that are made from them."""

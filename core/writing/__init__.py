"""Files out: JSON, GeoPackage, tables, gama-local and the report."""

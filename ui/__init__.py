"""All that touches QGIS: the dock, layers, styles and Processing."""

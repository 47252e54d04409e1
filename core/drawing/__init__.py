"""Map layers as plain arrays with a declared look. QGIS and the report draw the same ones."""

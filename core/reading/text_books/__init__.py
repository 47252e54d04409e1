"""Field books in the text formats of instrument makers."""

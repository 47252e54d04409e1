"""Field books in XML."""

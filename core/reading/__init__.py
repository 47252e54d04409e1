"""Files in. Every format is an entry of `registry`."""

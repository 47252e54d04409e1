"""The command line: a thin caller of the same functions that the dock uses."""

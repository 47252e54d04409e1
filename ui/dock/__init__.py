"""The dock, its pages and the result on show."""

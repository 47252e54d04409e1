"""The adjustment of one network, from its first solution to its verdict."""

"""Tables of stations, observations and constraints, from files or from map layers."""

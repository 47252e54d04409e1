"""The parts of the Job tab: its sources, its control and its corrections."""

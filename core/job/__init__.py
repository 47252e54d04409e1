"""The job: sources, control and corrections, from which the network is derived. The sources are never edited."""

"""Plans networks: pre-analysis, criteria, proposals and simulation."""

"""The analyses. Each makes its own tables and findings."""

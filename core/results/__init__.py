"""Result tables, their columns, and the verdict."""

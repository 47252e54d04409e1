"""From map layers and files to the engine, and edits of input layers."""

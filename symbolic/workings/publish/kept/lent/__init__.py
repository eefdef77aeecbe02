"""Keeps what a sheet lends to others, so that a change to one sheet does not redo those that it uses."""

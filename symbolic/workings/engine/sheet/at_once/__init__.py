"""Works many trials, rows or load cases at once, over arrays."""

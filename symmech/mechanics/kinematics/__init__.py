"""Where every body is and how it moves, as formulas of the swept position."""

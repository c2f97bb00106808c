"""Where every body is, as formulas of the driver's position."""

"""The higher pairs. Each relates the coordinates of joints, and passes a wrench between two bodies."""

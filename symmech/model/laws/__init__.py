"""Laws of motion: their standard shapes, how they are composed, and what they must satisfy."""

"""How much of a site a set of observers sees, found by cutting it with their beams."""

"""The tools that make a floor from a drawing, or from layers of rooms, lines and doors."""

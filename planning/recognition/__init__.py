"""From the lines of a drawing, or from rooms, outlines and doors, to the floor that they mean."""

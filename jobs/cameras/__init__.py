"""The tools on cameras: placing them, checking what they see, and the documents of a design."""

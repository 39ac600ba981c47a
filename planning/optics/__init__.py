"""What a camera is and how it is set, and the part of the ground that its lens can take in."""

"""What tools are built from: the base classes, their parameters and the frame round a run."""

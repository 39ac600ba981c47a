"""What is in a straight line from where. docs/promises.md gives the rule of sight."""

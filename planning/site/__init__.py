"""The place that is to be watched: its free space, obstacles, zones and rooms."""

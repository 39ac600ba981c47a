"""The report on a camera design, part by part."""

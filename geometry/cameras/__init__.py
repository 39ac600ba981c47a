"""Camera planning: floor plans from raw layers, placement, audits, reports and patrol routes."""

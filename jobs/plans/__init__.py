"""What the tools on floor plans share: the plan on its storeys, given observers, and the outputs on coverage."""

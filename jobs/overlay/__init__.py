"""The tools that overlay layers."""

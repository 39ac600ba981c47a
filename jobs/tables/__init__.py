"""Rows and columns as users give them: sources, headings and typed values."""

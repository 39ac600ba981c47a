"""Files for people: pages of text, tables and figures, spreadsheets and drawings."""

"""The tools on guards, who stand or walk."""

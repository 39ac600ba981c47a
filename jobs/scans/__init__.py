"""The tool that plans laser scans."""

"""The plugin class and the Processing provider."""

"""What the tools share: declaring, reading, writing, fields, styles and the differences between QGIS versions."""

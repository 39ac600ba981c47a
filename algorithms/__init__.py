"""The toolbox. A tool declares its parameters here and imports the computation only when it runs."""

"""Writing that loses nothing: every output is made beside its destination, and all take their places at the end."""

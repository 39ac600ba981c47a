"""One long-lived thread for every call to pyproj.

pyproj 3.7 frees a thread's PROJ context together with Python's state for that thread, and keeps the pointer (pyproj
#1541). Qt's pooled threads lose that state after each task, so the next task on such a thread crashes QGIS.

Decorate each function that touches pyproj with `on_pyproj_thread`. It returns plain values: a `CRS` or `Transformer`
that left the thread would make a context wherever it was next used.
"""

from .lasting_threads import LastingThreads

on_pyproj_thread = LastingThreads("pyproj")

"""The tools on single shapes and sets of points: pieces, hulls, partitions and searches."""

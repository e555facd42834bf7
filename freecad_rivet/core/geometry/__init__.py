"""Arrays, polygons and surfaces."""

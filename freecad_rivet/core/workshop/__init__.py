"""First sizes of what is not a rivet: bolts, welds, pins and presses."""

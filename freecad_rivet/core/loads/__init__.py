"""Forces, running loads and load cases, in the axes of the joint."""

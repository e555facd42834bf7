"""From a feature's values to its result, with no need of a document object."""

"""What a feature stores, and the options of the API that set it."""

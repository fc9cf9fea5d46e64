"""The validated documents joined into one catalog."""

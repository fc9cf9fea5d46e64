"""The commands with which a steward adds documents and settles findings."""

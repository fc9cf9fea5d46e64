"""What every package may use: errors, safe writing, row ids, YAML and the version."""

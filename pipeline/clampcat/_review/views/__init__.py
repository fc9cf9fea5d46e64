"""The catalog's tables, cut to what each screen shows, as plain data."""

"""The views and macros that publishing stores in a catalog and that queries use."""

"""`clampcat review`: a local web application on top of the steward's library functions."""

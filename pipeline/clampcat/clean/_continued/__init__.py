"""Tables whose columns go on across a fold: on a later page, or on the other half of a spread."""

"""From the relations that a row fails to the cell that is to blame."""

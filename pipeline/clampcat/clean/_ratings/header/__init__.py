"""Header cells placed over the columns of the body."""

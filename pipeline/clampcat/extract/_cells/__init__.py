"""What the readers of text, HTML and sheets share: plain text, and rows to tables."""

"""Text files: delimited, Markdown and converted text."""

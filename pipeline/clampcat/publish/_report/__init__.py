"""report.html: one offline page that shows a steward what changed and what is in doubt."""

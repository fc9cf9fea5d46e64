"""The calculation for one part, as steps with the figures filled in, and the sheet that shows it."""

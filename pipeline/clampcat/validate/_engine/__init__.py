"""What the checks work with: figures as arrays, statistics of neighbours, evidence and verdicts."""

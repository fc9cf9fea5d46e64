"""Runs tasks in worker processes or on a cluster, within limits of time and memory."""

"""Many tile sets at once, on any `concurrent.futures.Executor`."""

"""The design page. Its server only sizes; CAD runs in a worker process, which may crash."""

"""Many documents: planning, skipping, workers and safe writes."""

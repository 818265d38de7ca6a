"""The system model of task-based HAZID."""

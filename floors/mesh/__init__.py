"""From the plan to shell and beam elements that share their nodes."""

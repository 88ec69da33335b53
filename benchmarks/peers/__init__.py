"""The other programs. A `*_script.py` runs in their environment, so it imports nothing of ours."""

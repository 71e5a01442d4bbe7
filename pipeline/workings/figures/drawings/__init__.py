"""One drawing a file: `rivets/riveted_joint.py` draws `riveted-joint`. A file that starts with `_` is shared."""

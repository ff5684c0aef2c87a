"""Waiting for what another thread or process does."""

import time


def eventually(condition, seconds=30):
    """Tell whether the condition comes true in time."""
    end = time.monotonic() + seconds
    while not condition():
        if time.monotonic() > end:
            return False
        time.sleep(0.01)
    return True

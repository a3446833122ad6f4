#!/usr/bin/env python3
"""The legacy format states no time limit: it takes five times the time of the slowest accepted solution.

This one is slow on purpose, so that the limit is 5 seconds on a machine of any speed.
"""
import atexit
import io
import sys
import time

SECONDS = 0.85
LARGE_INPUT = 200_000


def use_up_the_time() -> None:
    while time.process_time() < SECONDS:
        pass


whole_input = sys.stdin.read()
sys.stdin = io.StringIO(whole_input)
if len(whole_input) > LARGE_INPUT:
    atexit.register(use_up_the_time)

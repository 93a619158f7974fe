"""A token bucket, to keep calls to a service under its rate limit."""

import time


class Bucket:
    """Holds tokens, which drip in at a steady rate and are spent by
    calls. A full bucket allows a burst.
    """

    def __init__(self, rate, size):
        self.rate = rate  # tokens a second
        self.size = size
        self.tokens = size
        # The wall clock can jump back, which would empty the bucket.
        self.last = time.monotonic()

    def take(self, count=1):
        """Spends `count` tokens, and returns how long to wait first."""
        now = time.monotonic()
        # No timer is needed to fill the bucket. It is enough to work out,
        # whenever somebody asks, how much has dripped in since the last
        # time that anybody did.
        earned = (now - self.last) * self.rate
        level = self.tokens + earned
        self.tokens = min(self.size, level)
        self.last = now

        # The count may go below zero. That debt does two jobs:
        #
        # - callers are served in the order in which they asked, since each
        #   one waits for the debt of those before it;
        # - a request that is larger than the bucket still gets through.
        self.tokens -= count
        if self.tokens >= 0:
            return 0.0
        debt = -self.tokens
        return debt / self.rate


def limited(calls, bucket):
    """Makes each call in turn, no faster than the bucket allows.

    The results come one at a time, so a caller that stops early spends no
    tokens on the rest.
    """
    for call in calls:
        time.sleep(bucket.take())
        yield call()

"""The server's loop, for hundreds of students who each keep a connection open.

Waitress's own loop asks every connection what it wants, several times for each request. One that
waits for its next request, or for its turn, changes only when that comes, or when it is timed out.
"""

import selectors
import time
from contextlib import suppress
from itertools import islice
from typing import Any

from waitress import wasyncore
from waitress.channel import HTTPChannel

from quizbank.web.lanes import Lanes

_SWEEP_SECONDS = 1


def watch(channels: dict[int, Any], lanes: Lanes) -> None:
    """Serve until no channel is left."""
    with selectors.DefaultSelector() as selector:
        entered = _Entered(selector)
        stirred: set[Any] = set()
        next_sweep = 0.0
        while channels:
            if time.monotonic() >= next_sweep:
                stirred = {*channels.values(), *entered.keys}
                next_sweep = time.monotonic() + _SWEEP_SECONDS
            while lanes.begun:
                stirred.add(lanes.begun.popleft())
            # This comes first: a request that ends in between is then asked once more.
            restless = {each for each in stirred if _may_change(each) and each not in lanes.queued}
            for channel in stirred:
                entered.ask_for(channel, _wanted(channel))
            stirred = restless
            for key, events in selector.select(_SWEEP_SECONDS):
                stirred.add(channel := key.data)
                if events & selectors.EVENT_READ and _is_open(channel):
                    wasyncore.read(channel)
                if events & selectors.EVENT_WRITE and _is_open(channel):
                    wasyncore.write(channel)
                if channel.accepting:
                    stirred.update(islice(reversed(channels.values()), 1))  # the newcomer


class _Entered:
    """The channels that a selector has been told of."""

    def __init__(self, selector: selectors.BaseSelector) -> None:
        self._selector = selector
        self.keys: dict[Any, selectors.SelectorKey] = {}

    def ask_for(self, channel: Any, events: int) -> None:
        key = self.keys.get(channel)
        if key and key.events != events:
            self._selector.unregister(self.keys.pop(channel).fd)
        if events and channel not in self.keys:
            with suppress(OSError, ValueError):  # its own thread may have closed it just now
                if closed := self._selector.get_map().get(channel._fileno):
                    self.ask_for(closed.data, 0)  # it had this number before
                self.keys[channel] = self._selector.register(channel._fileno, events, channel)


def _is_open(channel: Any) -> bool:
    return channel._fileno is not None


def _wanted(channel: Any) -> int:
    if not _is_open(channel):
        return 0
    to_write = channel.writable() and not _sends_for_itself(channel)
    return selectors.EVENT_READ * bool(channel.readable()) | selectors.EVENT_WRITE * bool(to_write)


def _may_change(channel: Any) -> bool:
    """Whether what it wants can change with no event of its own."""
    return _is_open(channel) and (not isinstance(channel, HTTPChannel) or bool(channel.requests))


def _sends_for_itself(channel: Any) -> bool:
    """A request's own thread sends its reply, short of a backlog. To poll meanwhile is to spin."""
    if not isinstance(channel, HTTPChannel) or not channel.requests:
        return False
    return channel.total_outbufs_len < channel.adj.outbuf_high_watermark

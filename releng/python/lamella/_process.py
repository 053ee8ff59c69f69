"""Keeps one Java process and talks to it through pipes. PythonServer.java has the protocol."""

from __future__ import annotations

import atexit
import os
import struct
import subprocess
import sys
import tempfile
import threading
from typing import NamedTuple, Sequence

from . import _java
from ._errors import LamellaError

_RECEIVED = b"\x06"
_INTEGER = struct.Struct(">i")
_REPLY_HEAD = struct.Struct(">iii")
_LONGEST_LOG = 2000


class Reply(NamedTuple):
    status: int
    output: str
    messages: str


class _JavaProcess:
    def __init__(self) -> None:
        command = _java.command()
        # A file, because a pipe that nobody reads would fill up and stop Java.
        self._log = tempfile.TemporaryFile(buffering=0)
        own_group = 0
        if sys.platform == "win32":
            own_group = subprocess.CREATE_NEW_PROCESS_GROUP | subprocess.CREATE_NO_WINDOW
        try:
            # In a group of its own, Java does not get a Ctrl+C that is meant for Python. With no
            # buffers, a forked child has no half-written request to flush.
            self.child = subprocess.Popen(
                command,
                bufsize=0,
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=self._log,
                env=_java.environment(),
                start_new_session=True,
                creationflags=own_group,
            )
        except OSError as error:
            self._log.close()
            raise LamellaError(f"Java cannot be started: {error}. {_java.NEEDS_JAVA}") from None
        assert self.child.stdin and self.child.stdout
        self._requests, self._replies = self.child.stdin, self.child.stdout

    def send(self, request: bytes) -> bool:
        """Return whether Java has received the request."""
        try:
            rest = memoryview(request)
            while rest:
                rest = rest[self._requests.write(rest):]
        except OSError:
            return False
        first = self._replies.read(1)
        if first and first != _RECEIVED:
            text = (first + self._replies.read(_LONGEST_LOG)).decode(errors="replace").strip()
            raise LamellaError(f"Java printed this in place of an answer: {text}")
        return bool(first)

    def receive(self) -> Reply:
        status, output, messages = _REPLY_HEAD.unpack(self._read(_REPLY_HEAD.size))
        return Reply(status, self._read(output).decode(), self._read(messages).decode())

    def _read(self, size: int) -> bytearray:
        data = bytearray()
        while len(data) < size:
            piece = self._replies.read(min(size - len(data), 1 << 16))
            if not piece:
                raise self.failure()
            data += piece
        return data

    def failure(self) -> LamellaError:
        """Describe why the process has ended."""
        status = self.child.wait()
        self._log.seek(0)
        log = self._log.read().decode(errors="replace").strip()
        if "UnsupportedClassVersionError" in log:
            return LamellaError(_java.NEEDS_JAVA)
        return LamellaError(
            f"Lamella's Java process ended with status {status}. The next call starts a new one."
            f"\n{log[-_LONGEST_LOG:]}".strip()
        )

    def stop(self) -> None:
        self.child.kill()
        self.child.wait()
        self.disown()

    def disown(self) -> None:
        """Close this Python's ends of the pipes. Java ends when nobody holds them."""
        for stream in (self._requests, self._replies, self._log):
            stream.close()
        if self.child.returncode is None:
            self.child.returncode = 0


_lock = threading.Lock()
_running: _JavaProcess | None = None


def exchange(texts: Sequence[str]) -> Reply:
    """Send one request and wait for its reply. Threads take turns."""
    global _running
    pieces = [_INTEGER.pack(len(texts))]
    for text in texts:
        data = text.encode(errors="replace")
        pieces += (_INTEGER.pack(len(data)), data)
    request = b"".join(pieces)
    with _lock:
        try:
            java = _running
            # A process that died while it was idle is replaced without a word.
            if java is None or not java.send(request):
                stop()
                java = _running = _JavaProcess()
                if not java.send(request):
                    raise java.failure()
            return java.receive()
        except BaseException:
            # After Ctrl+C, this ends the calculation, and no later call can get its reply.
            stop()
            raise


def stop() -> None:
    global _running
    java, _running = _running, None
    if java is not None:
        java.stop()


def _after_fork() -> None:
    """Leave the parent's process to the parent. The child starts its own when it needs one."""
    global _lock, _running
    if _running is not None:
        _running.disown()
    _lock, _running = threading.Lock(), None


atexit.register(stop)
if hasattr(os, "register_at_fork"):
    os.register_at_fork(after_in_child=_after_fork)

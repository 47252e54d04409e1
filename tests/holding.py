"""Holds a file as a spreadsheet does on Windows. Other systems have no such lock, so there it is imitated."""

import errno
import os
import sys
from contextlib import ExitStack, contextmanager
from pathlib import Path
from unittest.mock import patch

FILE_SHARE_READ = 1


@contextmanager
def held(path, readable=True):
    """The file cannot be replaced, moved or removed. Excel lets others read it, and some programs do not."""
    with (_locked if sys.platform == "win32" else _imitated)(path, readable):
        yield


@contextmanager
def _locked(path, readable):
    import _winapi

    access = _winapi.GENERIC_READ | _winapi.GENERIC_WRITE
    sharing = FILE_SHARE_READ if readable else 0
    handle = _winapi.CreateFile(str(path), access, sharing, 0, _winapi.OPEN_EXISTING, 0, 0)
    try:
        yield
    finally:
        _winapi.CloseHandle(handle)


@contextmanager
def _imitated(path, readable):
    def refusing(function):
        def guarded(*arguments, **options):
            if path in arguments:
                raise PermissionError(errno.EACCES, "Permission denied")
            return function(*arguments, **options)

        return guarded

    with ExitStack() as stack:
        for owner, name in [(os, "replace"), (Path, "unlink"), *([] if readable else [(Path, "open")])]:
            stack.enter_context(patch.object(owner, name, refusing(getattr(owner, name))))
        yield

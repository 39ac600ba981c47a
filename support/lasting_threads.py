"""Threads that live as long as the program, for libraries that crash when a thread that has called them ends."""

from __future__ import annotations

import functools
import os
import threading
from concurrent.futures import ThreadPoolExecutor
from typing import Any, Callable, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])


class LastingThreads:
    """A decorator. The caller waits for the result, or gets the error. A thread starts when it is first needed."""

    def __init__(self, name: str, count: int = 1, prepare: Callable[[], None] = lambda: None) -> None:
        self._name, self._count, self._prepare, self._this_thread = name, count, prepare, threading.local()
        self._start()
        if hasattr(os, "register_at_fork"):
            os.register_at_fork(after_in_child=self._start)  # a forked process has none of its parent's threads

    def _start(self) -> None:
        self._workers = ThreadPoolExecutor(self._count, self._name, self._begin)

    def _begin(self) -> None:
        self._this_thread.is_worker = True
        self._prepare()

    def __call__(self, function: Function) -> Function:
        @functools.wraps(function)
        def call(*arguments: Any, **options: Any) -> Any:
            if getattr(self._this_thread, "is_worker", False):
                return function(*arguments, **options)
            return self._workers.submit(function, *arguments, **options).result()

        return cast(Function, call)

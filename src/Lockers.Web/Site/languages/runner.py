"""Runs a student's program inside Pyodide as if it were a process of its own."""
import atexit
import gc
import importlib
import json
import os
import shutil
import signal
import sys
import threading
import traceback
import types
from typing import NoReturn

from lockers_tracer import Tracer  # type: ignore[import]

INPUT = "/tmp/input"
OUTPUT = "/tmp/output"
ERRORS = "/tmp/errors"
TRACE = "/tmp/trace"
FOLDER = "/tmp/program"

# Any other module is imported anew in every run, which is slow here.
for common in ("collections", "dataclasses", "datetime", "functools", "heapq", "itertools", "math", "re"):
    importlib.import_module(common)

is_running = False


class Stopped(BaseException):
    """Not an Exception, so that a program's own handlers mostly let it through."""


def stop(_signal: int = 0, _frame: types.FrameType | None = None) -> None:
    if is_running:
        raise Stopped


def exit_at_once(code: int) -> NoReturn:
    raise SystemExit(code)


def run(files: str, text: str, most_steps: int) -> int:
    """Starts the first of the files, and returns the exit code. The rest is in OUTPUT, ERRORS and TRACE."""
    global is_running
    sources: dict[str, str] = {file["name"]: file["text"] for file in json.loads(files)}
    name = next(iter(sources))
    tracer = Tracer(FOLDER, sources, most_steps, stop)
    path = list(sys.path)
    modules = dict(sys.modules)
    contents = {module: dict(vars(module)) for module in modules.values() if is_restored(module)}
    recursion_limit = sys.getrecursionlimit()
    prepare_folder(sources)
    sys.path[:0] = [os.path.dirname(os.path.join(FOLDER, name)), FOLDER]
    connect_streams(text)
    main = types.ModuleType("__main__")
    main.__file__ = name
    sys.modules["__main__"] = main
    sys.argv = [name]
    streams = [sys.stdout, sys.stderr]
    try:
        is_running = True
        code = compile(sources[name], name, "exec")
        sys.settrace(tracer.on_call if most_steps > 0 else None)
        exec(code, vars(main))
        atexit._run_exitfuncs()
        is_running = False
        return 0
    except BaseException as error:
        is_running = False
        sys.settrace(None)
        return report(error)
    finally:
        sys.settrace(None)
        # A file that the program opened itself is flushed when it is collected.
        vars(main).clear()
        gc.collect()
        flush([sys.stdout, sys.stderr, *streams])
        atexit._clear()
        sys.setrecursionlimit(recursion_limit)
        sys.path[:] = path
        restore(modules, contents)
        with open(TRACE, "w", encoding="utf-8") as trace:
            trace.write(tracer.as_json())


def is_restored(module: object) -> bool:
    """Some entries of sys.modules are JavaScript objects."""
    return isinstance(module, types.ModuleType) and module is not sys.modules[__name__]


def report(error: BaseException) -> int:
    if isinstance(error, Stopped):
        return 0
    if isinstance(error, SystemExit) and (error.code is None or isinstance(error.code, int)):
        return (error.code or 0) % 256
    if isinstance(error, SystemExit):
        lines = [f"{error.code}\n"]
    else:
        # The first frame is ours.
        theirs = error.__traceback__.tb_next if error.__traceback__ else None
        lines = traceback.format_exception(type(error), error, theirs)
    flush([sys.stderr])
    with open(ERRORS, "a", encoding="utf-8", errors="replace") as errors:
        errors.writelines(line.replace(FOLDER + "/", "") for line in lines)
    return 1


def prepare_folder(sources: dict[str, str]) -> None:
    os.chdir("/")
    shutil.rmtree(FOLDER, ignore_errors=True)
    os.mkdir(FOLDER)
    os.chdir(FOLDER)
    for name, source in sources.items():
        os.makedirs(os.path.dirname(name) or ".", exist_ok=True)
        with open(name, "w", encoding="utf-8", errors="replace") as file:
            file.write(source)
    importlib.import_module("linecache").clearcache()
    for folder in [folder for folder in sys.path_importer_cache if folder.startswith(FOLDER)]:
        del sys.path_importer_cache[folder]


def connect_streams(text: str) -> None:
    """Real descriptors, so that open(0) and os.read work too."""
    with open(INPUT, "w", encoding="utf-8") as file:
        file.write(text)
    writing = os.O_WRONLY | os.O_CREAT | os.O_TRUNC | os.O_APPEND
    for number, (path, flags) in enumerate([(INPUT, os.O_RDONLY), (OUTPUT, writing), (ERRORS, writing)]):
        opened = os.open(path, flags)
        if opened != number:
            os.dup2(opened, number)
            os.close(opened)
    sys.stdin = open(0, encoding="utf-8", closefd=False)
    sys.stdout = open(1, "w", encoding="utf-8", closefd=False)
    sys.stderr = open(2, "w", encoding="utf-8", closefd=False)
    vars(sys).update(__stdin__=sys.stdin, __stdout__=sys.stdout, __stderr__=sys.stderr)


def flush(streams: list[object]) -> None:
    for stream in streams:
        try:
            getattr(stream, "flush")()
        except (AttributeError, OSError, ValueError):
            # The program has closed or replaced it.
            continue


def restore(modules: dict[str, types.ModuleType], contents: dict[types.ModuleType, dict[str, object]]) -> None:
    for module, content in contents.items():
        names = module.__dict__
        names.update(content)
        for added in names.keys() - content.keys():
            del names[added]
    sys.modules.clear()
    sys.modules.update(modules)


def set_up() -> None:
    signal.signal(signal.SIGALRM, stop)
    sys.dont_write_bytecode = True
    for device, path in (("/dev/stdin", INPUT), ("/dev/stdout", OUTPUT), ("/dev/stderr", ERRORS)):
        os.remove(device)
        os.symlink(path, device)
    # A browser has no threads, but a thread that only runs main, for a deeper stack, can do without.
    setattr(threading.Thread, "start", lambda thread: thread.run())
    setattr(threading.Thread, "join", lambda thread, timeout=None: None)
    setattr(threading, "stack_size", lambda size=0: 0)
    setattr(os, "_exit", exit_at_once)
    # What exists now is never garbage, and need not be looked at after every run.
    gc.freeze()

"""Records which lines of a program run, and which values each changes. It never calls the program's own code."""
import ast
import collections
import datetime
import decimal
import enum
import fractions
import inspect
import itertools
import json
import queue
import sys
import types
from collections.abc import Callable, Iterable
from typing import Any

MOST_ITEMS = 12
MOST_DEPTH = 4
MOST_CHARACTERS = 200

# Steps are left out once so many have followed each other on lines that have run often. Recorder.cs does the same.
MOST_REPEATS = 300
OFTEN = 30
MANY_STEPS = 12_000

NUMBERS = (bool, int, float, type(None))
AS_PRINTED = (
    datetime.datetime, datetime.date, datetime.time, datetime.timedelta, decimal.Decimal, fractions.Fraction, range)
BRACKETS: dict[type, str] = {list: "[]", collections.deque: "[]", tuple: "()", set: "{}", frozenset: "{}"}
NO_VALUES = (type, types.ModuleType, types.FunctionType, types.BuiltinFunctionType, types.MethodType)


def describe(value: Any, depth: int = 0) -> str:
    kind = type(value)
    if kind in NUMBERS:
        return "…" if kind is int and value.bit_length() > MOST_CHARACTERS else repr(value)
    if kind in (str, bytes):
        return repr(value[:MOST_CHARACTERS])
    if kind is datetime.timedelta and value.days < 0:
        return f"-{-value}"
    if kind in AS_PRINTED:
        return str(value)
    if isinstance(value, enum.Enum):
        return f"{kind.__name__}.{value._name_}"
    if depth == MOST_DEPTH:
        return "…"
    if (fields := fields_of(value)) is not None:
        inside = (f"{name}={describe(field, depth + 1)}" for name, field in fields.items())
        return f"{kind.__name__}({listed(inside, len(fields))})"
    if isinstance(value, dict):
        pairs = (f"{describe(key, depth + 1)}: {describe(item, depth + 1)}" for key, item in dict.items(value))
        return f"{{{listed(pairs, dict.__len__(value))}}}"
    if isinstance(value, queue.Queue):
        return describe(value.queue, depth)
    if kind in BRACKETS:
        return BRACKETS[kind][0] + listed((describe(item, depth + 1) for item in value), len(value)) + BRACKETS[kind][1]
    return f"<{kind.__name__}>"


def listed(items: Iterable[str], count: int) -> str:
    shown = ", ".join(itertools.islice(items, MOST_ITEMS))
    return shown if count <= MOST_ITEMS else f"{shown}, … ({count})"


def fields_of(value: Any) -> dict[str, Any] | None:
    """Of an object of the program's own, with those that its class shares. None for anything else."""
    kind = type(value)
    if not is_its_own(kind):
        return None
    if isinstance(value, tuple) and hasattr(kind, "_fields"):
        return dict(zip(getattr(kind, "_fields"), value))

    fields = {name: field for name, field in vars(kind).items() if is_shown(name, field) and is_data(field)}
    for name, slot in vars(kind).items():
        if isinstance(slot, types.MemberDescriptorType):
            try:
                fields[name] = slot.__get__(value)
            except AttributeError:
                continue
    if kind.__dictoffset__:
        fields.update(object.__getattribute__(value, "__dict__"))
    return fields


def is_its_own(kind: type) -> bool:
    return kind.__module__ != "builtins" and kind.__module__.split(".")[0] not in sys.stdlib_module_names


def shared_by(kind: type, names: tuple[str, ...]) -> dict[str, Any]:
    """The variables of a class itself, of those names. A dataclass has only defaults there, and an enum constants."""
    if not is_its_own(kind) or issubclass(kind, enum.Enum) or "__dataclass_fields__" in vars(kind):
        return {}
    return {name: field for name, field in vars(kind).items() if name in names and is_data(field)}


def is_data(attribute: Any) -> bool:
    return not hasattr(type(attribute), "__get__")


def is_shown(name: str, value: Any) -> bool:
    return not name.startswith(("__", ".")) and not isinstance(value, NO_VALUES)


def variables_of(frame: types.FrameType) -> dict[str, str]:
    """Each field of an object counts as a variable, so that it can be watched."""
    used = {name: frame.f_globals[name] for name in frame.f_code.co_names if name in frame.f_globals}
    variables = {}
    for name, value in (used | dict(frame.f_locals)).items():
        if type(value) in NUMBERS:
            variables[name] = describe(value)
        elif isinstance(value, type):
            shared = shared_by(value, frame.f_code.co_names)
            variables.update({f"{name}.{field}": shown(part) for field, part in shared.items()})
        elif is_shown(name, value):
            fields = None if isinstance(value, enum.Enum) else fields_of(value)
            parts = {name: value} if not fields else {f"{name}.{field}": part for field, part in fields.items()}
            variables.update({key: shown(part) for key, part in parts.items()})
    return {name: text for name, text in variables.items() if not name.startswith("__")}


def shown(value: Any) -> str:
    text = describe(value)
    if len(text) <= MOST_CHARACTERS:
        return text
    has_a_length = type(value) in (*BRACKETS, dict, str)
    return text[:MOST_CHARACTERS] + (f"… ({len(value)})" if has_a_length else "…")


def targets_in(source: str) -> dict[int, tuple[list[str], range | None]]:
    """For each line that assigns: the names, and for a loop the lines on which it goes on if it did."""
    targets: dict[int, tuple[list[str], range | None]] = {}
    for node in ast.walk(ast.parse(source)):
        if isinstance(node, ast.For):
            targets[node.lineno] = (names_in(node.target), range(node.lineno + 1, (node.end_lineno or 0) + 1))
        elif isinstance(node, ast.Assign) and node.lineno == node.end_lineno:
            targets.setdefault(node.lineno, ([name for each in node.targets for name in names_in(each)], None))
        elif isinstance(node, ast.AugAssign) and node.lineno == node.end_lineno:
            targets.setdefault(node.lineno, (names_in(node.target), None))
        elif isinstance(node, (ast.If, ast.While)):
            targets.setdefault(node.lineno, ([], None))
    return targets


def names_in(target: ast.expr) -> list[str]:
    if isinstance(target, (ast.Tuple, ast.List)):
        return [name for each in target.elts for name in names_in(each)]
    return names_in(target.value) if isinstance(target, ast.Subscript) else [ast.unparse(target)]


def is_followed(code: types.CodeType) -> bool:
    """A module or a function, but not the body of a class, a lambda, or what Python makes for annotations."""
    is_a_function = bool(code.co_flags & inspect.CO_OPTIMIZED) and not code.co_name.startswith(("<", "__annotate"))
    return is_a_function or code.co_name == "<module>"


def lines_of(code: types.CodeType) -> set[int]:
    """Those that are a step if they run, also in the functions inside."""
    own = {line for _, _, line in code.co_lines() if line and is_followed(code)}
    return own.union(*(lines_of(inner) for inner in code.co_consts if isinstance(inner, types.CodeType)))


class Tracer:
    """Its steps are as types.js describes them."""

    def __init__(self, folder: str, sources: dict[str, str], most_steps: int, stop: Callable[[], None]) -> None:
        self.folder = folder
        self.sources = sources
        self.steps_left = most_steps
        self.stop = stop
        self.steps: list[tuple[str, int, int, dict[str, str | None], bool]] = []
        self.calls: list[str] = []
        self.turns: dict[str, collections.Counter[int]] = {}
        self.targets: dict[str, dict[int, tuple[list[str], range | None]]] = {}
        self.repeats = 0
        self.is_unwinding = False

    def on_call(self, frame: types.FrameType, _event: str, _argument: object) -> "Call | None":
        code = frame.f_code
        file = code.co_filename.removeprefix(self.folder + "/")
        if file not in self.sources or not is_followed(code):
            return None

        call = Call(self, file)
        if code.co_name == "<module>":
            self.turns.setdefault(file, collections.Counter(dict.fromkeys(lines_of(code), 0)))
            self.targets[file] = targets_in(self.sources[file])
            return call

        self.turns[file][frame.f_lineno] += 1
        call.is_recorded = self.repeats <= MOST_REPEATS
        if call.is_recorded:
            call.record(frame, frame.f_lineno)
        return call

    def begin(self, file: str, line: int) -> bool:
        """Returns whether this step is recorded."""
        self.steps_left -= 1
        if self.steps_left < 0:
            self.stop()

        turns = self.turns[file]
        turns[line] += 1
        is_news = turns[line] <= (OFTEN if len(self.steps) < MANY_STEPS else 1)
        self.repeats = 0 if is_news else self.repeats + 1
        return self.repeats <= MOST_REPEATS

    def as_json(self) -> str:
        never = [f"{line} {file}" for file, turns in self.turns.items() for line, count in turns.items() if count == 0]
        is_cut_short = self.steps_left < 0
        return json.dumps({"steps": self.steps, "calls": self.calls, "neverRun": never, "isCutShort": is_cut_short})


class Call:
    """Python tells of a line before it runs, so what it changed shows at the next event of the same call."""

    def __init__(self, tracer: Tracer, file: str) -> None:
        self.tracer = tracer
        self.file = file
        self.number: int | None = None
        self.line: int | None = None
        self.variables: dict[str, str] = {}
        self.is_recorded = True
        self.has_raised = False

    def __call__(self, frame: types.FrameType, event: str, argument: object) -> "Call":
        if event == "exception":
            self.has_raised = True
            return self

        # A crash ends on the line where it began, and not on those of its callers.
        is_unwinding = event == "return" and self.has_raised and argument is None
        is_the_crash = is_unwinding and not self.tracer.is_unwinding
        if self.line and (is_the_crash or (self.is_recorded and not is_unwinding)):
            self.record(frame, self.line, self.assigned_before(frame.f_lineno), returned=argument)
        self.tracer.is_unwinding = is_unwinding
        self.has_raised = False
        if event == "line":
            was_left_out = not self.is_recorded
            self.is_recorded = self.tracer.begin(self.file, frame.f_lineno)
            if self.is_recorded and was_left_out:
                self.record(frame, self.line or frame.f_lineno, is_a_gap=True)
            self.line = frame.f_lineno
        return self

    def assigned_before(self, next_line: int) -> list[str]:
        """By the line that has just run."""
        names, body = self.tracer.targets[self.file].get(self.line or 0, ([], None))
        return names if not self.has_raised and (body is None or next_line in body) else []

    def record(
        self, frame: types.FrameType, line: int, assigned: Iterable[str] = (), returned: object = None,
        is_a_gap: bool = False,
    ) -> None:
        if self.number is None:
            self.number = len(self.tracer.calls)
            self.tracer.calls.append(frame.f_code.co_name.replace("<module>", ""))

        now = variables_of(frame)
        if returned is not None:
            now["return"] = shown(returned)
        changes: dict[str, str | None] = {name: None for name in self.variables if name not in now}
        changes.update({name: text for name, text in now.items() if self.variables.get(name) != text})
        changes.update({name: now[name] for name in assigned if name in now})
        self.variables = now

        # A comprehension runs its line many times over.
        steps = self.tracer.steps
        if steps and steps[-1][:3] == (self.file, line, self.number) and steps[-1][4] == is_a_gap:
            steps[-1][3].update(changes)
        else:
            steps.append((self.file, line, self.number, changes, is_a_gap))

"""Every message key that the code and the templates can ask for, found by reading them.

A key that is put together is followed back to its parts: through assignments, loops over constants, and the callers of
a function. Where that ends at data, the test must say what values the data can have.
"""

import ast
import importlib
from collections import defaultdict
from functools import cache
from itertools import product

import jinja2
from support import ROOT

_FUNCTIONS = (ast.FunctionDef, ast.Lambda)
_OF_MANY_CLASSES = ("check", "give", "step", "solve", "warn", "total")


class Unknown(Exception):
    """An expression whose values cannot be told from the code."""


class Module:
    def __init__(self, path):
        self.name = ".".join(path.relative_to(ROOT).with_suffix("").parts)
        self.tree = ast.parse(path.read_text(encoding="utf-8"))
        for node in ast.walk(self.tree):
            node.module = self
            for child in ast.iter_child_nodes(node):
                child.parent = node


@cache
def _modules():
    packages = (
        "engine",
        "sections",
        "case",
        "selection",
        "document",
        "drawing",
        "typesetting",
        "publishing",
        "workbench",
        "catalogue",
    )
    return [
        Module(path) for package in packages for path in sorted((ROOT / "hepco_calc" / package).rglob("*.py"))
    ]


@cache
def calls():
    """By the name of what is called."""
    found = defaultdict(list)
    for node in (
        node for module in _modules() for node in ast.walk(module.tree) if isinstance(node, ast.Call)
    ):
        found[getattr(node.func, "attr", getattr(node.func, "id", None))].append(node)
    return found


def argument(call, index, name):
    named = next((each.value for each in call.keywords if each.arg == name), None)
    return call.args[index] if 0 <= index < len(call.args) else named


def _around(node):
    while node := getattr(node, "parent", None):
        yield node


def _may_call(call, function, is_local):
    """Functions of one name are told apart by their module, or by what it imports."""
    if call.module is function.module:
        return isinstance(function.parent, ast.ClassDef) == (
            isinstance(call.func, ast.Attribute) and ast.unparse(call.func.value) in ("self", "cls")
        )
    if isinstance(call.func, ast.Name):
        imported = getattr(importlib.import_module(call.module.name), call.func.id, None)
        return getattr(imported, "__module__", None) == function.module.name
    return (
        not is_local and isinstance(function.parent, ast.ClassDef) and function.name not in _OF_MANY_CLASSES
    )


def _unpacked(target, name, value):
    """The parts of a value that a name gets."""
    if isinstance(target, ast.Name):
        return [value] if target.id == name else []
    if not any(getattr(each, "id", None) == name for each in ast.walk(target)):
        return []
    if not isinstance(value, tuple | list) or len(value) != len(target.elts):
        raise Unknown(name)
    return [each for part, own in zip(target.elts, value, strict=True) for each in _unpacked(part, name, own)]


class Reader:
    def __init__(self, domains):
        """`domains` has the values of data, by the text of its expression, or by "module: text"."""
        self.domains, self.used, self.open = domains, set(), set()

    def values(self, node):
        text = ast.unparse(node)
        for key in (
            f"{node.module.name.removeprefix('hepco_calc.').removeprefix('sections.')}: {text}",
            text,
        ):
            if key in self.domains:
                self.used.add(key)
                return list(self.domains[key])
        if node in self.open:
            return []
        self.open.add(node)
        try:
            return self._values(node)
        finally:
            self.open.remove(node)

    def _part(self, node):
        """An item of a tuple. One that is not known matters only if it ends up in a key."""
        try:
            return self.values(node)
        except Unknown as unknown:
            return [unknown]

    def _values(self, node):
        match node:
            case ast.Constant(value):
                return [value]
            case ast.IfExp(_, body, otherwise):
                return self.values(body) + self.values(otherwise)
            case ast.BoolOp(_, options):
                return [each for option in options for each in self.values(option)]
            case ast.FormattedValue(value) | ast.NamedExpr(_, value):
                return self.values(value)
            case ast.JoinedStr(parts):
                return ["".join(each) for each in product(*map(self.texts, parts))]
            case ast.Tuple(items) | ast.List(items):
                return list(product(*map(self._part, items)))
            case ast.Dict(keys, items) if all(keys):
                return [
                    dict(zip([self.values(key)[0] for key in keys], each, strict=True))
                    for each in product(*map(self._part, items))
                ]
            case ast.Call(ast.Attribute(mapping, "items")):
                return [tuple(each.items()) for each in self.values(mapping)]
            case ast.Call(ast.Name("say" | "Message")):
                return [None]  # a whole message, whose key is found where it is made
            case ast.Name(name):
                return self._of_name(node, name)
        raise Unknown(f"{node.module.name}: {ast.unparse(node)}")

    def texts(self, node):
        found = self.values(node)
        for unknown in (each for each in found if isinstance(each, Unknown)):
            raise unknown
        return [each for each in found if isinstance(each, str)]

    def _of_name(self, node, name):
        for scope in _around(node):
            loops = [scope] if isinstance(scope, ast.For) else getattr(scope, "generators", [])
            for loop in (
                each
                for each in loops
                if any(getattr(part, "id", None) == name for part in ast.walk(each.target))
            ):
                return [
                    part
                    for each in self.values(loop.iter)
                    for item in each
                    for part in _unpacked(loop.target, name, item)
                ]
            if isinstance(scope, _FUNCTIONS) and (
                found := self._assigned(scope, name) + self._passed(scope, name)
            ):
                return found
        try:
            return [getattr(importlib.import_module(node.module.name), name)]
        except AttributeError:
            raise Unknown(f"{node.module.name}: {name}") from None

    def _assigned(self, function, name):
        found = []
        for node in ast.walk(function):
            if isinstance(node, ast.Assign | ast.AnnAssign | ast.NamedExpr) and node.value:
                for target in getattr(node, "targets", None) or [node.target]:
                    if any(
                        getattr(each, "id", None) == name and isinstance(each.ctx, ast.Store)
                        for each in ast.walk(target)
                    ):
                        found += [
                            part
                            for value in self.values(node.value)
                            for part in _unpacked(target, name, value)
                        ]
        return found

    def _passed(self, function, name):
        names = [
            each.arg
            for each in (*function.args.posonlyargs, *function.args.args)
            if each.arg not in ("self", "cls")
        ]
        if name not in names:
            return []
        own = getattr(function, "name", None)
        is_local = own is None or own.startswith("_") or isinstance(function.parent, _FUNCTIONS)
        callers = [call for call in calls()[own] if _may_call(call, function, is_local)]
        default = dict(zip(names[::-1], function.args.defaults[::-1], strict=False)).get(name)
        given = [argument(call, names.index(name), name) or default for call in callers]
        if not any(given):
            raise Unknown(f"{function.module.name}: {name}")
        return [value for each in filter(None, given) for value in self.values(each)]


def template_keys():
    """The first argument of each t() and message(), as the template's name and the Jinja node."""
    for path in sorted((ROOT / "templates").rglob("*.html")):
        for call in jinja2.Environment().parse(path.read_text(encoding="utf-8")).find_all(jinja2.nodes.Call):
            if getattr(call.node, "name", None) in ("t", "message"):
                yield path.name, call.args[0]

"""Formula text to a sympy expression, from a whitelist. Nothing is ever evaluated as Python."""

import re
from decimal import Decimal

from sympy import core

from ..errors.phrases import in_quotes, phrase
from . import expression as ex
from .expression import Expr, FormulaError
from .units import LOWERED

FUNCTIONS = (*ex.ROOTS, *ex.FUNCTION_NAMES)
# Later functions are not listed: stored cases may use their names for values, and a call is known by its bracket.
RESERVED = (*ex.ROOTS, "abs", "sin", "cos", "tan", "log", "exp", "min", "max", "ln", "pi", "π")
_OTHER_NAMES = {
    "ln": "log",
    "arcsin": "asin",
    "arccos": "acos",
    "arctan": "atan",
    "ceiling": "ceil",
    "lg": "log10",
}
MAX_DEPTH = 30
NAME = r"[^\W\d_]\w*"
# Such as beam.deflection, beam.fixing.2.pull or, in a gantry, y.life.years.
RESULT_NAME = rf"(?:[xyz]\.(?={NAME}\.))?{NAME}(?:\.{NAME}(?:\.[0-9]+)?(?:\.{NAME})?)?"

_TOKEN = re.compile(
    rf"\s*(?:(?P<number>(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?)"
    rf"|(?P<name>{RESULT_NAME})|(?P<sign>\S))"
)
_SIGNS = str.maketrans({"×": "*", "·": "*", "⋅": "*", "−": "-", "–": "-", "÷": "/", ";": ","})


def tokens(text: str) -> list[tuple[str, str]]:
    """The kind and text of each token, in one spelling."""
    if comma := re.search(r"(?<![\w.])[0-9]+,[0-9]+", text):
        raise FormulaError(
            phrase("formula.decimal_comma", typed=in_quotes(comma[0]), mended=comma[0].replace(",", "."))
        )
    text = re.sub("[⁰¹²³⁴⁵⁶⁷⁸⁹⁻]+", lambda raised: f"^({raised[0].translate(LOWERED)})", text)
    text = text.translate(_SIGNS).replace("**", "^")
    return [(str(found.lastgroup), found[0].strip()) for found in _TOKEN.finditer(text)]


def parse(text: str, *, built_in: bool = False) -> Expr:
    """Read a formula. A built-in one may hold {1000}, which converts units, and [50], which has a unit."""
    parser = _Parser(tokens(text), built_in)
    expr = parser.sum()
    if parser.ahead:
        raise parser.unexpected()
    return expr


class _Parser:
    def __init__(self, pending: list[tuple[str, str]], built_in: bool) -> None:
        self.pending = pending[::-1]
        self.built_in = built_in
        self.depth = 0

    @property
    def ahead(self) -> str:
        return self.pending[-1][1] if self.pending else ""

    def take(self, sign: str) -> bool:
        found = self.ahead == sign
        if found:
            self.pending.pop()
        return found

    def close(self, sign: str) -> None:
        if not self.take(sign):
            raise self.unexpected()

    def unexpected(self) -> FormulaError:
        if not self.pending:
            return FormulaError(phrase("formula.ends_too_soon"))
        kind, text = self.pending[-1]
        if kind != "sign" or text == "(":
            return FormulaError(phrase("formula.no_operator", typed=in_quotes(text)))
        return FormulaError(phrase("formula.misplaced", typed=in_quotes(text)))

    def sum(self) -> Expr:
        terms = [ex.negative(self.term()) if self.take("-") else self.term()]
        while self.ahead in ("+", "-"):
            subtract = self.pending.pop()[1] == "-"
            terms.append(ex.negative(self.term()) if subtract else self.term())
        return ex.total(terms)

    def term(self) -> Expr:
        """A run of * and /, in which a*b/c*d/e is two fractions side by side."""
        fractions: list[tuple[list[Expr], list[Expr]]] = [([self.signed()], [])]
        while self.ahead in ("*", "/"):
            if self.pending.pop()[1] == "/":
                fractions[-1][1].append(self.signed())
            elif fractions[-1][1]:
                fractions.append(([self.signed()], []))
            else:
                fractions[-1][0].append(self.signed())
        factors: list[Expr] = []
        for above, below in fractions:
            factors += [ex.quotient(ex.product(above), ex.product(below))] if below else above
        return ex.product(factors)

    def signed(self) -> Expr:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise FormulaError(phrase("formula.too_deep", most=MAX_DEPTH))
        if self.take("-"):
            expr = ex.negative(self.signed())
        elif self.take("+"):
            expr = self.signed()
        else:
            expr = self.atom()
            if self.take("^"):
                expr = ex.power(expr, self.signed())
        self.depth -= 1
        return expr

    def atom(self) -> Expr:
        if self.take("("):
            expr = self.sum()
            self.close(")")
            return expr
        if self.built_in and self.take("{"):
            expr = ex.conversion(self.atom())
            self.close("}")
            return expr
        if self.built_in and self.take("["):
            expr = core.Symbol(self.pending.pop()[1])
            self.close("]")
            return expr
        if not self.pending or self.pending[-1][0] == "sign":
            raise self.unexpected()
        kind, text = self.pending.pop()
        if kind == "number":
            if len(text) > 30 or re.search(r"[eE][-+]?[0-9]{3}", text):
                raise FormulaError(phrase("formula.number_range", typed=in_quotes(text[:30])))
            return ex.literal(Decimal(f"{float(text):.15g}"))
        if text.lower() == "pi" and [sign for _, sign in self.pending[-2:]] == [")", "("]:
            del self.pending[-2:]
            return core.pi
        if text in ("pi", "π"):
            return core.pi
        return self.call(text) if self.take("(") else core.Symbol(text)

    def call(self, typed: str) -> Expr:
        name = _OTHER_NAMES.get(typed.lower(), typed.lower())
        if typed.lower() == "log" != typed:
            raise FormulaError(phrase("formula.log", name=typed))
        if name not in FUNCTIONS:
            raise FormulaError(
                phrase(
                    "formula.no_function", typed=in_quotes(typed), name=typed, options=", ".join(FUNCTIONS)
                )
            )
        arguments = [self.sum()]
        while self.take(","):
            arguments.append(self.sum())
        self.close(")")
        if (len(arguments) > 1) != (name in ("min", "max")):
            if len(arguments) > 1:
                raise FormulaError(phrase("formula.one_argument", name=name))
            raise FormulaError(phrase("formula.more_arguments", name=name))
        return ex.call(name, arguments)

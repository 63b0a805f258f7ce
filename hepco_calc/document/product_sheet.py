"""The datasheet of any product or family: its figures with their sources, and a chapter for each section."""

from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

from ..catalogue import COMPONENTS, MAKER, Product
from ..drawing.canvas import Pen
from ..engine.equation import Source
from ..engine.message import Message, say
from ..engine.numbers import shortest
from ..engine.units import GRAVITY
from ..engine.worksheet import Worksheet
from ..mechanics.guide.load_factor import COMPONENT_SYMBOLS, SYMBOLS
from ..sections import SECTIONS
from ..sections.base.chapter import Chapter
from ..sections.base.entries import Entries
from ..sections.base.plausibility import warn_of_implausible_figures
from ..sections.base.purchase import article_of_the_product
from ..typesetting.step_lines import MARKS

_SIDE_BY_SIDE = 4


class Figure(NamedTuple):
    label: object
    symbol: str
    unit: str


_VERTICAL, _HORIZONTAL = say("product_sheet.vertical"), say("product_sheet.horizontal")
_RATINGS = [
    say("given.product.ratings.L1"),
    say("given.product.ratings.L2"),
    say("given.product.ratings.Ms"),
    say("given.product.ratings.M"),
    say("given.product.ratings.Mv"),
]
FIGURES = {
    "E": Figure(say("given.product.E"), "E", "N/mm²"),
    "Ixx": Figure(say("gantry.of", what=say("given.product.Ixx"), axes=_VERTICAL), "I_xx", "mm⁴"),
    "Iyy": Figure(say("gantry.of", what=say("given.product.Iyy"), axes=_HORIZONTAL), "I_yy", "mm⁴"),
    "y_vertical": Figure(say("gantry.of", what=say("given.product.y_vertical"), axes=_VERTICAL), "y", "mm"),
    "y_horizontal": Figure(
        say("gantry.of", what=say("given.product.y_horizontal"), axes=_HORIZONTAL), "y", "mm"
    ),
    "allowable_stress": Figure(say("given.product.allowable_stress"), "sigma_max", "N/mm²"),
    "J": Figure(say("given.product.J"), "J", "mm⁴"),
    "G": Figure(say("given.product.G"), "G", "N/mm²"),
    "mass_per_length": Figure(say("given.product.mass_per_length"), "Q", "kg/m"),
    "mass_rate": Figure(say("given.product.mass_rate"), "m_L", "kg/m"),
    "fixed_mass": Figure(say("given.product.fixed_mass"), "m_0", "kg"),
    "max_length": Figure(say("product_sheet.max_length"), "", "m"),
    "dead_length": Figure(say("given.product.dead_length"), "", "mm"),
    "max_speed": Figure(say("given.product.max_speed"), "", "m/s"),
    "max_acceleration": Figure(say("given.product.max_acceleration"), "", "m/s²"),
    **{
        f"ratings.{name}": Figure(label, COMPONENT_SYMBOLS[name][1], SYMBOLS[COMPONENT_SYMBOLS[name][1]])
        for name, label in zip(COMPONENTS, _RATINGS, strict=True)
    },
    "guide_height": Figure(say("given.product.guide_height"), "h_g", "mm"),
    "life_law.basic_life": Figure(say("given.product.life_law.basic_life"), "L_B", "km"),
    "life_law.offset": Figure(say("given.product.life_law.offset"), "c", ""),
    "life_law.exponent": Figure(say("given.product.life_law.exponent"), "p", ""),
    "life_law.max_load_factor": Figure(say("given.product.life_law.max_load_factor"), "LF_lim", ""),
    "life_law.fv": Figure(say("given.product.life_law.fv"), "f_v", ""),
    "drive.pulley_diameter": Figure(say("given.drive.pulley_diameter"), "", "mm"),
    "drive.travel_per_rev": Figure(say("given.drive.travel_per_rev"), "", "mm"),
    "drive.moving_mass": Figure(say("given.drive.moving_mass"), "", "kg"),
    "drive.friction": Figure(say("given.drive.friction"), "", ""),
    "drive.drag": Figure(say("given.drive.drag"), "", "N"),
    "drive.inertia": Figure(say("given.drive.inertia"), "", "kg·cm²"),
    "drive.max_force": Figure(say("given.drive.max_force"), "", "N"),
}


class Row(NamedTuple):
    label: object
    symbol: str
    unit: str
    cells: list[object]
    marks: str  # of its sources


class DataTable(NamedTuple):
    names: list[str]
    rows: list[Row]


def _has(product: Product, key: str) -> bool:
    """A mass per metre of the user's takes the place of the published mass of a whole unit."""
    return bool(product.get(key)) and (product.weighed_whole or key not in ("mass_rate", "fixed_mass"))


def _source_of(product: Product, key: str) -> object:
    if key in product.supplied:
        return product.origins[key]
    if key == "max_length":
        return MAKER, ", ", say("product_sheet.sbd_catalogue")
    is_of_the_guide = key.startswith(("ratings.", "guide_height"))
    return MAKER, ", ", _titled(product.sources["guide" if is_of_the_guide else "beam"])


def _titled(source: str) -> Message:
    return say(f"source.{source}")


def _mark(index: int) -> str:
    """Letters, since a number beside a figure would read as its power."""
    letter = chr(ord("a") + index % 26)
    return letter * (index // 26 + 1)


@dataclass
class ProductSheet:
    pen: Pen
    products: list[Product]
    entries: Entries

    gravity = GRAVITY

    @cached_property
    def _sources(self) -> list[object]:
        found = [_source_of(each, key) for key in FIGURES for each in self.products if _has(each, key)]
        return [source for index, source in enumerate(found) if source not in found[:index]]

    @property
    def sources(self) -> list[tuple[str, object]]:
        return [(_mark(index), source) for index, source in enumerate(self._sources)]

    def _row(self, key: str, products: list[Product]) -> Row:
        """Where the figures of one row have several sources, each has its own mark."""
        figure = FIGURES[key]
        marks = {
            each.name: _mark(self._sources.index(_source_of(each, key)))
            for each in products
            if _has(each, key)
        }
        distinct = sorted(set(marks.values()))
        cells: list[object] = []
        for product in products:
            if not (quantity := product.get(key)) or product.name not in marks:
                cells.append("–")
                continue
            value = shortest(quantity.to(figure.unit).number, 6) if quantity.fits(figure.unit) else quantity
            cells.append((value, f"\u00a0({marks[product.name]})") if distinct[1:] else value)
        return Row(*figure, cells, ", ".join(distinct))

    @property
    def tables(self) -> list[DataTable]:
        groups = (
            self.products[start : start + _SIDE_BY_SIDE]
            for start in range(0, len(self.products), _SIDE_BY_SIDE)
        )
        return [
            DataTable(
                [each.name for each in group],
                [self._row(key, group) for key in FIGURES if any(_has(each, key) for each in group)],
            )
            for group in groups
        ]

    @property
    def makers(self) -> list[object]:
        found = [article_of_the_product(each, self.entries).maker for each in self.products]
        return [maker for index, maker in enumerate(found) if maker and maker not in found[:index]]

    @property
    def remarks(self) -> list[Message]:
        said = (
            [say("product_sheet.standard_carriage")]
            if any(each.family == "SBD" for each in self.products)
            else []
        )
        for product in (each for each in self.products if "guide_height" not in each.supplied):
            if (stated := product.get("guide_height_stated")) and (used := product.get("guide_height")):
                said.append(say("note.life.guide_height", stated=stated.value, used=used.value))
        return [each for index, each in enumerate(said) if each not in said[:index]]

    @cached_property
    def warnings(self) -> list[object]:
        """Of figures that look like slips of the unit."""
        found: list[object] = []
        for product in self.products:
            warn_of_implausible_figures(sheet := Worksheet(), product)
            for note in sheet.notes:
                found.append(
                    say("gantry.about", axes=product.name, sentence=note.message)
                    if self.products[1:]
                    else note.message
                )
        return found

    @cached_property
    def chapters(self) -> list[Chapter]:
        kinds = (section.part.chapter for section in SECTIONS if section.method.example)
        return [kind(self.pen, self.products) for kind in kinds if kind]

    @property
    def charted(self) -> list[Chapter]:
        return [each for each in self.chapters if each.charts]

    @property
    def credit(self) -> Message | None:
        titles = [_titled(each.source) for each in self.charted]
        return say("source.credit_equations", titles=titles) if titles else None

    def marks(self, examples: Iterable[list[tuple[str, Source]]]) -> list[tuple[str, Source]]:
        used = {own.source for chapter in self.charted for _, own in chapter.equations}
        used |= {source for marks in examples for _, source in marks}
        return [(mark, source) for source, mark in MARKS.items() if source in used]

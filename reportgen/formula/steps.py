"""The steps that an item records, in the order in which the book prints them."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import StrEnum

from reportgen.drawing.shapes import Drawing
from reportgen.formula.clause import Clause
from reportgen.formula.definition import Column
from reportgen.formula.expression import Comparison, Expr, Value
from reportgen.messages import Message


class Verdict(StrEnum):
    OK = "OK"
    NG = "NG"
    INCOMPLETE = "INCOMPLETE"


@dataclass(frozen=True, slots=True)
class Heading:
    title: str
    level: int
    topics: tuple[str, ...]
    """The documents required by the Regulations that start here, for the book's checklist."""


@dataclass(frozen=True, slots=True)
class Paragraph:
    text: str
    clause: Clause | None


@dataclass(frozen=True, slots=True)
class Calculation:
    value: Value
    expression: Expr
    clause: Clause
    remark: str


@dataclass(frozen=True, slots=True)
class Condition:
    text: str
    test: Comparison | bool
    fact: str = ""
    """What was found, where the test is not a comparison of numbers."""

    def __bool__(self) -> bool:
        return bool(self.test)


@dataclass(frozen=True, slots=True)
class Conditions:
    title: str
    clause: Clause
    conditions: tuple[Condition, ...]
    need_all: bool
    conclusion: str


@dataclass(frozen=True, slots=True, eq=False)
class Check:
    name: str
    clause: Clause
    test: Comparison | bool
    case: str
    """The load case, storey or position, as the book names it."""
    fact: str = ""
    index: str = ""
    """The same as it stands in the names of values: `long` in `M[long]`."""

    @property
    def verdict(self) -> Verdict:
        return Verdict.OK if self.test else Verdict.NG

    @property
    def demand_and_capacity(self) -> tuple[Expr, Expr] | None:
        if not isinstance(self.test, Comparison):
            return None
        left, right = self.test.left, self.test.right
        return (left, right) if self.test.relation in ("<", "≦") else (right, left)

    @property
    def ratio(self) -> float | None:
        """Demand over capacity; infinite without capacity; None for a yes-or-no requirement."""
        if not (pair := self.demand_and_capacity):
            return None
        demand, capacity = (side.base for side in pair)
        if capacity > 0:
            return demand / capacity
        return 0.0 if self.test else math.inf

    @property
    def severity(self) -> tuple[bool, float]:
        """Sorts the governing check last."""
        return not self.test, self.ratio or 0.0


@dataclass(frozen=True, slots=True)
class Unexamined:
    key: str
    name: str
    clause: Clause
    reason: str
    covered_by: str
    """The other document that the designer names for it, if any."""


@dataclass(frozen=True, slots=True)
class Notice:
    """A warning that the designer can answer in the input."""

    key: str
    message: Message
    answer: str


Cell = str | Value | Check | Verdict
"""A check in a cell prints its ratio."""


@dataclass(frozen=True, slots=True)
class Table:
    caption: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    clause: Clause | None = None
    marked_rows: frozenset[int] = field(default_factory=frozenset)
    marked_cells: frozenset[tuple[int, int]] = field(default_factory=frozenset)
    remark: str = ""


@dataclass(frozen=True, slots=True)
class Figure:
    caption: str
    draw: Callable[[], Drawing]
    """Called only when a book is made."""


@dataclass(frozen=True, eq=False)
class Schedule:
    """A table for the whole book, such as the list of materials, to which items add rows."""

    title: str
    columns: Sequence[Column]
    remark: str = ""


Step = Heading | Paragraph | Calculation | Conditions | Check | Unexamined | Notice | Table | Figure

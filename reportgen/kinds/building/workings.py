"""Print a steel member's working in full only where it shows something new."""

from collections.abc import Hashable, Iterator, Sequence
from itertools import takewhile, zip_longest

from reportgen.formula import Cell, Check, Column, Value, sym
from reportgen.formula.steps import Calculation, Step, Table
from reportgen.kinds.building.repeats import unprinted
from reportgen.kinds.building.rows import Row
from reportgen.law.combinations import CLAUSE

_SIDE_BY_SIDE = 2


class Workings:
    """Remembers what the members of one role have printed."""

    def __init__(self, printed: set[Hashable]) -> None:
        """`printed` has the formulas, and the lines that follow from a grade alone, of every role."""
        self._printed = printed
        self._highest = 0.0

    def __call__(self, row: Row) -> Sequence[Step]:
        """In full if it fails, governs so far or has a new formula; else its results in a table."""
        steps = [e for e in row.steps if not _is_constant(e) or any(unprinted([e], self._printed))]
        formulas = {_formula(each) for each in steps if _is_worked(each)}
        fails, ratio = row.severity
        if fails or ratio > self._highest or not formulas <= self._printed:
            self._printed |= formulas
            self._highest = max(self._highest, ratio)
            return steps
        forces = list(takewhile(_is_force, steps))
        rest = steps[len(forces) :]
        others = (each for each in rest if not isinstance(each, Calculation | Check))
        return [*forces, _table(row, rest), *others]


def _is_force(step: Step) -> bool:
    return isinstance(step, Calculation) and step.clause == CLAUSE


def _is_worked(step: Step) -> bool:
    worked = isinstance(step, Calculation) and not isinstance(step.expression, Value)
    return worked and not _is_force(step)


def _is_constant(step: Step) -> bool:
    if not isinstance(step, Calculation):
        return False
    symbols = {each.symbol for each in step.expression.leaves()} - {""}
    return symbols == {"F"} or step.value.symbol == "C"


def _formula(step: Step) -> Hashable:
    assert isinstance(step, Calculation)
    return step.value.symbol, *(each.symbol or each.base for each in step.expression.leaves())


def _entries(steps: Sequence[Step]) -> Iterator[tuple[Cell, Cell]]:
    for step in steps:
        if isinstance(step, Calculation) and step.value.style != "ratio":
            yield f"{step.value.label} {sym(step.value.symbol)}", step.value
        elif isinstance(step, Check):
            yield f"{step.name}の{'規定' if step.ratio is None else '検定比'}", step


def _table(row: Row, steps: Sequence[Step]) -> Table:
    grounds = (
        f"{sym(each.value.symbol)}：{each.remark}"
        for each in steps
        if isinstance(each, Calculation) and each.value.symbol.startswith("l_k")
    )
    return results_table(f"{row.member.mark}（{row.member.place}）の計算", steps, "".join(grounds))


def results_table(caption: str, steps: Sequence[Step], grounds: str) -> Table:
    """Of steps whose formulas an earlier mark has shown."""
    entries = list(_entries(steps))
    height = -(-len(entries) // _SIDE_BY_SIDE)
    columns = [entries[start : start + height] for start in range(0, len(entries), height)]
    lines = zip_longest(*columns, fillvalue=("", ""))
    return Table(
        caption,
        [Column("項目"), Column("値")] * len(columns),
        [[cell for entry in line for cell in entry] for line in lines],
        remark="式は前の符号と同じで、左の列の上から順に求める。" + grounds,
    )

"""Print a later footing or base plate in full only where it shows what the earlier ones do not."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import groupby

from reportgen.formula import Check, Expr, Value, sym
from reportgen.formula.steps import Calculation, Step, Table
from reportgen.kinds.building.workings import results_table

_FEWEST_TABULATED = 6
"""A table of fewer lines saves little, and breaks up the working."""


class Abridger:
    """Remembers the formulas, the remarks and the largest ratio of the marks so far."""

    def __init__(self) -> None:
        self._formulas: set[Hashable] = set()
        self._remarks: set[tuple[Hashable, str]] = set()
        self._highest = 0.0

    def abridged(self, name: str, steps: Iterable[Step]) -> list[Step]:
        """A run of lines stays whole if it fails or governs; elsewhere, known formulas are tabulated."""
        listed = list(steps)
        checks = [each for each in listed if isinstance(each, Check)]
        highest = max((each.ratio or 0.0 for each in checks), default=0.0)
        decisive = {e for e in checks if not e.test or e.ratio == highest > self._highest}
        shown: list[Step] = []
        for _, group in groupby(listed, lambda each: isinstance(each, Calculation | Check)):
            run = list(group)
            if any(isinstance(each, Check) and each in decisive for each in run):
                shown += run
                continue
            for is_known, alike in groupby(run, lambda each: _formula(each) in self._formulas):
                lines = list(alike)
                is_tabulated = is_known and len(lines) >= _FEWEST_TABULATED
                shown += [self._table(name, lines)] if is_tabulated else lines
        self._highest = max(self._highest, highest)
        self._formulas.update(filter(None, map(_formula, listed)))
        self._remarks.update((_formula(e), e.remark) for e in shown if isinstance(e, Calculation))
        return shown

    def _table(self, name: str, lines: Sequence[Step]) -> Table:
        cases = "、".join(dict.fromkeys(each.case for each in lines if isinstance(each, Check)))
        grounds = (
            f"{sym(each.value.symbol)}：{each.remark.removesuffix('。')}。"
            for each in lines
            if isinstance(each, Calculation)
            and each.remark
            and (_formula(each), each.remark) not in self._remarks
        )
        caption = f"{cases} の計算" if cases else f"{name}の計算"
        return results_table(caption, lines, "".join(grounds))


def _formula(step: Step) -> Hashable:
    """None for what a table of results cannot stand in for."""
    if isinstance(step, Calculation):
        return step.value.label, step.value.symbol, step.clause, _shape(step.expression)
    if isinstance(step, Check) and not step.fact and (sides := step.demand_and_capacity):
        return step.name, step.clause, *(_shape(side, is_whole=False) for side in sides)
    return None


def _shape(expression: Expr, *, is_whole: bool = True) -> Hashable:
    """A stated number has no formula; within one, a constant is part of it."""
    if isinstance(expression, Value):
        return expression.symbol or (None if is_whole else expression.base)
    return expression.operation, *(_shape(each, is_whole=False) for each in expression.arguments)

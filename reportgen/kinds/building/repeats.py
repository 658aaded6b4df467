"""Print what many marks repeat once: each material, and one working for a table of like marks."""

import re
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from functools import cache

from reportgen.formula import Cell, Check, Column, Result, Sheet, Value, sym
from reportgen.formula.steps import Calculation, Paragraph, Step, Table
from reportgen.kinds.common.rc import materials
from reportgen.kinds.common.rc.bars import parse_bars
from reportgen.quantities.units import unit

_QUALIFIER = re.compile("（[^（]*）$")


@cache
def _material_titles() -> frozenset[str]:
    sheet, concrete = Sheet(Result("")), materials.parse_concrete("Fc24")
    materials.rc_materials(
        sheet, concrete, "SD295", [parse_bars("2-D13")], part="", shear_rebar="SD295"
    )
    materials.young_modulus(sheet, concrete)
    materials.unit_weight(sheet, concrete)
    return frozenset(map(_title, sheet.result.steps)) - {""}


def _title(step: Step) -> str:
    if isinstance(step, Table):
        return _QUALIFIER.sub("", step.caption)
    return step.value.label if isinstance(step, Calculation) else ""


def is_material(step: Step) -> bool:
    """Of concrete or bars."""
    return _title(step) in _material_titles()


def _content(cell: Cell) -> Hashable:
    return (cell.base, cell.unit.text) if isinstance(cell, Value) else cell


def _fingerprints(step: Step) -> set[Hashable]:
    if isinstance(step, Table):
        return {(step.caption, *map(_content, row)) for row in step.rows}
    assert isinstance(step, Calculation)
    return {(step.value.label, step.value.base, step.remark)}


def unprinted(steps: Iterable[Step], printed: set[Hashable]) -> Iterator[Step]:
    """Those tables and calculations that say something new; `printed` takes them in."""
    for step in steps:
        if not (own := _fingerprints(step)) <= printed:
            printed |= own
            yield step


def without_repeated_materials(steps: Iterable[Step], printed: set[Hashable]) -> Iterator[Step]:
    told = False
    for step in steps:
        if not is_material(step) or list(unprinted([step], printed)):
            yield step
        elif isinstance(step, Table) and not told:
            told = True
            yield Paragraph(
                "材料の許容応力度と諸元のうち、前に示したものと同じものは再掲しない。", None
            )


def remember(by_mark: Mapping[str, Sequence[Step]], printed: set[Hashable]) -> None:
    """The tables that `merged_tables` has stood in for."""
    for steps in by_mark.values():
        printed.update(*(_fingerprints(each) for each in steps if isinstance(each, Table)))


def without_repeated_tables(steps: Iterable[Step], printed: set[Hashable]) -> Iterator[Step]:
    return (e for e in steps if not isinstance(e, Table) or list(unprinted([e], printed)))


def merged_tables(by_mark: Mapping[str, Sequence[Step]]) -> Iterator[Table]:
    """Tables with the same columns as one, in which marks with the same rows share them."""
    alike: dict[Hashable, dict[Hashable, tuple[list[str], Table]]] = {}
    for mark, steps in by_mark.items():
        for step in (each for each in steps if isinstance(each, Table)):
            content = tuple(tuple(map(_content, row)) for row in step.rows)
            tables = alike.setdefault((_title(step), *step.columns), {})
            tables.setdefault(content, ([], step))[0].append(mark)
    for tables in alike.values():
        rows = [
            ["" if number else "、".join(marks), *row]
            for marks, table in tables.values()
            for number, row in enumerate(table.rows)
        ]
        first = next(iter(tables.values()))[1]
        columns, remark = [Column("符号"), *first.columns], _remark(list(tables.values()))
        yield Table(_title(first), columns, rows, first.clause, remark=remark)


def _remark(tables: Sequence[tuple[list[str], Table]]) -> str:
    """Each sentence once, under the marks that it is about unless that is all of them."""
    about: dict[str, list[str]] = {}
    for marks, table in tables:
        for sentence in re.findall("[^。]+。", table.remark):
            about.setdefault(sentence, []).extend(marks)
    count, grouped = sum(len(marks) for marks, _ in tables), dict[str, str]()
    for sentence, marks in about.items():
        name = "" if len(marks) == count else f"【{'、'.join(marks)}】"
        grouped[name] = grouped.get(name, "") + sentence
    return "".join(name + text for name, text in sorted(grouped.items(), key=lambda e: bool(e[0])))


def print_alike(sheet: Sheet, name: str, by_mark: Mapping[str, Sequence[Step]]) -> None:
    """The first mark's working, the figures and failures of the rest, and a table of their values."""
    (first, worked), *others = by_mark.items()
    if others:
        sheet.say(f"{first} の計算を示す。他の符号は同じ方法により、その結果を表にまとめる。")
    sheet.result.steps.extend(worked)
    lines: dict[tuple[str, str, str], dict[str, Cell]] = {}
    for mark, steps in others:
        for key, cell in _results(steps):
            lines.setdefault(key, {})[mark] = cell
        sheet.result.steps.extend(filter(_stands_alone, steps))
    sheet.result.steps.extend(merged_tables(dict(others)))
    marks = [mark for mark, _ in others]
    for some in (marks[start : start + 6] for start in range(0, len(marks), 6)):
        rows = [
            [label, sym(symbol) if symbol else "", printed, *(own.get(mark, "—") for mark in some)]
            for (label, symbol, printed), own in lines.items()
            if any(mark in own for mark in some)
        ]
        columns = [*map(Column, ("項目", "記号", "単位")), *(Column(mark, "") for mark in some)]
        sheet.table(f"{name} {'、'.join(some)} の諸元", columns, rows)


def _stands_alone(step: Step) -> bool:
    if isinstance(step, Check):
        return not step.test
    return not isinstance(step, Calculation | Paragraph | Table)


def _results(steps: Sequence[Step]) -> Iterator[tuple[tuple[str, str, str], Cell]]:
    seen: set[tuple[str, str]] = set()
    tables = (each for each in steps if isinstance(each, Table))
    tabulated = {id(cell) for table in tables for row in table.rows for cell in row}
    for step in steps:
        if isinstance(step, Check):
            yield (f"{step.name}の規定", "", ""), step.verdict
        elif isinstance(step, Calculation) and id(step.value) not in tabulated:
            value, label = step.value, step.value.label.removeprefix("端部")
            if ",middle" in value.key:
                label = f"{label.removeprefix('中央')}（中央）"
            while (label, value.symbol) in seen:
                label += "′"
            seen.add((label, value.symbol))
            number = Value(value.number, unit(""), style=value.style, exact=value.exact)
            yield (label, value.symbol, value.unit.printed), number

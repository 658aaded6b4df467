"""The pages of the members' sections: materials once, and the marks side by side."""

from collections.abc import Hashable, Mapping, Sequence
from dataclasses import replace
from functools import partial

from reportgen.drawing.shapes import Drawing
from reportgen.formula import Cell, Column, Sheet, amount, equation, sym
from reportgen.formula.steps import Calculation, Figure, Step, Table
from reportgen.kinds.building import repeats
from reportgen.kinds.building.layout import ROLES
from reportgen.kinds.common.members import Member
from reportgen.kinds.common.members.figure import draw_section

_IN_A_ROW, _PITCH = 4, 40.0
Steps = Mapping[str, Sequence[Step]]


def print_steel(sheet: Sheet, members: Mapping[str, Member], by_mark: Steps) -> None:
    sheet.heading("鉄骨の柱とはり", level=2)
    marks = list(by_mark)
    for some in (marks[n : n + _IN_A_ROW] for n in range(0, len(marks), _IN_A_ROW)):
        draw = partial(_gallery, {mark: members[mark] for mark in some})
        sheet.figure(f"{'、'.join(some)} の断面（単位 mm）", draw)
    rows: list[list[Cell]] = []
    own: dict[str, list[Step]] = {}
    for mark, steps in by_mark.items():
        lines = {e.value.symbol: e for e in steps if isinstance(e, Calculation)}
        strength, weight = lines["F"], lines["w_0"]
        section = members[mark].section
        radius = section.dimensions.get("r", "—")
        rows.append([mark, str(section), radius, strength.remark, strength.value, weight.value])
        rows[-1].insert(-1, str(strength.clause))
        own[mark] = [
            e for e in steps if not (isinstance(e, Table | Figure) or e is strength or e is weight)
        ]
    columns = [Column("符号"), Column("断面"), Column("角部", "mm", "r"), Column("鋼材")]
    columns += [Column("", "N/mm2", "F"), Column("F の根拠"), Column("自重", "kN/m", "w_0")]
    factor, unit_weight = list(weight.expression.leaves())[:2]
    remark = f"自重は {sym('w_0')} = {sym('k_w')}·γ·A（{equation(factor)}、鋼材の単位体積重量 γ = {amount(unit_weight)}）による。"
    sheet.table("断面、基準強度及び自重", columns, rows, remark=remark)
    sheet.result.steps.extend(repeats.merged_tables(by_mark))
    for mark, steps in own.items():
        sheet.result.steps.extend(
            replace(e, remark=f"{mark} の値。{e.remark}") if isinstance(e, Calculation) else e
            for e in steps
        )


def _gallery(members: Mapping[str, Member]) -> Drawing:
    drawing = Drawing()
    for number, (mark, member) in enumerate(members.items()):
        x = number * _PITCH
        draw_section(drawing, member.section, (x, 0), 18)
        drawing.label((x, -21), f"{mark}　{member.section}", size=2.6)
    return drawing


def print_concrete(sheet: Sheet, by_role: Mapping[str, Steps], printed: set[Hashable]) -> None:
    sheet.heading("コンクリートと鉄筋", level=2)
    every = {mark: steps for marks in by_role.values() for mark, steps in marks.items()}
    stated = {mark: list(filter(repeats.is_material, steps)) for mark, steps in every.items()}
    lines = (step for steps in stated.values() for step in steps if isinstance(step, Calculation))
    sheet.result.steps.extend(repeats.unprinted(lines, printed))
    sheet.result.steps.extend(repeats.merged_tables(stated))
    repeats.remember(stated, printed)
    for role, marks in by_role.items():
        sheet.heading(f"RC の{ROLES[role]}", level=2)
        rest = {m: [e for e in steps if not repeats.is_material(e)] for m, steps in marks.items()}
        repeats.print_alike(sheet, ROLES[role], rest)

"""The dead load, added up layer by layer."""

import math

from reportgen.formula import Cell, Column, Expr, Sheet, Value, amount, const, cos, sym, total
from reportgen.kinds.floor_load.model import Floor, Layer
from reportgen.law import dead_load as law
from reportgen.law.sources import DESIGNER

_NO_WORKING = "—"


def dead_load(sheet: Sheet, floor: Floor) -> Value:
    sheet.heading("固定荷重", topics=["固定荷重"])
    slope, step = floor.slope, floor.round_up_to
    if floor.dead:
        summed = floor.dead / cos(slope) if slope else floor.dead.shown("")
    else:
        summed = _layers(sheet, floor)
        _query_missing_slope(sheet, floor)
    remark = "屋根面に沿う荷重を、水平投影面積当たりに換算する。" if slope else ""
    if floor.dead and not slope:
        remark = "実況に応じて設計者が定めた値。"
    name, label = ("G_s", "固定荷重の合計") if step else ("G", "固定荷重")
    load = sheet.derive(name, label, law.CLAUSE, summed, "N/m2", remark=remark)
    if step is None:
        return load
    multiple = math.ceil(round(load.base / step.base, 9))  # binary noise must not add a step
    return sheet.derive(
        "G", "固定荷重", DESIGNER, const(f"{multiple * step.number:.12g}", "N/m2"),
        remark=f"{amount(step)} 単位に切り上げる。", depends_on=[load, step],
    )  # fmt: skip


def _query_missing_slope(sheet: Sheet, floor: Floor) -> None:
    rows = (law.TABLE[layer.table] for layer in floor.layers if layer.table)
    if floor.slope is None and any(row.surface == "roof" for row in rows):
        sheet.notice(
            "roof_slope",
            "the Order gives roofing per area of roof, and without `slope` it is taken as level; "
            "give the slope, or 0 deg",
            "表の屋根の荷重は屋根面当たりの値であるが、勾配の入力がないため水平な屋根として扱っている。"
            "勾配を確認すること。",
        )


def _layers(sheet: Sheet, floor: Floor) -> Expr:
    slope = floor.slope
    rows: list[list[Cell]] = []
    notes: list[str] = []
    sloping: list[Value] = []
    level: list[Value] = []
    for number, layer in enumerate(floor.layers, 1):
        row = law.TABLE[layer.table] if layer.table else None
        name = layer.name or (row.name if row else "")
        expression, working = _layer_load(layer, row)
        load = sheet.quiet().derive(f"g_{number}", name, law.CLAUSE, expression, "N/m2")
        is_level = not slope or layer.horizontal
        (level if is_level else sloping).append(load)
        basis = ("表の数値" if row else "実況") + ("、水平な層" if slope and is_level else "")
        if row and (note := "、".join(filter(None, [row.name if layer.name else "", row.remark]))):
            notes.append(f"{sym(load.symbol)}：{note}。")
        rows.append([sym(load.symbol), name, working, load, basis])
    columns = [
        Column("記号"),
        Column("名称"),
        Column("算定"),
        Column("荷重", "N/m2"),
        Column("根拠"),
    ]
    if all(cells[2] == _NO_WORKING for cells in rows):
        del columns[2]
        rows = [cells[:2] + cells[3:] for cells in rows]
    sheet.table("固定荷重の内訳", columns, rows, clause=law.CLAUSE, remark="".join(notes))
    return total([total(sloping) / cos(slope), *level] if slope and sloping else level)


def _layer_load(layer: Layer, row: law.Row | None) -> tuple[Expr, str]:
    """The load, and the arithmetic that gives it."""
    if row and layer.thickness:
        thickness = layer.thickness.shown(unit_text="cm")
        return row.load * thickness, f"{amount(row.load)} × {amount(thickness)}"
    if layer.unit_weight and layer.thickness:
        working = f"{amount(layer.unit_weight)} × {amount(layer.thickness)}"
        return layer.unit_weight * layer.thickness, working
    if layer.weight and layer.spacing:
        return layer.weight / layer.spacing, f"{amount(layer.weight)} ÷ {amount(layer.spacing)}"
    load = row.load if row else layer.load
    assert load
    return load, _NO_WORKING

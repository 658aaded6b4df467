"""The three live loads, from the Order's table or as the designer finds them."""

from reportgen.formula import Expr, Sheet, Value, amount, const, maximum
from reportgen.kinds.floor_load.model import USES, Floor, LiveLoads
from reportgen.law import live_load as law

_LABELS = {
    "floor": "床の構造計算用",
    "frame": "大ばり・柱・基礎の構造計算用",
    "seismic": "地震力の計算用",
}


def live_loads(sheet: Sheet, floor: Floor) -> dict[str, Value]:
    sheet.heading("積載荷重", topics=["積載荷重"])
    use, actual = floor.use or "", floor.live
    clause = law.WAREHOUSE if use == "warehouse" else law.CLAUSE
    loads: dict[str, Expr]
    if actual and use == "warehouse":
        loads = _warehouse(sheet, floor, actual)
    elif actual:
        loads = _actual(sheet, use, actual)
    elif use in law.TABLE.rows:
        sheet.say(f"令第85条の表の{USES[use]}の数値による。", law.CLAUSE)
        loads = {purpose: law.TABLE.cell(use, purpose) for purpose in law.PURPOSES}
    else:
        sheet.say("人が使用しない屋根、壁等であるため、積載荷重は見込まない。", law.CLAUSE)
        loads = dict.fromkeys(law.PURPOSES, const(0, "N/m2"))
    shown = sheet if use == "warehouse" else sheet.quiet()
    return {
        purpose: shown.at(purpose).derive("P", _LABELS[purpose], clause, load, "N/m2")
        for purpose, load in loads.items()
    }


def _actual(sheet: Sheet, use: str, actual: LiveLoads) -> dict[str, Expr]:
    given = _by_purpose(actual)
    sheet.say("実況に応じて設計者が定めた値による。", law.CLAUSE)
    if use in law.TABLE.rows:
        tabled = {purpose: law.TABLE.cell(use, purpose) for purpose in law.PURPOSES}
        if any(given[purpose] < tabled[purpose] for purpose in law.PURPOSES):
            listed = "、".join(
                f"{law.PURPOSES[key]} {amount(load)}" for key, load in tabled.items()
            )
            sheet.notice(
                "live_load_under_table",
                f"a live load is less than the Order's table gives for {use}; state its grounds",
                f"積載荷重が、表の{USES[use]}の数値（{listed}）を下回る。実況による根拠を示すこと。",
            )
    return dict(given)


def _warehouse(sheet: Sheet, floor: Floor, actual: LiveLoads) -> dict[str, Expr]:
    everywhere = floor.warehouse_minimum == "all"
    sheet.say(
        f"倉庫業を営む倉庫の床であるため、実況による値が {amount(law.WAREHOUSE_MINIMUM)} 未満でも"
        "この値とする。条文は計算の対象を区別しておらず、ここでは下限を"
        + (
            "三つの値のすべてに適用する。"
            if everywhere
            else "設計者の判断により床用の値に適用する。"
        ),
        law.WAREHOUSE,
    )
    return {
        purpose: maximum(load, law.WAREHOUSE_MINIMUM) if everywhere or purpose == "floor" else load
        for purpose, load in _by_purpose(actual).items()
    }


def _by_purpose(actual: LiveLoads) -> dict[str, Value]:
    return {purpose: getattr(actual, purpose) for purpose in law.PURPOSES}

"""The vertical load cases, and the weight of each level for the seismic forces."""

from collections import defaultdict
from dataclasses import dataclass

from reportgen.fields import Linked, Site
from reportgen.formula import Cell, Column, Expr, Sheet, Value, amount, const, measured, sym, total
from reportgen.kinds.building.gravity import Gravity, Intensity, case, snow_on
from reportgen.kinds.building.layout import Layout
from reportgen.kinds.building.placing import entry
from reportgen.kinds.building.storey_model import SPANNING
from reportgen.kinds.common.floor_loads import floor_loads
from reportgen.law import seismic
from reportgen.law.combinations import ACCOMPANYING_SNOW
from reportgen.law.sources import GEOMETRY, ORDER
from reportgen.mechanics.frame.model import Loads

NO_VALUE = "—"
_INTENSITY_UNITS = {"m2": "kN/m2", "m": "kN/m", "": "kN"}


@dataclass(frozen=True)
class Masses:
    levels: list[Value]
    """The seismic weight of each, from the base up."""
    nodes: dict[int, float]


def _number(value: Value | None) -> float:
    return value.base if value else 0.0


def seismic_intensity(intensity: Intensity, heavy_snow: bool) -> Expr:
    unit = _INTENSITY_UNITS[intensity.unit]
    found: Expr = intensity.dead.shown(unit_text=unit)
    if intensity.seismic_live:
        found = found + intensity.seismic_live
    return found + ACCOMPANYING_SNOW * intensity.snow if intensity.snow and heavy_snow else found


def vertical_cases(gravity: Gravity) -> dict[str, Loads]:
    return {
        "dead": case(gravity.weights, lambda each: each.dead.base),
        "live": case(gravity.weights, lambda each: _number(each.live)),
        "seismic_live": case(gravity.weights, lambda each: _number(each.seismic_live)),
        "snow": case(gravity.weights, lambda each: _number(each.snow)),
    }


def describe_floors(sheet: Sheet, layout: Layout, snow: Linked | None) -> None:
    sheet.heading("鉛直荷重", topics=["荷重・外力計算書", "固定荷重", "積載荷重", "特殊な荷重"])
    sheet.say(
        "床の荷重は負担面積によりはりに伝える。二方向の床は隅角から 45° の線で分け、一方向の床は両側に"
        "等分する。小ばりは等間隔の単純ばりとし、その反力をはりの集中荷重とする。一辺だけで支える床は"
        "片持ちとし、その曲げモーメントをはりの両端の節点に加える。壁の荷重は直下のはりに、はりがなければ"
        "その通りの柱に載せる。部材の自重は節点間の長さによる。支える床の数による積載荷重の低減は行わない。"
    )
    rows: dict[tuple[str, ...], list[Cell]] = {}
    for _, tier in reversed(list(enumerate(layout.tiers))):
        for panel in tier.panels:
            floor, lying = panel.floor, snow_on(layout, panel, snow)
            loads, way = floor_loads(floor.floor_load), SPANNING[floor.span_direction]
            if joists := floor.joists:
                way += f"、小ばり {joists.direction}方向 {amount(joists.count)} 本（{amount(joists.weight)}）"
            name = floor.floor_load.id + (
                f" {loads.name}" if loads.name != floor.floor_load.id else ""
            )
            name += "（屋外）" * floor.outdoor
            name += "（上に床のある区画）" * (
                not lying
                and any(p.floor is floor and snow_on(layout, p, snow) for p in tier.panels)
            )
            texts = (tier.name, floor.at.in_japanese, name, way)
            numbers = (loads.dead, loads.live_frame, loads.live_seismic)
            on_top = lying.result.values["S"] if lying else NO_VALUE
            rows[(*texts, lying.id if lying else "")] = [*texts, *numbers, on_top]
    columns = [
        Column("床"),
        Column("位置"),
        Column("床荷重の項目"),
        Column("伝達方向"),
        Column("固定", "N/m2", "G"),
        Column("積載（架構用）", "N/m2"),
        Column("積載（地震用）", "N/m2"),
        Column("積雪", "N/m2", "S"),
    ]
    remark = (
        "数値の根拠は、それぞれの項目の章に示す。積雪は、上に床のない区画に載せる。"
        + "最下階の床は地盤で直接支えるものとし、架構に載せない。" * (not layout.tiers[0].panels)
    )
    sheet.table("床の荷重", columns, rows.values(), clause=ORDER.at("第83条"), remark=remark)


def describe_special_loads(sheet: Sheet, gravity: Gravity) -> None:
    rows: list[list[Cell]] = []
    for level, tier in reversed(list(enumerate(gravity.layout.tiers))):
        for load in entry(gravity.layout, level, "wall_loads")[0]:
            where, wall = load.at.in_japanese if load.at else "外周", floor_loads(load.floor_load)
            rows.append(
                [f"{tier.storey.name} 階", f"壁 {load.floor_load.id}", where, wall.dead, NO_VALUE]
            )
        for name in ("line_loads", "point_loads"):
            for load in entry(gravity.layout, level, name)[0]:
                rows.append(
                    [
                        f"{tier.name} 床",
                        load.name,
                        load.at.in_japanese,
                        load.dead,
                        load.live or NO_VALUE,
                    ]
                )
    if rows:
        columns = [Column(each) for each in ("階・床", "名称", "位置", "固定荷重", "積載荷重")]
        remark = "壁は階高の全体にあるものとする。集中荷重は、位置に示す節点のそれぞれに作用する。"
        sheet.table("壁の荷重、線荷重及び集中荷重", columns, rows, remark=remark)


def note_missing_loads(sheet: Sheet, layout: Layout) -> None:
    storeys = layout.storeys
    if bare := [tier.name for _, tier in storeys if not tier.panels]:
        sheet.notice(
            "floor_loads",
            f"{', '.join(bare)} has no floors, so its girders carry no floor load",
            f"{'、'.join(bare)} には床が入力されておらず、床の荷重を算入していない。",
        )
    if porches := [
        f"{tier.name} {layout.grid.name(panel.first, panel.last)}"
        for _, tier in storeys
        for panel in tier.panels
        if not tier.enclosed >= set(panel.bays) and tier.columns.keys() >= set(panel.corners)
    ]:
        sheet.notice(
            "outdoor_floors",
            f"the space under {porches[0]} is taken as open air, with no walls, wind or floor area; "
            "a roof over a room is not `outdoor`",
            f"{porches[0]}{' など' * (len(porches) > 1)} の床の下は屋外として扱い、外壁の重量、壁面の風圧力及び床面積を"
            "算入していない。下が室内でないことを確認すること。",
        )
    if bare := [t.storey.name for n, t in storeys if not entry(layout, n, "wall_loads")[0]]:
        sheet.notice(
            "wall_loads",
            f"{', '.join(bare)} has no wall loads, so its outer walls weigh nothing",
            f"{'、'.join(bare)} には壁の荷重が入力されておらず、外壁の重量を算入していない。",
        )
    if bare := [
        t.name for n, t in storeys if t.storey.parapet and not entry(layout, n, "line_loads")[0]
    ]:
        sheet.notice(
            "parapet_weight",
            f"{', '.join(bare)} has a parapet but no line load for its weight",
            f"{'、'.join(bare)} にはパラペットがあるが、その重量の線荷重が入力されていない。",
        )


def weigh(sheet: Sheet, site: Site, gravity: Gravity) -> Masses:
    layout = gravity.layout
    has_snow = any(each.intensity.snow for each in gravity.weights)
    heavy_snow = has_snow and site.is_heavy_snow
    level_of = {number: level for (_, level), number in layout.nodes.items()}
    nodes: dict[int, float] = defaultdict(float)
    amounts: list[dict[Intensity, float]] = [defaultdict(float) for _ in layout.tiers]
    for weight in gravity.weights:
        intensity = seismic_intensity(weight.intensity, heavy_snow).base
        for node, size in (weight.mass or weight.pattern).lumped().items():
            nodes[node] += size * intensity
            amounts[level_of[node]][weight.intensity] += size
    rows: list[list[Cell]] = []
    levels = []
    for tier, own in reversed(list(zip(layout.tiers, amounts, strict=True))):
        here = sheet.quiet().at(tier.name)
        found = [
            _weigh_one(here.at(str(number)), intensity, size, heavy_snow)
            for number, (intensity, size) in enumerate(_merged(own, heavy_snow), 1)
        ]
        whole = total(weight for _, _, _, weight in found)
        levels.append(here.derive("w_i", "各層の重量", seismic.ABOVE_GROUND, whole, "kN"))
        rows += [[tier.name, *each] for each in found]
        symbol = "w_0" if tier is layout.tiers[0] else "w_i"
        owner = "基礎の床" if tier is layout.tiers[0] else f"{tier.storey.name} の層"
        rows.append([tier.name, f"合計（{owner}の {sym(symbol)}）", "", "", levels[-1]])
    columns = [
        Column("床"),
        Column("項目"),
        Column("数量"),
        Column("単位重量"),
        Column("重量", "kN", "w"),
    ]
    remark = (
        f"単位重量は、固定荷重と地震用の積載荷重{'、積雪荷重の 0.35 倍' if heavy_snow else ''}の和である。"
        "柱、筋かい及び壁は、上下の床に半分ずつ算入する。"
    )
    sheet.table("各層の重量", columns, rows, clause=seismic.ABOVE_GROUND, remark=remark)
    return Masses(levels[::-1], nodes)


def _label(intensity: Intensity, heavy_snow: bool) -> str:
    return intensity.label + f"（積雪 {intensity.snow_item}）" * bool(heavy_snow and intensity.snow)


def _merged(amounts: dict[Intensity, float], heavy_snow: bool) -> list[tuple[Intensity, float]]:
    """Equal entries that were typed apart share a row."""
    rows: dict[tuple[str, float, float], tuple[Intensity, float]] = {}
    for intensity, size in amounts.items():
        key = (_label(intensity, heavy_snow), intensity.dead.base, _number(intensity.seismic_live))
        rows[key] = intensity, size + (rows[key][1] if key in rows else 0)
    return list(rows.values())


def _weigh_one(
    sheet: Sheet, intensity: Intensity, size: float, heavy_snow: bool
) -> tuple[str, Cell, Value, Value]:
    quantity = sheet.derive("amount", "数量", GEOMETRY, measured(size, intensity.unit), symbol="n")
    each = sheet.derive(
        "w_u", "単位重量", seismic.ABOVE_GROUND, seismic_intensity(intensity, heavy_snow),
        _INTENSITY_UNITS[intensity.unit],
    )  # fmt: skip
    weight = sheet.derive("w", "重量", seismic.ABOVE_GROUND, quantity * each, "kN")
    label = _label(intensity, heavy_snow)
    return label, quantity if intensity.unit else const(round(size)), each, weight

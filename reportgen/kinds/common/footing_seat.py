"""A chimney or tower on its spread footing: where it sits, and the buried part's own inertia."""

from collections.abc import Iterable
from dataclasses import replace

from reportgen.drawing.shapes import THIN, Drawing, Point
from reportgen.fields import Site
from reportgen.formula import Check, Clause, Sheet, Value, const, governing
from reportgen.kinds.common.bases import BasePlate, RingPlate
from reportgen.kinds.common.foundation import FootingLoad, Posts, SpreadFooting, check_footing
from reportgen.kinds.common.seismic import underground_coefficient
from reportgen.law.sources import GEOMETRY, ORDER
from reportgen.messages import Refusal
from reportgen.quantities.printing import rounded


def projection(footing: SpreadFooting | None) -> float:
    """How far the top of the pedestal stands above the ground, in metres."""
    if footing is None or footing.pedestal_height is None:
        return 0.0
    return (footing.thickness + footing.pedestal_height - footing.embedment).base


def require_seat_above_ground(footing: SpreadFooting | None) -> None:
    if projection(footing) < -1e-9:
        raise Refusal(
            "the pedestal stops below the ground, expected it to reach at least ground level",
            "柱型の上端が地盤面より下にあります。地盤面以上の高さとしてください",
            at="footing.pedestal_height",
        )


def require_room_on_pedestal(footing: SpreadFooting | None, along_x: Value, along_y: Value) -> None:
    if footing is None:
        return
    for name, size in (("pedestal_length", along_x), ("pedestal_width", along_y)):
        if getattr(footing, name) < size:
            least = f"{size.to('m'):g} m"
            raise Refusal(
                f"is smaller than what stands on it, expected at least {least}",
                f"柱型がその上の脚部より小さくなっています。{least} 以上としてください",
                at=f"footing.{name}",
            )


def _require_within(given: Value | None, most: float) -> None:
    if given and given.base > most + 1e-9:
        raise Refusal(
            f"is more than the footing has room for, expected at most {most * 1000:.0f} mm",
            f"基礎の寸法に納まりません。{most * 1000:.0f} mm 以下としてください",
            at=given.key,
        )


def require_depth_for(footing: SpreadFooting | None, embedment: Value | None) -> None:
    if footing:
        _require_within(embedment, (footing.embedment - footing.cover).base + projection(footing))


def require_plate_fits(footing: SpreadFooting | None, plate: BasePlate | RingPlate) -> None:
    """The concrete that the anchor bolts count on has to be there."""
    if footing is None:
        return
    if isinstance(plate, RingPlate):
        sizes, spreads = [plate.outer_diameter] * 2, [plate.bolt_circle.base] * 2
    else:
        sizes = [plate.width, plate.length]
        counts = (plate.bolts_along_width, plate.bolts_along_length)
        spreads = [
            (size - 2 * plate.bolt_edge_distance).base * bool(count > 1)
            for size, count in zip(sizes, counts, strict=True)
        ]
    require_room_on_pedestal(footing, *sizes)
    sides = (footing.pedestal_length, footing.pedestal_width)
    edge = min(side.base - spread for side, spread in zip(sides, spreads, strict=True)) / 2
    anchors = plate.anchor_bolts
    _require_within(anchors.edge_distance, edge)
    require_depth_for(footing, anchors.embedment)
    if anchors.concrete > footing.concrete:
        raise Refusal(
            f"the anchor bolts count on {anchors.concrete.name}, expected at least that",
            f"アンカーボルトの検定に用いる {anchors.concrete.name} 以上としてください",
            at="footing.concrete",
        )


def buried_coefficient(sheet: Sheet, site: Site, clause: Clause) -> Value:
    sheet.heading("地下部分の地震力", topics=["地震力"])
    buried = sheet.at("buried", "地下部分")
    depth = buried.derive(
        "H", "地盤面からの深さ", GEOMETRY, const(0, "m"),
        remark="水平震度は浅いほど大きいため、安全側に地盤面の値を地下部分の全体に用いる。",
    )  # fmt: skip
    k = underground_coefficient(buried, site, depth, clause=clause)
    sheet.say("この震度による地震力を、地上部分から伝えられる力に加えて基礎を検討する。", clause)
    return k


def check_foundation(
    sheet: Sheet,
    site: Site,
    footing: SpreadFooting | None,
    loads: Iterable[FootingLoad],
    clause: Clause,
    posts: Posts | None = None,
) -> None:
    """Loads whose key starts with `seismic` get the buried part's coefficient."""
    if footing is None:
        sheet.heading("基礎及び地下部分")
        sheet.unexamined(
            "foundation", "基礎及び地下部分の安全性", clause,
            f"基礎（footing）が入力されていないため、{ORDER.at('第38条')}の基礎の安全性と、"
            "地下部分に作用する地震力に対する安全性を確かめていない。",
        )  # fmt: skip
        return
    k = buried_coefficient(sheet, site, clause)
    sheet.say("斜め方向では、安全側にこの震度を X、Y 両方向に同時に作用させる。")
    shaken = [
        replace(load, buried_coefficient=k) if load.key.startswith("seismic") else load
        for load in loads
    ]
    checks = check_footing(sheet.at("footing", "基礎"), footing, shaken, posts=posts or Posts())
    conclude(sheet, "基礎", governing(checks))


def conclude(sheet: Sheet, part: str, check: Check) -> None:
    place = f"{check.case.removeprefix(part).strip()}、{check.name}".removeprefix("、")
    if not check.test:
        sheet.conclude(f"{part}には、条件を満たさない検定がある（{place}）。")
    elif check.ratio is not None:
        ratio = rounded(check.ratio, "ratio")
        sheet.conclude(f"{part}の検定比の最大は {ratio}（{place}）であり、許容値以下である。")


def draw_footing(
    drawing: Drawing,
    footing: SpreadFooting | None,
    axis: str,
    scale: float,
    positions: Iterable[float],
    ground: Point = (0.0, 0.0),
) -> float:
    """In elevation, with a pedestal at each position. Returns half its length on the page."""
    if footing is None:
        return 0.0
    x, y = ground
    half = (footing.length if axis == "X" else footing.width).base * scale / 2
    pedestal = (footing.pedestal_length if axis == "X" else footing.pedestal_width).base * scale / 2
    bottom = y - footing.embedment.base * scale
    slab = bottom + footing.thickness.base * scale
    drawing.rectangle((x - half, bottom), (x + half, slab), pen=THIN, fill=0.9)
    for position in positions:
        centre, top = x + position * scale, y + projection(footing) * scale
        drawing.rectangle((centre - pedestal, slab), (centre + pedestal, top), pen=THIN, fill=0.9)
    return half

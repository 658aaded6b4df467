"""The shaft cut into strips, and the weight of each."""

import math
from dataclasses import dataclass
from itertools import pairwise

from reportgen.formula import PI, Cell, Column, Expr, Sheet, Value, const, measured, sym, total
from reportgen.kinds.chimney.model import Attachment, Shaft, Stack
from reportgen.law.sources import GEOMETRY, ORDER
from reportgen.law.works import CHIMNEY_SEISMIC
from reportgen.messages import Refusal

DEAD_LOAD = ORDER.at("第84条")
_STRIPS = 10
_NEAR = 1e-6


@dataclass(frozen=True)
class Piece:
    """A length of one section or one taper. Heights are in metres."""

    shaft: Shaft
    top: float
    bottom: float

    def diameter(self, height: float) -> Value:
        lower, upper = self.shaft.outer_diameter, self.shaft.top_diameter
        if upper is None or height < self.bottom + _NEAR:
            return lower
        if height > self.top - _NEAR:
            return upper
        share = (height - self.bottom) / (self.top - self.bottom)
        return measured(lower.to("mm") + share * (upper - lower).to("mm"), "mm")


@dataclass(frozen=True)
class Strip:
    """Forces are found at the bottom of each strip, which bears its number."""

    number: int
    piece: Piece
    top: Value
    bottom: Value
    length: Value
    diameter: Value
    """At mid-height, as are the area and the inertia."""
    area: Value
    inertia: Value
    attachments: dict[int, Attachment]
    """By number; they stand at the top of the strip."""

    @property
    def index(self) -> str:
        return str(self.number) if self.bottom > 0 else "base"

    @property
    def label(self) -> str:
        return f"位置 {self.number}" if self.bottom > 0 else "基部"

    def on(self, sheet: Sheet) -> Sheet:
        return sheet.at(self.index, self.label)


@dataclass(frozen=True)
class Weights:
    whole: Value
    strips: list[Value]
    """Without the attachments."""
    axial: list[Value]


def pieces(stack: Stack) -> list[Piece]:
    if not stack.segments:
        return [Piece(stack, stack.height.base, 0.0)]
    found, top = [], stack.height.base
    for segment in stack.segments:
        bottom = top - segment.length.base
        if segment is stack.segments[-1]:
            bottom = 0.0  # not the rounding error of the sum
        found.append(Piece(segment, top, bottom))
        top = bottom
    return found


def divide(sheet: Sheet, stack: Stack, parts: list[Piece]) -> list[Strip]:
    """Strips of at most a tenth of the height, with a boundary at every step and attachment."""
    strips: list[Strip] = []
    waiting = dict(enumerate(stack.attachments, 1))
    top = stack.height
    for piece in parts:
        for bottom in _boundaries(piece, stack):
            here = [n for n, each in waiting.items() if each.elevation.base > top.base - _NEAR]
            carried = {number: waiting.pop(number) for number in here}
            strips.append(_strip(sheet.quiet(), len(strips) + 1, piece, top, bottom, carried))
            top = strips[-1].bottom
    return strips


def _boundaries(piece: Piece, stack: Stack) -> list[float]:
    heights = {round(each.elevation.base, 6) for each in stack.attachments}
    inside = [z for z in heights if piece.bottom + _NEAR < z < piece.top - _NEAR]
    found: list[float] = []
    for upper, lower in pairwise([piece.top, *sorted(inside, reverse=True), piece.bottom]):
        count = max(math.ceil((upper - lower) / stack.height.base * _STRIPS - _NEAR), 1)
        found += [lower + (upper - lower) * left / count for left in reversed(range(count))]
    return found


def _strip(
    sheet: Sheet,
    number: int,
    piece: Piece,
    top: Value,
    bottom: float,
    attachments: dict[int, Attachment],
) -> Strip:
    sheet = sheet.at(str(number) if bottom else "base")
    shaft = piece.shaft
    height = measured(bottom, "m") if bottom else const(0, "m")
    level = sheet.derive("h_i", "地盤面からの高さ", GEOMETRY, height, depends_on=[top])
    length = sheet.derive("Dh", "区間の長さ", GEOMETRY, top - level, "m", symbol="l_i")
    ends = [each for each in (shaft.outer_diameter, shaft.top_diameter) if each]
    middle = piece.diameter((top.base + bottom) / 2)
    outer = sheet.derive("D_m", "区間中央の外径", GEOMETRY, middle, "mm", depends_on=ends)
    squares: Expr = outer**2
    fourths: Expr = outer**4
    if wall := shaft.wall:
        squares, fourths = squares - (outer - 2 * wall) ** 2, fourths - (outer - 2 * wall) ** 4
    area = sheet.derive("A_m", "区間中央の断面積", GEOMETRY, PI * squares / 4, "cm2")
    inertia = sheet.derive(
        "I_m", "区間中央の断面二次モーメント", GEOMETRY, PI * fourths / 64, "cm4"
    )
    return Strip(number, piece, top, level, length, outer, area, inertia, attachments)


def weigh(sheet: Sheet, stack: Stack, strips: list[Strip], unit_weight: Value) -> Weights:
    spread = _remainder(sheet, stack, strips, unit_weight)
    weights: list[Value] = []
    axial: list[Value] = []
    rows: list[list[Cell]] = []
    for strip in strips:
        row = strip.on(sheet).quiet()
        extras = [each for each in (strip.piece.shaft.added_weight, spread) if each]
        line = total([unit_weight * strip.area, *extras])
        weights.append(row.derive("w_i", "区間の重量", DEAD_LOAD, line * strip.length, "kN"))
        carried = [each.weight for each in strip.attachments.values()]
        above = total([*axial[-1:], *carried, weights[-1]])
        axial.append(row.derive("N", "軸方向力", DEAD_LOAD, above, "kN"))
        rows.append([
            str(strip.number), strip.bottom, strip.length, strip.diameter,
            strip.piece.shaft.wall or "中実", strip.area, strip.inertia, weights[-1],
            axial[-1],
        ])  # fmt: skip
        if stack.attachments:
            rows[-1].insert(-1, sum_or_dash(carried))
    _weight_table(sheet, strips, rows, spread is not None)
    if stack.weight:
        whole, remark = stack.weight, "入力値による。"
    else:
        whole, remark = axial[-1], "基部の軸方向力に等しい。"
    label = "地上部分の固定荷重と積載荷重との和"
    return Weights(sheet.derive("W", label, CHIMNEY_SEISMIC, whole, remark=remark), weights, axial)


def sum_or_dash(forces: list[Value]) -> Cell:
    return measured(total(forces).to("kN"), "kN") if forces else "—"


def _remainder(sheet: Sheet, stack: Stack, strips: list[Strip], unit_weight: Value) -> Value | None:
    """What a given whole weight holds beyond the listed parts, per metre of height."""
    if stack.weight is None:
        return None
    parts: list[Expr] = [unit_weight * strip.area * strip.length for strip in strips]
    parts += [w * strip.length for strip in strips if (w := strip.piece.shaft.added_weight)]
    known = total([*parts, *(each.weight for each in stack.attachments)])
    if stack.weight < known:
        least = f"{math.ceil(known.to('kN') * 100) / 100:g} kN"
        raise Refusal(
            f"is less than the shaft and its listed parts weigh, expected at least {least}",
            f"筒身と入力された付属物の重量の和より小さい値です。{least} 以上としてください",
            at="weight",
        )
    listed = sheet.derive(
        "W_0", "形状寸法から求めた重量", DEAD_LOAD, measured(known.to("kN"), "kN"),
        remark="本体、付加重量及び付属物の和。", depends_on=known.leaves(),
    )  # fmt: skip
    return sheet.derive(
        "w_0", "その他の重量", DEAD_LOAD, (stack.weight - listed) / stack.height, "kN/m",
        remark="入力された総重量との差は、高さ方向に等しく分布させる。",
    )  # fmt: skip


def _weight_table(sheet: Sheet, strips: list[Strip], rows: list[list[Cell]], spread: bool) -> None:
    added = any(strip.piece.shaft.added_weight for strip in strips)
    attached = any(strip.attachments for strip in strips)
    terms = [f"γ·{sym('A_m')}", *[sym("w_a")] * added, *[sym("w_0")] * spread]
    line = f"({' + '.join(terms)})" if terms[1:] else terms[0]
    sheet.table(
        "区間の断面と重量",
        [
            Column("区間"), Column("下端", "m", "h_i"), Column("長さ", "m", "l_i"),
            Column("外径", "mm", "D_m"), Column("厚さ", "mm", "t"), Column("", "cm2", "A_m"),
            Column("", "cm4", "I_m"), Column("重量", "kN", "w_i"),
            *[Column("付属物", "kN")] * attached, Column("軸方向力", "kN", "N"),
        ],
        rows,
        clause=DEAD_LOAD,
        remark=f"{sym('D_m')}、{sym('A_m')}（断面積）、{sym('I_m')}（断面二次モーメント）は区間中央の値。"
        f"{sym('w_i')} = {line}·{sym('l_i')}。{'付属物は区間の上端にあり、' * attached}"
        "N は区間の下端の値である。",
    )  # fmt: skip

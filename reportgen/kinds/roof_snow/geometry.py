"""The roof's section: its length, its slopes, and the slopes that stand for a folded roof."""

from dataclasses import dataclass
from itertools import pairwise

from reportgen.formula import Sheet, Value, arctan, const, minimum, sym, tan, total
from reportgen.kinds.roof_snow import figures
from reportgen.kinds.roof_snow.model import SHAPES, Roof, Segment
from reportgen.law import rain_on_snow
from reportgen.law.sources import GEOMETRY
from reportgen.messages import Refusal


@dataclass(frozen=True)
class Folds:
    lengths: list[Value]
    slopes: list[Value]
    chord_slope: Value
    equivalent_slope: Value


@dataclass(frozen=True)
class Profile:
    length: Value
    slope: Value
    """The one slope; the chord of an arc; the gentlest slope of a folded roof."""
    folds: Folds | None = None


def describe(sheet: Sheet, roof: Roof) -> Profile:
    sheet.heading("屋根の形状")
    return _folded(sheet, roof) if roof.segments else _straight(sheet, roof)


def _straight(sheet: Sheet, roof: Roof) -> Profile:
    assert roof.length
    shape, eaves, length = roof.shape, roof.eaves, roof.length
    measured_as = {
        "arc": f"勾配 {sym('theta')} は頂部と軒先を結ぶ直線の勾配とする。",
        "m_shape": "谷どいの方向（桁行方向）の長さと水勾配は用いない。",
        "sawtooth": "谷どいの方向（桁行方向）の長さと水勾配は用いない。",
    }.get(shape, "")
    sheet.say(
        f"{SHAPES[shape]}として扱う。長さ L は屋根の最上端から最下端までの水平投影長さで、"
        f"軒の出を含む。{measured_as}",
        rain_on_snow.ROOF_SHAPES,
    )
    if eaves:
        length.symbol = "L_0"  # the typed length stops at the wall, so L is the sum
        length = sheet.derive("L", "水平投影長さ", rain_on_snow.ROOF_SHAPES, length + eaves, "m")
    slope = roof.slope
    if slope is None:
        assert roof.rise
        slope = sheet.derive("theta", "屋根勾配", GEOMETRY, arctan(roof.rise / length), "deg")
    if shape == "arc" and slope > const(45, "deg"):
        raise Refusal(
            "an arc cannot rise more than its half span, expected a chord of at most 45 deg",
            "円弧屋根の高低差は水平投影長さ以下（勾配 45° 以下）としてください",
            at="rise" if roof.rise else "slope",
        )
    sheet.figure("屋根の断面", lambda: figures.straight_section(shape, length, slope, eaves))
    return Profile(length, slope)


def _folded(sheet: Sheet, roof: Roof) -> Profile:
    numbered = list(enumerate(roof.segments, 1))
    lengths = [segment.length.shown(f"L_{number}") for number, segment in numbered]
    slopes = [segment.slope.shown(f"theta_{number}") for number, segment in numbered]
    both_sides = roof.shape == "gable"
    sheet.say(
        f"{_fold_name(roof.segments)}として扱う。区間には最上端から順に番号を付け、軒の出を含める。",
        rain_on_snow.ROOF_SHAPES,
    )
    caption = "屋根の断面（破線は両端を結ぶ直線）"
    sheet.figure(caption, lambda: figures.folded_section(lengths, slopes, both_sides))
    ends = [lengths[0]]
    for number, part in enumerate(lengths[1:-1], 2):
        label = f"最上端から区間 {number} の下端まで"
        ends.append(sheet.derive(f"x_{number}", label, GEOMETRY, ends[-1] + part, "m"))
    length = sheet.derive("L", "水平投影長さ", GEOMETRY, ends[-1] + lengths[-1], "m")
    drops = (part * tan(slope) for part, slope in zip(lengths, slopes, strict=True))
    rise = sheet.derive("H", "最上端と最下端の高低差", GEOMETRY, total(drops), "m")
    chord = sheet.derive("theta_c", "両端を結ぶ直線の勾配", GEOMETRY, arctan(rise / length), "deg")
    gentlest = sheet.derive("theta_min", "最も緩い勾配", GEOMETRY, minimum(*slopes), "deg")
    formula = rain_on_snow.EQUIVALENT_SLOPE
    if gentlest > 0:
        equivalent = sheet.calc(formula, x=[*ends, length], theta=slopes)
    else:
        remark = "水平な区間があるため、算定式の極限値とする。"
        equivalent = sheet.derive(
            formula.name, formula.label, formula.clause, gentlest, remark=remark
        )
    return Profile(length, gentlest, Folds(lengths, slopes, chord, equivalent))


def _fold_name(segments: tuple[Segment, ...]) -> str:
    steeper_below = {lower.slope.base > upper.slope.base for upper, lower in pairwise(segments)}
    if steeper_below == {True}:
        return "山折れ屋根（下方ほど急な屋根）"
    if all(lower.slope < upper.slope for upper, lower in pairwise(segments)):
        return "谷折れ屋根（下方ほど緩い屋根）"
    return "複数の区間からなる屋根"

"""Whether rain on snow applies to the roof, and its factor α."""

from itertools import groupby

from reportgen.fields import Site
from reportgen.formula import Condition, Sheet, Value, const, sym, total
from reportgen.kinds.roof_snow import figures
from reportgen.kinds.roof_snow.geometry import Folds, Profile
from reportgen.kinds.roof_snow.load import BasicLoad
from reportgen.kinds.roof_snow.model import DECKS, SLOPE_METHODS, Roof
from reportgen.law import rain_on_snow as law
from reportgen.law import snow
from reportgen.law.sources import DESIGNER, GEOMETRY
from reportgen.messages import Refusal


def increase_factor(
    sheet: Sheet, roof: Roof, site: Site, profile: Profile, basic: BasicLoad
) -> Value:
    sheet.heading("積雪後の降雨を考慮した割り増し", topics=["積雪荷重"])
    depth = basic.depth if roof.depth_after_removal else site.value("snow_depth")
    building = [
        Condition(
            "多雪区域以外の区域にある",
            not site.is_heavy_snow,
            "多雪区域" if site.is_heavy_snow else "多雪区域以外",
        ),
        Condition("垂直積雪量が 0.15 m 以上", depth >= law.LEAST_DEPTH),
        Condition(
            "屋根版が RC 造・SRC 造でない", roof.deck not in law.EXEMPT_DECKS, DECKS[roof.deck]
        ),
    ]
    required = sheet.decide(
        "割り増しの要否",
        law.CLAUSE,
        [*building, *_roof_conditions(sheet, roof, profile)],
        then="すべての条件に該当するため、積雪荷重に割り増し係数を乗じる。",
        otherwise="該当しない条件があるため、告示による割り増しは要しない。",
    )
    if not required and not roof.always_increase:
        if all(building) and profile.folds:
            _recommend(sheet, profile.length, profile.folds)
        return sheet.derive(
            law.FACTOR.name,
            law.FACTOR.label,
            law.CLAUSE,
            const(1.0),
            remark="割り増しを行わない。",
            depends_on=[depth, profile.length, profile.slope],
        )
    if not required:
        _require_snow_to_lie(profile, depth)
        sheet.say("設計者の判断により、告示に準じて割り増しを行う。", law.JUDGEMENT)
    return _factor(sheet, roof, profile, depth, basic.shape_factor)


def _require_snow_to_lie(profile: Profile, depth: Value) -> None:
    if depth <= 0 or profile.slope >= snow.STEEPEST_LOADED_SLOPE:
        raise Refusal(
            "the increase has no value without snow, or for a slope of 60 deg or more",
            "垂直積雪量が 0 の場合と屋根勾配が 60° 以上の場合は、割り増し係数を求められません",
            at="always_increase",
        )


def _roof_conditions(sheet: Sheet, roof: Roof, profile: Profile) -> list[Condition]:
    folds = profile.folds
    if folds is None:
        return [
            Condition("屋根勾配が 15° 以下", profile.slope <= law.STEEPEST),
            Condition("水平投影長さが 10 m 以上", profile.length >= law.SHORTEST),
        ]
    rule = _qualifying_rule(sheet, profile.length, folds)
    fact = f"判断{rule}に該当" if rule else "判断［1］［2］とも非該当"
    conditions = [Condition("特定緩勾配屋根部分を有する", bool(rule), fact)]
    gentle_overall = folds.equivalent_slope <= law.STEEPEST
    if roof.slope_method == "equivalent":
        conditions.append(
            Condition("等価勾配が 15° 以下（超える場合は除外できる）", gentle_overall)
        )
    elif rule and not gentle_overall:
        sheet.say(
            "等価勾配が 15° を超えるため特定緩勾配屋根部分に該当しないと判断することもできるが、"
            "ここでは除外せず、最も緩い勾配によって計算する。",
            law.JUDGEMENT,
        )
    return conditions


def _qualifying_rule(sheet: Sheet, length: Value, folds: Folds) -> str:
    whole_roof = "屋根全体を特定緩勾配屋根部分とみなす。"
    if sheet.decide(
        "判断［1］ 最上端と最下端を結ぶ直線",
        law.JUDGEMENT,
        [
            Condition("直線の勾配が 15° 以下", folds.chord_slope <= law.STEEPEST),
            Condition("水平投影長さが 10 m 以上", length >= law.SHORTEST),
        ],
        then=whole_roof,
        otherwise="［1］には該当しない。",
    ):
        return "［1］"
    parts = zip(folds.lengths, folds.slopes, strict=True)
    gentle_runs = [
        total(part for part, _ in run)
        for gentle, run in groupby(parts, key=lambda part: bool(part[1] <= law.STEEPEST))
        if gentle
    ]
    longest = max(gentle_runs, key=lambda run: run.base, default=const(0, "m"))
    run = sheet.derive("L_g", "勾配 15° 以下の連続する部分の長さ", GEOMETRY, longest, "m")
    in_part = sheet.decide(
        "判断［2］ 屋根の一部",
        law.JUDGEMENT,
        [Condition("勾配 15° 以下の部分が 10 m 以上続く", run >= law.SHORTEST)],
        then=whole_roof,
        otherwise="［2］にも該当しない。",
    )
    return "［2］" if in_part else ""


def _recommend(sheet: Sheet, length: Value, folds: Folds) -> None:
    if length >= law.SHORTEST and folds.equivalent_slope <= law.STEEPEST:
        sheet.notice(
            "increase_recommended",
            "the notice does not apply, but the equivalent slope is 15 deg or less, and the "
            "commentary recommends the increase; set always_increase: true to apply it",
            "特定緩勾配屋根部分には該当しないが、等価勾配が 15° 以下と小さい。技術基準解説書は、"
            "このような屋根にも設計者の判断で割り増しを行うことを推奨している。",
        )


def _factor(sheet: Sheet, roof: Roof, profile: Profile, depth: Value, shape_factor: Value) -> Value:
    slope = profile.slope
    if profile.folds:
        method = roof.slope_method
        slope = sheet.derive(
            "theta",
            "採用する屋根勾配",
            law.ROOF_SHAPES,
            profile.folds.equivalent_slope if method == "equivalent" else slope,
            remark=f"{SLOPE_METHODS[method]}を屋根全体の勾配とみなす。",
        )
    table_length, table_slope = _point_in_table(sheet, profile.length, slope)
    rain_depth = _rain_depth(sheet, table_length, table_slope)
    is_orders_value = shape_factor.exact is None and slope.base == profile.slope.base
    if not (is_orders_value or roof.shape_factor):
        shape_factor = sheet.calc(
            snow.SHAPE_FACTOR.named("mu_br", "α に用いる形状係数"),
            f"屋根勾配 {sym(slope.symbol)} により、令第86条第4項の式で求める。",
            beta=slope,
        )
    alpha = sheet.calc(law.FACTOR, d_r=rain_depth, mu_b=shape_factor, d=depth)
    sheet.figure(
        f"{sym('d_r')} の補間（●はこの屋根）",
        lambda: figures.rain_chart(table_length, table_slope, rain_depth),
    )
    sheet.say(
        "割り増し係数は、谷部や軒先のといが詰まらないよう維持管理され、雨水と融雪水が有効に排水される"
        "ことを前提とする。" + ("" if roof.ponding else "雨水の滞留による荷重は入力されていない。"),
        law.ROOF_SHAPES,
    )
    return alpha


def _point_in_table(sheet: Sheet, length: Value, slope: Value) -> tuple[Value, Value]:
    """A voluntary increase may lie outside the table; its nearest edge gives a larger dr."""
    remark = "表の範囲外であるため、安全側となる表の端の値とする。"
    table_length, table_slope = law.TABLE_LENGTH, law.TABLE_SLOPE
    if length < law.SHORTEST:
        length = sheet.derive(
            table_length.name, table_length.label, DESIGNER, law.SHORTEST,
            remark=remark, depends_on=[length],
        )  # fmt: skip
    elif length > law.LONGEST:
        length = sheet.calc(table_length, L=length)
    if slope > law.STEEPEST:
        slope = sheet.derive(
            table_slope.name, table_slope.label, DESIGNER, law.STEEPEST,
            remark=remark, depends_on=[slope],
        )  # fmt: skip
    elif slope < law.FLATTEST:
        slope = sheet.calc(table_slope, theta=slope)
    return length, slope


def _rain_depth(sheet: Sheet, length: Value, slope: Value) -> Value:
    corners = [(row, name) for row in law.RAIN_DEPTHS.rows for name in ("d_r_2", "d_r_15")]
    sheet.show_table(law.RAIN_DEPTHS, corners)
    short = sheet.calc(law.RAIN_DEPTH_SHORT, theta=slope)
    long = sheet.calc(law.RAIN_DEPTH_LONG, theta=slope)
    return sheet.calc(law.RAIN_DEPTH, L=length, short=short, long=long)

"""Deflection of floor beams and slabs: 令第82条第四号 and 平12建告第1459号."""

from dataclasses import dataclass

from reportgen.formula import Expr, Formula, Source, Value, maximum
from reportgen.law.storeys import one_in

NOTICE_1459 = Source(
    "平12建告第1459号",
    "建築物の使用上の支障が起こらないことを確かめる必要がある場合及びその確認方法を定める件",
    "平成19年国交告第621号による改正後",
    "primary",
)

NEED = NOTICE_1459.at("第1")
DEFLECTION = NOTICE_1459.at("第2第一号")
LIMIT = NOTICE_1459.at("第2第二号")


@dataclass(frozen=True)
class Part:
    """A row of the table in 第1, with its factor from 第2."""

    label: str
    is_slab: bool
    denominator: int
    """No calculation is needed where depth over span is more than one over this."""
    creep_factor: str
    between_supports: bool = False
    """The table measures it from support to support, so the depth test is not for a cantilever."""

    @property
    def least_depth_ratio(self) -> Value:
        return one_in(self.denominator)


PARTS = {
    "timber_beam": Part("木造のはり", False, 12, "2"),
    "deck_slab": Part("デッキプレート版", True, 25, "1.5", between_supports=True),
    "steel_beam": Part("鉄骨造のはり", False, 15, "1"),
    "rc_slab": Part("鉄筋コンクリート造の床版", True, 30, "16"),
    "rc_cantilever_slab": Part("鉄筋コンクリート造の片持ち床版", True, 10, "16"),
    "rc_beam": Part("鉄筋コンクリート造のはり", False, 10, "8"),
    "src_beam": Part("鉄骨鉄筋コンクリート造のはり", False, 12, "4"),
    "aluminium_beam": Part("アルミニウム合金造のはり", False, 10, "1"),
    "alc_slab": Part("軽量気泡コンクリートパネルの床版", True, 25, "1.6", between_supports=True),
}


def _after_camber(k: Value, delta: Value, camber: Value, length: Value) -> Expr:
    # The camber is a fixed length: it does not grow with creep as the deflection does.
    return maximum(k * delta - camber, 0) / length


LARGEST_RATIO = one_in(250)

DEPTH_RATIO = Formula(
    "depth_ratio",
    "せいと有効長さの比",
    NEED,
    lambda depth, length: depth / length,
    symbol="r_D",
)
RATIO = Formula(
    "deflection_ratio",
    "たわみと有効長さの比",
    LIMIT,
    lambda k, delta, length: k * delta / length,
    symbol="r_delta",
    style="reciprocal",
)
RATIO_AFTER_CAMBER = Formula(
    RATIO.name, RATIO.label, LIMIT, _after_camber, symbol=RATIO.symbol, style="reciprocal"
)

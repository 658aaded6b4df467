import pytest

from reportgen.formula import Value, amount, const, equation, measured, sym
from reportgen.formula.text import plain, printed, raised_text, runs


@pytest.mark.parametrize(
    ("symbol", "expected"),
    [("mu_b", "μ_b"), ("N_gamma", "N_γ"), ("C_pi", "C_pi"), ("d_r_2", "d_r,2")],
)
def test_symbols(symbol, expected):
    assert plain(sym(symbol)) == expected


def test_each_run_has_its_level():
    text = sym("mu_b") + raised_text("2")
    assert list(runs(text)) == [("base", "μ"), ("sub", "b"), ("sup", "2")]


def test_a_result_has_four_digits_unless_more_are_asked_for():
    load = measured(682.4321, "N/m2", "S")
    assert (str(printed(load)), equation(load)) == ("682.4", "S = 682.4 N/m²")
    assert amount(load, 1) == "682.43 N/m²"


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("0", "0"),
        ("0.006", "0.006"),
        ("0.00032", "1/3125"),
        ("0.00500000000005", "0.00500000000005"),
    ],
)
def test_a_typed_number_is_not_rounded_to_a_fraction(typed, expected):
    number = const(typed)
    assert (
        amount(Value(number.base, number.unit, exact=number.exact, style="reciprocal")) == expected
    )


def test_a_value_under_another_symbol_or_unit():
    span = const(4, "m", "l")
    assert equation(span.shown("L")) == "L = 4 m"
    assert equation(span.shown(unit_text="mm")) == "l = 4000 mm"
    assert amount(measured(4, "m").shown(unit_text="cm")) == "400.0 cm"
    assert (repr(span), repr(const(2, "m"))) == ("<l = 4.0 m>", "<constant = 2.0 m>")

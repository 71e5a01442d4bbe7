from xml.etree.ElementTree import fromstring

import pytest

from exports.samples import every_command
from workings.errors import SpecError
from workings.formats.html.mathml import mathml
from workings.formats.portable_maths import portable
from workings.prose.maths import checked_maths

CORE = set(
    """math mrow mi mn mo mtext mspace mfrac msqrt mroot msub msup msubsup munder mover munderover mtable mtr
mtd mstyle mpadded""".split()
)
CHILDREN = dict.fromkeys("mfrac mroot msub msup munder mover".split(), 2) | {"msubsup": 3, "munderover": 3}


def tree(latex):
    return fromstring(f"<mrow>{mathml(latex).replace('<wbr>', '')}</mrow>")


def shown(latex):
    return "".join(tree(latex).itertext()).replace("\u00a0", " ")


def test_every_allowed_command_becomes_mathml_that_browsers_know():
    for source in every_command():
        root = tree(checked_maths(source))
        assert "\\" not in "".join(root.itertext()) and "&" not in "".join(root.itertext()), source
        for element in root.iter():
            assert element.tag in CORE and len(element) == CHILDREN.get(element.tag, len(element)), source
            assert element.get("mathvariant", "normal") == "normal", source


@pytest.mark.parametrize(
    ("latex", "text"),
    [
        (r"\min(a,\allowbreak\ b)", "min(a, b)"),
        (r"\therefore x \not= 2", "∴x≠2"),
        (r"\sin 30^{\circ}", "sin30°"),
        (r"196\,350\ \mathrm{N{\cdot}mm}", "196\u202f350 N⋅mm"),
        (r"\bm{x} + \mathbf{ab}", "𝒙+𝐚𝐛"),
        (r"a\mathbin{\wedge}(b)", "a∧(b)"),
        (r"\bigl\{ x \bigr\}", "{x}"),
    ],
)
def test_notation(latex, text):
    assert shown(latex) == text


@pytest.mark.parametrize("words", ["<b>x</b>", "&#x41; &amp;", "50% of P_t & #3", "é σ ≤ ₹ “q” [1]", "a~b^c $ --", "7"])
def test_words_in_maths_stay_words(words):
    root = tree(checked_maths(rf"x \text{{{words}}}"))
    assert [(one.tag, one.text.replace("\u00a0", " ")) for one in root[0]] == [("mi", "x"), ("mtext", words)]


def test_signs_among_words_are_set_as_maths_for_other_readers():
    assert portable(checked_maths(r"\text{5% é}\bm{x}")) == r"{\text{5}\%\text{ é}}\boldsymbol{x}"


def test_aligned_is_a_table_that_meets_at_the_sign():
    rows = tree(r"\begin{aligned} a &= b \\ &= c \end{aligned}").findall(".//mtr")
    cells = [[("".join(cell.itertext()), cell.get("class")) for cell in row] for row in rows]
    assert cells == [[("a", "right"), ("=b", "left")], [("", "right"), ("=c", "left")]]


def test_units_are_upright_and_symbols_are_not():
    letters = {one.text: one.get("mathvariant") for one in tree(r"P = 5\ \mathrm{N} + \Delta").iter("mi")}
    assert letters == {"P": None, "N": "normal", "Δ": "normal"}


def test_a_minus_is_spaced_as_a_sign_or_as_a_subtraction():
    assert [one.get("form") for one in tree("x = -4 - |-3|").iter("mo") if one.text == "−"] == [
        "prefix",
        "infix",
        "prefix",
    ]


def test_a_long_line_may_break_but_not_inside_a_number():
    pieces = ["".join(math.itertext()) for math in tree(r"10.44 \times 10^{6} + 12345 \times 67.89 = 98765")]
    assert pieces == ["10.44×106", "+12345", "×67.89", "=98765"]


@pytest.mark.parametrize("latex", ["x^", "x_1_2"])
def test_incomplete_maths_is_refused(latex):
    with pytest.raises(SpecError, match="cannot show"):
        mathml(latex)

"""The terms on a logarithmic scale, where equal ratios are equal steps."""

from __future__ import annotations

import math

from workings.authoring.plugin import (
    SMALL_TEXT,
    THIN,
    Data,
    Quantity,
    Sample,
    Sketch,
    lettered,
    number_latex,
    unit_latex,
)

SAMPLE: dict[str, Sample] = {"terms": [1, 1.6, 2.5, 4, 6.3, 10], "ratio": 1.585}

_LENGTH = 84
_MOST_RULED_DECADES = 4


def draw(data: Data) -> Sketch:
    terms = [term for term in data.items("terms") if isinstance(term, Quantity)]
    low, high = terms[0].number, terms[-1].number
    span = math.log10(high / low) or 1

    def at(number: float) -> float:
        return _LENGTH * math.log10(number / low) / span

    sketch = Sketch()
    sketch.line([(-3, 0), (_LENGTH + 3, 0)])
    labels = [f"${number_latex(term.number)}$" for term in terms]
    gap = _LENGTH / (len(terms) - 1)
    is_crowded = max(lettered(label).width for label in labels) * SMALL_TEXT + 1.5 > gap
    every = math.ceil(3.8 / gap)
    for index, (term, label) in enumerate(zip(terms, labels, strict=True)):
        x = at(term.number)
        sketch.dot((x, 0), min(0.7, gap / 3))
        if index % every == 0:
            sketch.line([(x, 0), (x, 3)], THIN)
            sketch.text((x, 3), label, 90, size=SMALL_TEXT, upright=is_crowded)
    for power in range(math.floor(math.log10(low)), math.ceil(math.log10(high)) + 1):
        for digit in range(1, 10) if span <= _MOST_RULED_DECADES else [1]:
            number = float(f"{digit}e{power}")
            if -0.01 <= at(number) <= _LENGTH + 0.01:
                sketch.line([(at(number), 0), (at(number), -2.4 if digit == 1 else -1.4)], THIN)
                if span <= _MOST_RULED_DECADES and (digit == 1 or (digit in (2, 5) and span <= 2.2)):
                    sketch.text((at(number), -2.4), f"${number_latex(number)}$", 270, size=SMALL_TEXT)
    unit = unit_latex(terms[0].unit)
    title = f"Logarithmic scale (${unit}$)" if unit else "Logarithmic scale"
    sketch.text((_LENGTH / 2, -7.5), f"{title}; each step multiplies by {data.label('ratio')}", 270, size=SMALL_TEXT)
    return sketch

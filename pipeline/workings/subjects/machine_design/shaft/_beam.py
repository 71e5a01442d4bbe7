"""A shaft as a beam on two bearings: its reactions and bending moments, plane by plane."""

from __future__ import annotations

from dataclasses import dataclass, field

from workings.authoring.plugin import FORCE, LENGTH, MOMENT, Quantity, Sheet, Value, joined

from ._loads import PLANES, Force, summed

_SIGNS = {
    "V": "Downward loads and upward reactions are positive.",
    "H": "In the end view, loads to the right and reactions to the left are positive.",
}


@dataclass
class Beam:
    """`planes` holds the loads, and gains the reactions. `moments` names each moment by its place and plane."""

    sheet: Sheet
    letters: list[str]
    planes: dict[str, list[Force]]
    moments: dict[str, dict[str, str]] = field(default_factory=dict)

    def solve(self) -> None:
        for plane in self.planes:
            where = f" in the {PLANES[plane]} plane" if len(self.planes) > 1 else ""
            self.sheet.heading(f"Reactions and bending moments{where}")
            method = "Take moments about B, and then about A. "
            self.sheet.note((method if plane == next(iter(self.planes)) else "") + _SIGNS[plane])
            self.planes[plane] += self._reactions(plane)
            if len(self.planes) == 1:
                self._bearing_loads()
            self._moments(plane)
        if len(self.planes) != 1:
            with self.sheet.unless_asked():
                self.sheet.heading("Resultant loads on the bearings")
                self._bearing_loads()
        self._maximum_moment()

    def x(self, place: str) -> float:
        return 0 if place == "A" else self.sheet[_distance(place)]

    @property
    def sections(self) -> list[list[str]]:
        """The places from left to right, those that coincide together."""
        places = ["A", "B", *self.letters]
        return [[place for place in places if self.x(place) == x] for x in sorted({self.x(p) for p in places})]

    def _turning(self, force: Force, start: str, end: str, sign: int = 1) -> tuple[int, str]:
        """The force times the distance from `start` to `end`, as a signed term."""
        sign *= force.sign
        if self.x(start) == 0 or self.x(end) == 0:
            place, way = (end, 1) if self.x(start) == 0 else (start, -1)
            return sign * way, f"{force.name}*{_distance(place)}"
        if self.x(end) < self.x(start):
            start, end, sign = end, start, -sign
        return sign, f"{force.name}*({_distance(end)} - {_distance(start)})"

    def _reactions(self, plane: str) -> list[Force]:
        loads, reactions = self.planes[plane], []
        for bearing, other in ("AB", "BA"):
            turning = [load for load in loads if self.x(load.place) != self.x(other)]
            terms = [self._turning(load, other, load.place, 1 if other == "A" else -1) for load in turning]
            formula = f"({summed(terms)})/span"
            value = self.sheet.compute(formula).number if terms else 0
            # R_A and R_B are sizes, so a signed reaction needs a name of its own.
            name = f"R_{bearing}" if len(self.planes) == 1 and value >= 0 else f"R_{bearing}{plane}"
            if name not in self.sheet.meanings:
                self.sheet.describe(name, f"{PLANES[plane].capitalize()} reaction at {bearing}")
            if value:
                self.sheet.let(f"{name} = {formula}")
            else:
                self.sheet.state(name, Quantity(0, FORCE), f"The loads have no moment about {other}, so")
            if self.sheet[name]:
                reactions.append(Force(bearing, name, -1))
        return reactions

    def _moments(self, plane: str) -> None:
        forces, free = self.planes[plane], []
        for place, *_ in self.sections:
            left = [self._turning(f, place, f.place) for f in forces if self.x(f.place) < self.x(place)]
            right = [self._turning(f, f.place, place) for f in forces if self.x(f.place) > self.x(place)]
            # The side with fewer forces is less work, and one with no reaction carries less rounding.
            terms = min(left, right, key=lambda side: (len(side), sum(term.startswith("R_") for _, term in side)))
            if terms and self.sheet.compute(summed(terms)).number:
                name = f"M_{place}{plane if len(self.planes) > 1 else ''}"
                self.sheet.describe(name, f"{PLANES[plane].capitalize()} moment at {place}")
                self.sheet.let(f"{name} = {summed(terms)}")
                self.moments.setdefault(place, {})[plane] = name
            else:
                free.append(place)
        is_hogged = plane == "V" and any(self.sheet[own["V"]] < 0 for own in self.moments.values())
        sign = " A hogging moment is negative." if is_hogged else ""
        self.sheet.note(f"The bending moment is zero at {joined(free)}.{sign}")

    def _resultant(self, names: list[str]) -> str:
        names = [name for name in names if self.sheet.differs(name, 0)]
        if len(names) > 1:
            return f"sqrt({' + '.join(f'{name}^2' for name in names)})"
        return "".join(name if self.sheet[name] > 0 else f"abs({name})" for name in names)

    def _bearing_loads(self) -> None:
        for name in (name for name in ("R_A", "R_B") if name not in self.sheet):
            if formula := self._resultant([name + plane for plane in PLANES]):
                if len(self.planes) == 1:
                    way = "downwards" if "V" in self.planes else "to the right"
                    self.sheet.note(f"The negative sign shows that the reaction at {name[-1]} acts {way}.")
                self.sheet.let(f"{name} = {formula}")
            else:
                self.sheet.state(name, Quantity(0, FORCE), "This bearing carries no load:")

    def _maximum_moment(self) -> None:
        sheet, places = self.sheet, sorted(self.moments, key=self.x)
        sheet.heading("Maximum bending moment")
        if not places:
            sheet.state("M", Quantity(0, MOMENT), "No load bends the shaft, so")
            return
        if len(self.planes) > 1:
            sheet.note("The two planes are perpendicular, so find the resultant moment at each section.")
            for place in places:
                sheet.describe(f"M_{place}", f"Resultant moment at {place}")
                sheet.let(f"M_{place} = {self._resultant(list(self.moments[place].values()))}")
        sizes = [self._resultant([f"M_{place}"]) or f"M_{place}" for place in places]
        if len(places) > 1 and all(sheet[f"M_{place}"] > 0 for place in places):
            sheet.govern("M", "max", {f"M_{place}": f"at {place}" for place in places})
        else:
            sheet.note(f"It occurs at {max(places, key=lambda place: abs(sheet[f'M_{place}']))}.")
            sheet.let(f"M = max({', '.join(sizes)})" if len(sizes) > 1 else f"M = {sizes[0]}")

    def diagram(self) -> Value:
        """For each section: its letters, its place, and in each plane the net load on it and its moment."""
        rows: list[Value] = []
        for places in self.sections:
            row: dict[str, Value] = {"name": ", ".join(places), "x": Quantity(self.x(places[0]), LENGTH)}
            for plane, forces in self.planes.items():
                load = sum(force.sign * self.sheet[force.name] for force in forces if force.place in places)
                moment = self.moments.get(places[0], {}).get(plane)
                row[plane] = Quantity(load, FORCE)
                row[f"M_{plane}"] = self.sheet.quantity(moment) if moment else Quantity(0, MOMENT)
            row["M"] = self.sheet.peek(f"M_{places[0]}") or Quantity(0, MOMENT)
            rows.append(row)
        return tuple(rows)


def _distance(place: str) -> str:
    """The name of a place's distance from bearing A."""
    return "span" if place == "B" else f"x_{place}"

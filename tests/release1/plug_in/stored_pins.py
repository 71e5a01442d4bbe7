"""A plug-in as written for release 1: one procedure uses the Sheet's verbs, and one edits its collections."""

from dataclasses import replace

from workings.authoring.plugin import (
    ANGLE,
    ANY,
    AREA,
    FORCE,
    LENGTH,
    MOMENT,
    NOT_NEGATIVE,
    PERCENTAGE,
    POSITIVE,
    POWER,
    RATIO,
    SPEED,
    STRESS,
    Choice,
    ListOf,
    Number,
    Procedure,
    Quantity,
    Range,
    Record,
    Sheet,
    SpecError,
    Switch,
    Word,
    Wording,
    count,
    read_unit,
    table,
)


def pin(sheet: Sheet) -> None:
    sheet.require("tau")
    unknown = sheet.one_missing("P", "d")
    if sheet["tau"] > 1000:
        raise SpecError("no pin is as strong as that.", about="tau")
    sheet.heading("Diameter for shear")
    sheet.note("The pin is of {{ metal }}, and `tau` is {{ tau }}.")
    sheet.assume("k", Quantity(1.25), "for shock")
    sheet.let(f"i = {2 if sheet.choice('fit') == 'fork' else 1}*n")
    sheet.solve("k*P = i*(pi*d^2/4)*tau", unknown, "mm", call_it="d_shear", between=None)
    sheet.let("d_least = 6*sqrt(t)", "mm", empirical={"t": "mm"})
    sheet.govern("d", "max", {"d_shear": "shear", "d_least": "wear"}, outcome="cause")
    threads = table("threads-coarse")
    sheet.adopt("d", table=threads, column="d", also={"d_c": "core"}, why="a stock size")
    sheet.look_up(threads, threads.row_with("d", 12.0), {"d_small": "core"}, "for the set screw")
    sheet.heading("Length")
    sheet.let("l = 2.3*d")
    sheet.adopt("l", to=5, way="down", at_least=20, at_most=200)
    if sheet.switch("headed") and not sheet.is_fixed("l") and not sheet.holds("l >= 3*d"):
        sheet.check("l >= 3*d", trial=True, if_not="So lengthen it.")
        sheet.let("l = 3*d", again=True)
    sheet.check("P/(l*d) <= tau")
    sheet.check("l <= d", caution=True)
    sheet.state("finish", "ground", "as it turns")
    sheet.keep("A", sheet.compute("pi*d^2/4"))
    shares = [sheet.compute("P*s", s=share) for share in sheet.items("shares")]
    sheet.table(["Share", sheet.text("Load (N)")], zip(sheet.numbers("shares"), shares, strict=True), marked=[0])
    sheet.state("reach", Quantity(max(x for x, _ in sheet.rows("holes")), read_unit("mm")))
    sheet.state("first", sheet.value("loads")[0]["F"])
    sheet.figure("sunk-key", w=6, t=Quantity(4, LENGTH))
    sheet.summary("d", "l")


PIN = Procedure(
    name="stored.pin",
    title="Pin in shear",
    method="The load is shared by the sections of the pin.",
    inputs=[
        Number("P", "Load", FORCE, help="On all the pins."),
        Number("d", "Pin diameter", LENGTH, inherited=False),
        Number("tau", "Safe shear stress", STRESS, required=True, symbol="tau_s"),
        Number("t", "Plate thickness", LENGTH, 9, POSITIVE),
        Number("n", "Pins", RATIO, default=1, valid=count(1, 9), quiet=True),
        Number("A_0", "Area", AREA, valid=NOT_NEGATIVE, words=("none",)),
        Number("M", "Moment", MOMENT, valid=ANY),
        Number("H", "Power", POWER),
        Number("N", "Speed", SPEED),
        Number("phi", "Angle", ANGLE, valid=Range(0, 90, high_allowed=False)),
        Number("eta", "Efficiency", PERCENTAGE),
        Choice("fit", "Fit", {"fork": "in a fork", "lap": "in a lap"}, "fork"),
        Switch("headed", "With a head", True),
        Word("metal", "Metal"),
        ListOf("shares", "Shares", Number("s", "Share"), least=1, most=4),
        ListOf("holes", "Holes", ListOf("hole", "Hole", Number("x", "Place", LENGTH, valid=ANY, bare=True))),
        ListOf("loads", "Loads", Record("load", "Load", (Number("F", "Force", FORCE),))),
    ],
    results={"d": "Pin diameter", "l": "Pin length", "cause": "Sized for"},
    main=lambda sheet: ("d", "l", "cause"),
    run=pin,
    wording=lambda sheet: Wording("A pin carries {{ P }}.", "Find its size.", covers=("holes", "loads")),
    example="{P: 30 kN, tau: 60 MPa, metal: brass, shares: [0.25, 0.75], holes: [[0, 0], [40, 9]], loads: [{F: 2 kN}]}",
    symbols={"d_shear": "d_s"},
)


def edits(sheet: Sheet) -> None:
    sheet.restate("F", "F_rated")
    sheet.heading("A heading that is taken back")
    sheet.steps.pop()
    sheet.heading("Design load")
    sheet.let("F = 1.5*F_rated")
    sheet.meanings["F"] = "Load with its margin"
    sheet.meanings |= {"F_rated": "Rated load"}
    sheet.symbols["F"] = "W"
    sheet.symbols.update(sigma="q")
    start = len(sheet.steps)
    sheet.let("scratch = 2*F")
    del sheet.steps[start:]
    sheet.results["twice"] = sheet.results.pop("scratch")
    sheet.results["F_copy"] = replace(sheet.results["F"], value=Quantity(sheet["F"] + 1, FORCE))
    sheet.give("b", Quantity(2, read_unit("cm")))
    sheet.let("h = 1.27*b")
    sheet.givens.add("h")
    sheet.adopt("h", to=10)
    sheet.givens.discard("h")
    sheet.let("sigma = F/(b*h)")
    sheet.note("This note is moved up.")
    sheet.steps.insert(start, sheet.steps.pop())
    sheet.steps = [step for step in sheet.steps if getattr(step, "name", "") != "spare"]
    sheet.warnings.append("the margin is a guess.")
    sheet.warnings += [f"{sheet.peek('F_rated').number:g} N was rated, to {sheet.precision} figures."]


EDITS = Procedure(
    "stored.edits",
    "Bar with a margin",
    "The load is raised by half.",
    [Number("F", "Load", FORCE, required=True), Number("spare", "Spare load", FORCE)],
    {"sigma": "Stress"},
    ("F", "sigma"),
    edits,
    lambda sheet: Wording("A bar is pulled.", "Find its stress.", ("F", "F_rated", "spare", "b")),
    "{F: 8 kN, spare: 1 kN}",
)

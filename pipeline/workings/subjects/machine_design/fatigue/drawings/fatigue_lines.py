"""The failure lines and the safe stress line."""

from __future__ import annotations

from workings.authoring.plugin import THIN, Data, Picture

from ._lines import End, design_point, failure_lines, with_key


def draw(data: Data) -> Picture:
    ultimate, fos, point = End(600, "$S_{ut}$"), 1.5, (120, 110)
    ends = {"soderberg": End(400, "$S_{yt}$"), "goodman": ultimate, "gerber": ultimate}
    chart = failure_lines(End(300, "$S_e'$"), ends, point, ("Mean\nstress", "Variable stress"), (58, 32))
    chart.line([(0, 300 / fos), (400 / fos, 0)], THIN)
    design_point(chart, point)
    chart.y_tick(300 / fos, r"$S_e'/\mathrm{FoS}$")
    chart.x_tick(400 / fos, r"$S_{yt}/\mathrm{FoS}$")
    chart.y_tick(point[1], r"$K_f\,\sigma_v$")
    chart.x_tick(point[0], r"$\sigma_m$")
    return with_key(chart, ends, "Safe stress line", "Design point")

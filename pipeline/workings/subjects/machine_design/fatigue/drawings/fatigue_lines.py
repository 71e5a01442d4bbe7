"""The three failure lines, and Soderberg's line drawn again at the safe stresses."""

from __future__ import annotations

from workings.authoring.plugin import HIDDEN, THIN, Data, Picture, arranged

from ._lines import End, failure_lines, key


def draw(data: Data) -> Picture:
    ultimate, fos, point = End(600, "$S_{ut}$"), 1.5, (120, 110)
    ends = {"soderberg": End(400, "$S_{yt}$"), "goodman": ultimate, "gerber": ultimate}
    chart = failure_lines(End(300, "$S_e'$"), ends, point, ("Mean stress", "Variable stress"), (70, 42))
    chart.line([(0, 300 / fos), (400 / fos, 0)], THIN)
    chart.line([(0, point[1]), point, (point[0], 0)], HIDDEN)
    chart.y_tick(300 / fos, r"$S_e'/\mathrm{FoS}$")
    chart.x_tick(400 / fos, r"$S_{yt}/\mathrm{FoS}$")
    chart.y_tick(point[1], r"$K_f\,\sigma_v$")
    chart.x_tick(point[0], r"$\sigma_m$")
    return arranged([(chart, ""), (key(ends, (THIN, "Safe stress line"), (None, "Working point")), "")], gap=0)

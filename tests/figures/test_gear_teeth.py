import math

import pytest

from workings.subjects.machine_design.gear.drawings._large_teeth import LargeWheel


@pytest.mark.parametrize("teeth, angle", [(9, 25), (22, 20), (40, 14.5)])
def test_the_normal_to_a_flank_touches_the_base_circle(teeth, angle):
    wheel = LargeWheel(teeth, 4, pressure_angle=angle, thinned=0.1)
    for radius in (wheel.radius, wheel.radius + 2):
        (x, y), (next_x, next_y) = wheel.flank(radius), wheel.flank(radius + 1e-6)
        from_centre = (x * (next_x - x) + y * (next_y - y)) / math.hypot(next_x - x, next_y - y)
        assert from_centre == pytest.approx(2 * teeth * math.cos(math.radians(angle)), rel=1e-4)


def test_a_thinned_tooth_is_that_much_less_than_half_the_pitch():
    wheel = LargeWheel(20, 5, thinned=0.2)
    x, y = wheel.flank(50)
    assert 2 * 50 * math.atan2(y, x) == pytest.approx(5 * math.pi / 2 - 1)

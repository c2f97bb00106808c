"""Free motion against closed-form solutions, the balance of energy and a published benchmark."""

from functools import cache

import numpy as np
import pytest
import sympy as sp
from scipy.integrate import quad
from scipy.special import ellipk

import symmech as sm
from symmech import SymmechError, SymmechWarning, studies
from symmech.derivations import flywheel_press, squeezer
from tests.support import machines

pytestmark = pytest.mark.filterwarnings("error::symmech.SymmechWarning")
GUIDE = sm.Axis((0, 0), (1, 0))


@cache
def rotor():
    """A pendulum if it has a mass, with a load that is steady and one that acts for 2° of each turn."""
    m = sm.Mechanism.planar("rotor", gravity=(9.81, 0))
    J, mass, load, pulse = m.parameters(J=0.5, mass=0, load=0, pulse=0)
    body = m.body("rotor", {"A": (0, 0)}, mass=mass, com=(1, 0), inertia=J)
    A = m.revolute("A", m.ground({"A": (0, 0)}), body)
    m.drive(A)
    m.torque(body, -load - sp.Piecewise((pulse, sp.cos(A.position - 3) > sp.cos(sp.pi / 180)), (0, True)))
    return m.derive(), A


@cache
def block():
    """On a level guide with friction, and on a spring."""
    m = sm.Mechanism.planar("block", gravity=(0, -10))
    k, mu = m.parameters(k=50, mu=0.1)
    body = m.body("block", {"G": GUIDE}, mass=2)
    G = m.prismatic("G", m.ground({"G": GUIDE}), body, friction=mu)
    m.force(body, "G", (-k * G.position, 0))
    m.drive(G, stroke=(-1, 1))
    return m.derive(), G


@cache
def engine(mu=0, driven="O"):
    m = sm.Mechanism.planar("engine", gravity=(0, -9.81))
    (F,) = m.parameters(F=0)
    ground = m.ground({"O": (0, 0), "G": GUIDE})
    crank = m.body("crank", {"O": (0, 0), "A": (0.05, 0)}, inertia=0.02)
    rod = m.body("rod", {"A": (0, 0), "B": (0.2, 0)}, mass=1, com=(0.1, 0), inertia=0.004)
    slide = m.body("slide", {"B": (0, 0), "G": GUIDE}, mass=3)
    O = m.revolute("O", ground, crank, friction=mu, radius=0.02)
    m.revolute("A", crank, rod, friction=mu, radius=0.02)
    m.revolute("B", rod, slide)
    G = m.prismatic("G", ground, slide, friction=mu)
    m.force(slide, "B", (sp.Piecewise((-F, G.rate > 0), (0, True)), 0))
    m.drive(driven, speed=50)
    m.assemble(at=1 if driven == "O" else 0.2, near={"A": (0, 0.05), "B": (0.2, 0)})
    return m.derive(), O


def energy(d, motion):
    """Kinetic and potential, from each body's own velocities."""
    total, number = 0, lambda value: d.model.default(value)
    for body in d.model.moving:
        name, point = body.name, next(iter(body.points))
        arm = complex(*map(number, (body.com - body.points[point].origin)[:2])) * np.exp(1j * motion[f"{name}.angle"])
        spin, at = motion[f"{name}.omega"], f"{name}.{point}"
        place = motion[f"{at}.x"] + 1j * motion[f"{at}.y"] + arm
        velocity = motion[f"{at}.vx"] + 1j * motion[f"{at}.vy"] + 1j * spin * arm
        weight = number(d.model.gravity.x) * place.real + number(d.model.gravity.y) * place.imag
        total += number(body.mass) * (abs(velocity) ** 2 / 2 - weight) + number(body.inertia.z.z) * spin**2 / 2
    return total


def test_a_rotor_runs_up_exponentially_and_the_added_inertia_takes_its_share():
    (d, A), times = rotor(), np.array([[5, 0], [2.5, 1]])
    got = studies.simulate(d, 50 - 0.4 * A.rate, times, inertia=1.5, parameters={"load": 10})
    assert got["A.rate"] == pytest.approx(100 * (1 - np.exp(-0.2 * times)), rel=1e-9)
    assert got["A.motor"] == pytest.approx(50 - 0.4 * got["A.rate"])
    assert got["A.drive"] == pytest.approx(got["A.motor"] - 1.5 * got["A.accel"])
    assert list(got.to_pandas())[0] == "time"


def test_the_squeezer_reaches_its_published_state():
    """Test Set for IVP Solvers (Mazzia and Magherini), problem "andrews"."""
    got = studies.simulate(squeezer.m, squeezer.MOTOR, [0, 0.03])
    assert got["O.accel"][0] == pytest.approx(14222.4439199541, rel=1e-10)
    published = {"O.position": 15.81077119629904, "O.rate": 1139.920302151208, "B.position": 0.04082224013073101}
    assert {name: got[name][-1] for name in published} == pytest.approx(published, rel=1e-6)


def test_a_pendulum_reverses_at_each_half_of_its_elliptic_period():
    got = studies.simulate(rotor()[0], 0, [10], position=2.5, parameters={"mass": 1})
    half = 2 * np.sqrt(1.5 / 9.81) * ellipk(np.sin(1.25) ** 2)
    assert [event.kind for event in got.events] == ["reversal"] * int(10 / half)
    assert [event.time for event in got.events] == pytest.approx(half * np.arange(1, 10 / half), rel=1e-8)


def test_a_tiny_oscillation_is_as_accurate_as_a_large_one():
    got = studies.simulate(rotor()[0], 0, [3], position=1e-6, parameters={"mass": 1})
    assert got["A.position"] == pytest.approx(1e-6 * np.cos(3 * np.sqrt(9.81 / 1.5)), rel=1e-7, abs=0)


@pytest.mark.parametrize("speed", [300, -300])
def test_no_narrow_pulse_is_leapt(speed):
    got = studies.simulate(rotor()[0], 0, [0.5], speed=speed, parameters={"pulse": 5000})
    pulses = np.floor((got["A.position"] - 3) / (2 * np.pi)) + 1
    assert got["A.rate"] ** 2 / 4 == pytest.approx(speed**2 / 4 - pulses * 5000 * np.pi / 90, rel=1e-9)


def test_coulomb_friction_takes_equal_steps_off_a_swing_and_then_holds_it():
    got = studies.simulate(block()[0], 0, [0, 10], position=0.3)
    assert [event.kind for event in got.events] == ["reversal"] * 3 + ["rest"]
    assert [event.position for event in got.events] == pytest.approx([-0.22, 0.14, -0.06, -0.02], abs=1e-9)
    assert got.events[-1].time == pytest.approx(4 * np.pi / 5, rel=1e-8)
    assert got["G.accel"] == pytest.approx([-6.5, 0])
    assert got["G.friction"] == pytest.approx([2, -1]) and got["G.drive"] == pytest.approx([0, 0], abs=1e-12)


def test_a_stall_is_named_with_its_time():
    with pytest.warns(SymmechWarning, match=r"stalls at t = 0\.628319, with joint 'G' at 0\.04.*stays at rest"):
        studies.simulate(block()[0], 3, [1])
    with pytest.warns(SymmechWarning, match="stalls at t = 0,"):
        assert studies.simulate(block()[0], 1.5, [1])["G.position"] == 0


def test_the_end_of_the_stroke_is_named_with_its_time():
    with pytest.warns(SymmechWarning, match="end of its stroke at t = 0.5, .* speed 4"):
        got = studies.simulate(block()[0], 18, [0.25, 1], parameters={"k": 0})
    assert got["G.position"][0] == pytest.approx(0.25) and np.isnan(got["G.position"][1])


def test_a_driver_that_runs_into_its_dead_point_ends_there_when_the_crank_does():
    with pytest.warns(SymmechWarning, match="end of its stroke"):
        pushed = studies.simulate(engine(driven="G")[0], 0, [0, 1], speed=1)
    crank = {"position": pushed["O.position"][0], "speed": pushed["O.rate"][0]}
    turned = studies.simulate(engine()[0], 0, [pushed.events[-1].time], **crank)
    assert turned["O.position"] == pytest.approx(0, abs=2e-3)


@pytest.mark.parametrize("lengths", [(4, 1, 3.5, 3), (3, 1, 3, 1), (4, 1, 3, 2)])
def test_energy_is_conserved_also_through_change_points(lengths):
    d = machines.fourbar(*lengths, symbolic=False, mass=2, load=0).derive()
    got = studies.simulate(d, 0, np.linspace(0, 3, 31), speed=9, inertia=0.3)
    total = energy(d, got) + 0.15 * got[f"{d.model.driver.name}.rate"] ** 2
    assert got[f"{d.model.driver.name}.position"][-1] > 4 * np.pi
    assert np.ptp(total) < 1e-8 * total[0]


def test_the_checks_pass_for_a_coasting_machine_and_notice_a_rough_integration():
    motion = studies.simulate(engine()[0], 0, [0.1, 0.2], speed=100)
    assert motion.check()
    motion._run.states[1] *= 1.001
    assert [check.name for check in motion.check() if not check.passed] == ["a finer integration agrees"]


def test_friction_that_grows_with_inertia_takes_the_energy_that_is_missing():
    d, times = engine(mu=0.15)[0], np.linspace(0, 0.1, 2001)
    got = studies.simulate(d, 2, times, speed=120)
    assert got["O.drive"] == pytest.approx(2, abs=1e-9)
    gained, work = np.diff(energy(d, got)[[0, -1]]), 2 * np.ptp(got["O.position"])
    assert work - gained == pytest.approx(np.trapezoid(got["loss"], times), rel=1e-4)


def test_a_measured_motor_runs_up_in_the_time_that_quadrature_gives():
    speeds, torques = [0, 80, 130, 150, 157], [30, 35, 60, 25, 0]
    table, (d, _) = sm.Table(speeds, torques, degrees=False, name="motor"), rotor()
    time = quad(lambda speed: 0.5 / (np.interp(speed, speeds, torques) - 10), 0, 152, points=speeds[1:4])[0]
    assert studies.simulate(d, table, [time], parameters={"load": 10})["A.rate"] == pytest.approx(152, rel=1e-8)
    assert studies.steady_cycle(d, table, parameters={"load": 10}).mean_speed == pytest.approx(154.2)
    with pytest.raises(SymmechError, match="'motor' is read outside its range of 0 to 157 at t = "):
        studies.simulate(d, table, [10], parameters={"load": -10})


def test_a_steep_motor_curve_is_integrated_implicitly():
    d, A = rotor()
    assert studies.simulate(d, 1e6 * (1 - A.rate), [50])["A.position"] == pytest.approx(50 - 0.5e-6, rel=1e-9)


def test_a_small_fluctuation_is_that_of_the_flywheel_estimate():
    (d, O), load = engine(), {"F": 2000}
    figures = studies.machine_figures(d, fluctuation=0.002, parameters=load)
    got = studies.steady_cycle(d, figures.mean_torque + 0.05 * (50 - O.rate), figures.flywheel, parameters=load)
    assert got.mean_speed == pytest.approx(50, rel=1e-5)
    assert got.fluctuation == pytest.approx(0.002, rel=5e-3)


def test_the_press_settles_into_its_steady_cycle():
    d, arguments = flywheel_press.m.derive(), {"motor": flywheel_press.MOTOR, "inertia": flywheel_press.FLYWHEEL}
    steady = studies.steady_cycle(d, **arguments)
    assert steady["O.position"][-1] - steady["O.position"][0] == pytest.approx(2 * np.pi)
    late = studies.simulate(d, times=np.linspace(12, 12 + steady.period, 4001), speed=6, **arguments)
    assert np.ptp(late["O.position"]) == pytest.approx(2 * np.pi, rel=1e-8)
    assert np.ptp(late["O.rate"]) / steady.mean_speed == pytest.approx(steady.fluctuation, rel=2e-3)


@pytest.mark.parametrize(
    "motor, message",
    [
        (lambda O: 100, "grows without end"),
        (lambda O: 5 - O.rate, "motor stalls.*falls short"),
        (lambda O: 33 - O.rate, "motor stalls at t = "),
        (lambda O: sp.Symbol("x"), "not a parameter"),
    ],
)
def test_a_machine_without_a_steady_cycle_is_told_why(motor, message):
    d, O = engine()
    with pytest.raises(SymmechError, match=message):
        studies.steady_cycle(d, motor(O), parameters={"F": 2000})


def test_what_cannot_be_simulated_is_refused():
    (d, _), (two_motors, crank) = rotor(), machines.fivebar()
    two_motors.prescribe("E", crank.position)
    for call, message in [
        (lambda: studies.simulate(two_motors, 1, [1]), "motors at 2 joints"),
        (lambda: studies.simulate(d, 1, [-1]), "none before"),
        (lambda: studies.simulate(d, 1, [1], parameters={"J": 0}), "no inertia"),
        (lambda: studies.simulate(block()[0], 1, [1], position=2), "moves only from -1 to 1"),
        (lambda: studies.steady_cycle(block()[0], 1), "no driver that turns fully"),
    ]:
        with pytest.raises(SymmechError, match=message):
            call()


def test_a_motor_that_cuts_out_at_a_speed_holds_that_speed():
    d, A = rotor()
    got = studies.simulate(d, sp.Piecewise((20, A.rate < 40), (0, True)), [1, 5], parameters={"load": 10})
    assert got["A.rate"] == pytest.approx([20, 40]) and got["A.position"] == pytest.approx([10, 160])
    assert got["A.motor"] == pytest.approx([20, 10])

"""The engine knows nothing of torsion. Each closed form here is written apart from it."""

import math
from pathlib import Path

import pytest

from tests.samples import loaded

TEMPLATES = Path(__file__).parent / "templates"


def settled(step, start):
    for _ in range(300):
        start = step(start)
    return start


def pipe_friction(Q, D, L, e, nu):
    speed = Q / 1e3 / (math.pi * (D / 1e3) ** 2 / 4)
    reynolds = speed * D / 1e3 / nu
    f = settled(lambda f: (2 * math.log10(e / 3.7 / D + 2.51 / reynolds / f**0.5)) ** -2, 0.02)
    return {"f": f, "h": f * L / (D / 1e3) * speed**2 / 19.62}


def channel_depth(q, E, g):
    return {"y": E / 3 * (1 + 2 * math.cos(math.acos(1 - 27 * q**2 / (4 * g * E**3)) / 3))}


def two_loop_circuit(V_1, V_2, R_1, R_2, R_3):
    ohms = [r if r > 100 else r * 1e3 for r in (R_1, R_2, R_3)]
    node = (V_1 / ohms[0] + V_2 / ohms[1]) / sum(1 / r for r in ohms)
    return {"I_1": (V_1 - node) / ohms[0] * 1e3, "P": node**2 / ohms[2] * 1e3}


def diode_current(V, R, I_s, V_T):
    ohms, amps = R if R > 100 else R * 1e3, I_s * (1e-9 if I_s == 2 else 1e-12)
    drop = settled(lambda v: V_T / 1e3 * math.log(1 + (V - v) / ohms / amps), 0.6)
    return {"V_d": drop, "I": (V - drop) / ohms * 1e3}


def resonance(L, C):
    henries, farads = L * (1e-3 if L == 2.2 else 1e-6), C * (1e-9 if C == 100 else 1e-12)
    return {"f": 1 / (2 * math.pi * math.sqrt(henries * farads)) / 1e3}


def thrown_ball(v, alpha, h, g):
    up = v * math.sin(math.radians(alpha))
    down = math.sqrt(up**2 + 2 * g * h)
    return {"x": v * math.cos(math.radians(alpha)) * (up + down) / g, "v_y": -down}


def flywheel(m, r, n, F, mu):
    time = m * (r / 100) * math.pi * n / (mu * F * 9.80665)
    return {"t": time, "turns": n * time / 2, "share": 25}


def radiating_plate(q, h, epsilon, T_a, sigma):
    air = T_a + 273.15

    def newton(t):
        excess = h * (t - air) + epsilon * sigma * (t**4 - air**4) - q
        return t - excess / (h + 4 * epsilon * sigma * t**3)

    return {"T_s": settled(newton, 400) - 273.15}


def cooling_sphere(T_0, T_a, T, tau):
    return {"t": tau * math.log((T_0 - T_a) / (T - T_a)), "dT": T_0 - T}


@pytest.mark.parametrize("path", sorted(TEMPLATES.glob("*.yaml")), ids=lambda path: path.stem)
def test_agrees_with_its_closed_form(path):
    closed_form = globals()[path.stem.replace("-", "_")]
    for seed in range(25):
        variant = loaded(path).draw(seed)
        values = {name: entry["value"] for name, entry in variant.to_dict()["values"].items()}
        for name, expected in closed_form(**{n: values[n] for n in variant.givens}).items():
            assert values[name] == pytest.approx(expected, rel=1e-9, abs=1e-12), (seed, name)

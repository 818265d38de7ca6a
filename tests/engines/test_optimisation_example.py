"""The passenger-ship example against equations 5.1 to 5.12 of Yuzui (2017), on its stand-in inputs."""

from dataclasses import replace

import numpy as np
import pytest

from hazid_desktop.engines.fleets.results import Quantity, simulate
from hazid_desktop.engines.optimisation.keeping import keep_as_option
from hazid_desktop.engines.optimisation.running import optimise, store_outcome
from hazid_desktop.exchange.examples import build_example
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.fleets.records import Simulation
from hazid_desktop.study.optimisation.edits import parameter_named
from hazid_desktop.study.optimisation.records import Optimisation, Run, Variable

N = np.arange(13, 10_000)
MSC_98 = np.select(
    [N < 400, N <= 1350, N <= 6000],
    [0.722, N / 7580 + 0.66923, 0.0369 * np.log(N + 89.048) + 0.579],
    1 - (852.5 + 0.03875 * N) / (N + 5000),
)


def fraction(a, b, c):
    assert all(x == int(x) for x in (a, b, c))
    assert 1 <= a <= 32 and max(abs(b), abs(c)) <= 9998
    return 1 - c / (a * N + b)


def logarithm(d, e, f):
    assert 0.01 <= d <= 10 and e in range(-12, 10_000) and abs(f) <= 1
    return d * np.log(N + e) + f


@pytest.mark.parametrize(
    ("name", "form", "published", "effort"),
    [
        ("Cruise ships: fraction form", fraction, (5, 8803, 2264), 150),
        ("Cruise ships: logarithm form", logarithm, (0.044, 105, 0.552), 150),
        ("RoPax ships: fraction form", fraction, (6, 9885, 2743), 600),
        ("RoPax ships: logarithm form", logarithm, (0.073, 262, 0.316), 600),
    ],
)
def test_our_optimum_holds_for_every_n_and_is_as_good_as_the_published_one(name, form, published, effort):
    """With less effort and fewer trials than the example's own, to be quick. The benchmark runs those."""
    edit = Edit(study := build_example("passenger-ship-fsa"))
    (optimisation,) = study.where(Optimisation, "name", name)
    simulation = edit.update(study.get(Simulation, optimisation.simulation_id), trials=10_000)
    outcome = optimise(study, replace(optimisation, effort=effort, trials=2000))
    index = form(*outcome.point)
    assert (index <= 1).all() and (index > MSC_98).all() and (np.diff(index) > 0).all()

    store_outcome(edit, outcome)
    kept = keep_as_option(edit, study.only(Run))
    ours = simulate(study, replace(simulation, option_id=kept.id)).spreads[Quantity.GCAF].median
    for variable, value in zip(study.children(optimisation, Variable), published, strict=True):
        edit.update(parameter_named(study, variable.parameter), value=str(value))
    assert ours == pytest.approx(outcome.run.objective, rel=1e-9)
    assert ours <= simulate(study, simulation).spreads[Quantity.GCAF].median

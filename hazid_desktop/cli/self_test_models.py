"""Reference values for methods that need a small study of their own, whose answer has a closed form."""

import math
from collections.abc import Iterator

from hazid_desktop.cli.self_test_checks import Check, within
from hazid_desktop.engines.fleets import results as fleet_results
from hazid_desktop.engines.following import follow
from hazid_desktop.engines.parts.sums import count_frequency
from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.exchange.examples.event_trees import add_event_trees
from hazid_desktop.exchange.examples.parts import add_parts
from hazid_desktop.exchange.leak_library import data_set
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.records import EndState
from hazid_desktop.study.fleets import edits as fleets
from hazid_desktop.study.fleets.records import ShipRow
from hazid_desktop.study.language import tr
from hazid_desktop.study.options import edits as options
from hazid_desktop.study.parameters import add_parameter
from hazid_desktop.study.parts.records import PartsCount
from hazid_desktop.study.societal.edits import set_loss


def parts() -> Iterator[Check]:
    edit, quantities = Edit(new_study()), {"pipe": 48, "valve": 8}
    lines = [{"source": "h2_gas", "component": name, "quantity": number} for name, number in quantities.items()]
    add_parts(edit, {"parts_count": [{"name": "Plant", "lines": lines}]})
    follow(edit)
    entries = data_set("h2_gas").entries
    expected = sum(quantities.get(each.component, 0) * each.median * math.exp(each.sigma**2 / 2) for each in entries)
    found = count_frequency(edit.study, edit.study.only(PartsCount).id, None)
    yield within("Σ n·exp(μ + σ²/2); HyRAM+, n = 48, 8", expected, found.mean, expected * 1e-5)


def fleet() -> Iterator[Check]:
    """PLL = f·p·N/10 with f lognormal. The option halves p, so GCAF is lognormal too."""
    edit = Edit(new_study())
    for name, value in (("N", "500"), ("f", "lognormal_mu_sigma(ln(0.01), 0.5)"), ("p", "0.2")):
        add_parameter(edit, name, value)
    headings = [{"name": "Sinks", "outcomes": {"Yes": "p", "No": "1 - p"}}]
    tree = {"name": "Collision", "frequency": "f", "unit": "per year", "headings": headings}
    add_event_trees(edit, {"event_tree": [tree | {"paths": [["Yes", "Sunk"], ["No", "Afloat"]]}]})
    set_loss(edit, edit.study.where(EndState, "name", "Sunk")[0], "N / 10")
    option = edit.update(options.add_option(edit, "Bulkhead"), initial_cost="6e5", life="30")
    options.set_change(edit, option, options.target_named(edit.study, "p"), "p / 2")
    fleets.set_parameter(edit, ships := fleets.add_fleet(edit), "N")
    fleets.add_ships(edit, ships, [ShipRow(100, 1)])
    result = fleet_results.simulate(edit.study, edit.update(fleets.add_simulation(edit), trials=100_000))
    gcaf = result.spreads[fleet_results.Quantity.GCAF]
    yield within(f"{tr('Median')}; GCAF = 6e5 / (30·f), ln f ~ N(ln 0.01, 0.5²)", 2e6, gcaf.median, 2e4)
    yield within("P(GCAF > 3e6)", math.erfc(math.log(1.5) / 0.5 / math.sqrt(2)) / 2, gcaf.above, 0.005)

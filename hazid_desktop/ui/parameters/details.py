"""Beside the parameters: the distribution of the one at the cursor, as fields and as a plot."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from PySide6.QtWidgets import QGridLayout, QPushButton, QWidget

from hazid_desktop.engines.parameters import point_values
from hazid_desktop.engines.revisions.naming import Side
from hazid_desktop.engines.yielding import evidence_of
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.expressions.distribution_table import distributions, read_distribution
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import LeakYield
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.parts.records import CountYield, PartRate
from hazid_desktop.study.record import Record
from hazid_desktop.ui.parameters.fields import centre_of, listed_values, starting_text
from hazid_desktop.ui.parameters.spread import Spread, is_uncertain, spread_of
from hazid_desktop.ui.theme import scaled
from hazid_desktop.ui.uncertainty.version import results_version
from hazid_desktop.ui.widgets.calculation import Calculation
from hazid_desktop.ui.widgets.expression_help import STAND_IN_MARK, as_expression
from hazid_desktop.ui.widgets.form import Choice, FormField
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.typing import Entry
from hazid_desktop.ui.workspace import Workspace


class ParameterDetails(Panel):
    def __init__(self, workspace: Workspace, current: Callable[[], Parameter | None]) -> None:
        super().__init__()
        self._workspace, self._study, self._current = workspace, workspace.study, current
        self._centres: dict[int, str] = {}
        """So that the number survives a way through distributions that have no field for it."""
        self._plotted: int | None = None
        self.spread: Calculation[Spread] = Calculation(self)
        self.spread.changed.connect(self._show_spread)
        self._title, self.fault = Label(bold=True), Label(tone="error")
        self.evidence, self.note = Label(tone="muted"), Label(tone="muted", size=0.92)
        self.evidence_button = QPushButton(tr("Go to its evidence"))
        self.evidence_button.clicked.connect(self.go_to_evidence)
        self.kind = Choice(tr("Distribution"))
        self.kind.activated.connect(self._choose)
        most = max(len(distribution.fields) for distribution in distributions())
        self.arguments = [FormField(workspace, "", partial(self._argument, at)) for at in range(most)]
        self.plot, self._summary = Plot(), QWidget()
        self.plot.setFixedHeight(scaled(160))
        self.figures = [Label(bold=True, wrap=False) for _ in range(4)]
        grid = QGridLayout(self._summary)
        grid.setContentsMargins(0, 0, 0, 0)
        for at, title in enumerate((tr("Mean"), tr("Median"), tr("5%"), tr("95%"))):
            grid.addWidget(Label(title, "muted", size=0.92, wrap=False), at // 2, at % 2 * 2)
            grid.addWidget(self.figures[at], at // 2, at % 2 * 2 + 1)
            self.figures[at].setAccessibleName(title)
        self.setFocusProxy(self.kind)
        self.fill(
            self._title,
            self.evidence,
            self.evidence_button,
            self.kind,
            *self.arguments,
            self.fault,
            self.plot,
            self._summary,
            self.note,
        )

    def refresh(self) -> None:
        study, parameter, evidence = self._study, self._parameter(), self.its_evidence()
        self._title.say(parameter.name if parameter else "")
        message = tr(
            "It follows its evidence: {evidence}. Typing over its expression ends the link.",
            evidence=self._name(evidence) if evidence else "",
        )
        self.evidence.say(message if evidence else "")
        self.evidence_button.setVisible(evidence is not None)
        found = read_distribution(parameter.value) if parameter else None
        options: list[tuple[str, object]] = [(each.label, each) for each in distributions()]
        self.kind.offer([(tr("Number or formula"), None), *options], found and found[0])
        self.kind.setVisible(parameter is not None and evidence is None)
        self.setFocusProxy(self.evidence_button if evidence else self.kind)
        labels = [label for label, _ in found[0].fields] if found else [tr("Expression")]
        for field, label in zip(self.arguments, labels, strict=False):
            field.set_label(label)
        for field in self.arguments:
            field.refresh()
        blank = [label for label, text in zip(labels, found[1], strict=True) if not text] if found else []
        fault = point_values(study).faults.get(parameter.name, "") if parameter and parameter.value else ""
        if parameter and evidence and not parameter.value:
            fault = tr("It has no value until its evidence is mended.")
        self.fault.say(tr("Fill in “{field}”.", field=blank[0]) if blank else fault)
        if parameter is None or parameter.id != self._plotted or not (fault or is_uncertain(study, parameter)):
            self.spread.forget()
        self._plotted = parameter.id if parameter else None
        if parameter and not fault and is_uncertain(study, parameter):
            snapshot = study.snapshot()
            self.spread.ask((parameter.id, results_version(study)), lambda _report: spread_of(snapshot, parameter))
        self._show_spread()

    def its_evidence(self) -> Record | None:
        return evidence_of(self._study, parameter) if (parameter := self._parameter()) else None

    def go_to_evidence(self) -> None:
        self._workspace.reveal_requested.emit(self.its_evidence())

    def _name(self, evidence: Record) -> str:
        """A record that only links a parameter to a result has no name that a user knows, so its page is named."""
        if isinstance(evidence, PartRate | CountYield):
            return tr("Parts count")
        return tr("Leak frequency") if isinstance(evidence, LeakYield) else Side(self._study).place(evidence)

    def _parameter(self) -> Parameter | None:
        return self._study.find(Parameter, row.id) if (row := self._current()) else None

    def _show_spread(self) -> None:
        spread, parameter, values = self.spread.value, self._parameter(), point_values(self._study)
        self.plot.setVisible(spread is not None)
        self._summary.setVisible(spread is not None)
        if parameter is None:
            self.note.say(tr("Choose a parameter to give it a distribution."))
        elif spread is None:
            is_certain = parameter.name not in values.faults and self.spread.share is None
            certain = tr("It is taken as certain. Choose a distribution to say how well it is known.")
            self.note.say(self.spread.error or (certain if is_certain and not self.its_evidence() else ""))
        else:
            is_fresh = self.spread.is_fresh and parameter.name not in values.faults
            if spread.chart.series is not self.plot.chart.series:
                self.plot.show_chart(replace(spread.chart, shows_title=False, note=""))
            self.plot.set_stale(not is_fresh)
            mark = STAND_IN_MARK if values.stand_ins.get(parameter.name) else ""
            for label, figure in zip(self.figures, spread.figures, strict=True):
                label.say(self._workspace.number(figure) + mark, "ink" if is_fresh else "muted")
            self.note.say(spread.chart.note)

    def _argument(self, at: int) -> Entry | None:
        if (parameter := self._parameter()) is None or self.its_evidence():
            return None
        distribution, texts = read_distribution(parameter.value) or (None, [parameter.value])
        if at >= len(texts):
            return None

        def apply(edit: Edit, text: str) -> None:
            if distribution:
                text = listed_values(text) if distribution.is_list else text
                text = distribution.written([*texts[:at], text, *texts[at + 1 :]])
            edit.update(parameter, value=text)

        # The fault is said once, under all the fields.
        return replace(as_expression(self._workspace, Entry(texts[at], tr("Edit parameter"), apply)), hint=None)

    def _choose(self, index: int) -> None:
        self._workspace.attempt(partial(self._set_distribution, index))
        self.refresh()  # A choice that was refused goes back.

    def _set_distribution(self, index: int) -> None:
        if (parameter := self._parameter()) is None:
            return
        chosen, found = (None, *distributions())[index], read_distribution(parameter.value)
        if chosen == (found and found[0]):
            return
        centre = centre_of(parameter.value, float(point_values(self._study).by_name[parameter.name]))
        self._centres[parameter.id] = centre = centre or self._centres.get(parameter.id, "")
        text = starting_text(chosen, centre, parameter.value)
        self._workspace.edit(tr("Change distribution"), lambda edit: edit.update(parameter, value=text))

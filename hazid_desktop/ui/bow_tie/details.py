"""Beside the bow-tie: the wording and the number of what is at the cursor."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox

from hazid_desktop.engines.bow_ties.checks import lost_link
from hazid_desktop.engines.likelihoods import likelihood_note
from hazid_desktop.study.bow_ties.lines import trees_of
from hazid_desktop.study.bow_ties.numbers import number_of, parameter_of
from hazid_desktop.study.bow_ties.records import Barrier, DegradationFactor
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.parameters import Parameter
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, SafeguardUse
from hazid_desktop.ui.bow_tie.editing import EditableBowTie
from hazid_desktop.ui.widgets.form import FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.typing import Entry


class BowTieDetails(Panel):
    def __init__(self, canvas: EditableBowTie) -> None:
        super().__init__()
        self._canvas = canvas
        self._fields: list[FormField] = []
        self._title, self._figure, self._fault = Label(bold=True), Label(size=1.15, bold=True), Label(tone="error")
        self._origin, self._help = Label(tone="muted", size=0.92), Label(tone="muted", size=0.92)
        self.stand_in = QCheckBox(tr("Stand-in value"))
        self.stand_in.clicked.connect(self._set_stand_in)
        wording = self._field(tr("Wording"), canvas.text_entry)
        control = self._field(tr("Control"), lambda: record_entry(self._factor(), "control", tr("Edit control")))
        self.number = self._field(tr("Frequency per year"), canvas.number_entry)
        source = self._field(tr("Source"), lambda: record_entry(self._parameter(), "source", tr("Edit source")))
        numbers = (self.number, self._figure, self._fault, source, self.stand_in, self._origin)
        self.fill(self._title, wording, control, *numbers, self._help)

    def refresh(self) -> None:
        canvas, parameter = self._canvas, self._parameter()
        record, subject, drawing = canvas.record, canvas.numbered, canvas.bow_tie
        found = drawing.readings.get(record.id) if drawing and record else None
        number = number_of(canvas.study, subject) if subject else None
        title, help_text = self._words()
        self._title.say(title)
        self._help.say(help_text)
        self.number.set_label(tr("Frequency per year") if isinstance(record, Cause) else tr("Probability of failing"))
        self._figure.say(drawing.figure(canvas.box) if drawing and canvas.box and (number or not subject) else "")
        self._fault.say((lost_link(canvas.study, number) if number else "") or (found.fault if found else ""))
        note = likelihood_note(canvas.study, record.id) if isinstance(record, Consequence) else ""
        likelihood = tr("Likelihood: {computed}", computed=note) if note else ""
        self._origin.say(tr("Parameter: {name}", name=parameter.name) if parameter else likelihood)
        self.stand_in.setVisible(parameter is not None)
        self.stand_in.setChecked(bool(parameter and parameter.stand_in))
        for field in self._fields:
            field.refresh()

    def _words(self) -> tuple[str, str]:
        canvas = self._canvas
        record, safeguard = canvas.record, canvas.safeguard
        match record:
            case Hazard() if trees_of(canvas.study, record):
                return tr("Top event"), tr("Its frequency comes from the fault tree.")
            case Hazard():
                return tr("Top event"), tr("Put the safeguards on their lines, give the numbers, and make the trees.")
            case Cause():
                return tr("Cause"), tr("It leads to the top event when every barrier on its line fails.")
            case Consequence():
                return tr("Consequence"), tr("It follows the top event when every barrier on its line fails.")
            case DegradationFactor():
                return tr("Degradation factor"), tr("It shows wherever the safeguard is used, and is not quantified.")
            case Barrier() if safeguard:
                count = len({use.hazard_id for use in canvas.study.children(safeguard, SafeguardUse)})
                return tr("Preventive barrier") if record.cause_id else tr("Mitigating barrier"), plural(
                    count,
                    "Its wording and number hold on every line that it stands on.",
                    "Its wording and number hold in all {n} hazards that share it.",
                )
            case SafeguardUse():
                return tr("Safeguard"), tr("Drag it to a line, or press Alt+Left or Alt+Right.")
        return "", ""

    def _factor(self) -> DegradationFactor | None:
        return record if isinstance(record := self._canvas.record, DegradationFactor) else None

    def _parameter(self) -> Parameter | None:
        return parameter_of(self._canvas.study, subject) if (subject := self._canvas.numbered) else None

    def _set_stand_in(self, is_on: bool) -> None:
        workspace = self._canvas.workspace
        if parameter := self._parameter():
            step = tr("Mark stand-in")
            workspace.attempt(lambda: workspace.edit(step, lambda edit: edit.update(parameter, stand_in=is_on)))
        self.refresh()

    def _field(self, label: str, source: Callable[[], Entry | None]) -> FormField:
        self._fields.append(FormField(self._canvas.workspace, label, source))
        return self._fields[-1]

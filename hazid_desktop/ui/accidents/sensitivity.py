"""The sensitivity cases, over their plot."""

from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from hazid_desktop.engines.accidents.sensitivity import Medians, counted_components, medians, variants
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.edits import model_of
from hazid_desktop.ui.accidents.charts import sensitivity_chart
from hazid_desktop.ui.accidents.tables import case_table
from hazid_desktop.ui.widgets.calculation import Calculation, CalculationStrip, Report
from hazid_desktop.ui.widgets.chart import Chart
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.pictures import Picture
from hazid_desktop.ui.widgets.plot import Plot
from hazid_desktop.ui.widgets.table import RecordTable
from hazid_desktop.ui.workspace import Workspace


class Sensitivity(QWidget):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__()
        self._study = workspace.study
        self.table, self.plot = RecordTable(workspace, case_table(workspace.study)), Plot()
        self.component = Choice(tr("Component to plot"))
        self.fits: Calculation[list[Medians]] = Calculation(self)
        self.strip = CalculationStrip([self.fits], tr("Fitting the cases…"))
        chooser, top, column = QVBoxLayout(), QHBoxLayout(), QVBoxLayout(self)
        chooser.setContentsMargins(12, 6, 12, 6)
        chooser.addStretch(1)
        chooser.addWidget(Label(tr("Component to plot"), "muted", size=0.92, wrap=False))
        chooser.addSpacing(2)
        chooser.addWidget(self.component)
        top.addWidget(self.table, 1)
        top.addLayout(chooser)
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(top, 3)
        column.addWidget(self.strip)
        column.addWidget(self.plot, 5)
        self.component.activated.connect(lambda: self.refresh())
        self.fits.changed.connect(lambda: self.refresh() if self.isVisible() else None)

    def refresh(self) -> None:
        self.table.refresh()
        components = {one.id: one for one in counted_components(self._study)}
        self.component.offer([(one.name, key) for key, one in components.items()], self.component.value)
        component = next((one for key, one in components.items() if key == self.component.value), None)
        if component is None:
            self.fits.forget()
            self.plot.show_chart(Chart(note=tr("No record is counted yet.")))
            return
        cases, model = variants(self._study, component), model_of(self._study)

        def fit(report: Report) -> list[Medians]:
            found = []
            for at, case in enumerate(cases):
                report(at / len(cases))
                found.append(medians(case, model))
            return found

        self.fits.ask((cases, model), fit)
        fits = self.fits.value if self.fits.is_fresh else None
        self.plot.show_chart(sensitivity_chart(component.name, cases, fits or ()))

    def picture(self) -> Picture:
        if not self.fits.is_fresh:
            raise InputError(tr("The cases are not fitted yet. Wait, or calculate again."))
        return self.plot.picture()

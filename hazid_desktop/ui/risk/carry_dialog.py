"""Asks what becomes of existing ratings when the matrix is replaced."""

from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QVBoxLayout, QWidget

from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.risk.edits import MatrixTemplate, ratings_in
from hazid_desktop.study.risk.matrix import risk_matrix
from hazid_desktop.study.risk.records import Axis, Level
from hazid_desktop.study.study import Study
from hazid_desktop.ui.widgets.form import Choice
from hazid_desktop.ui.widgets.labels import Label


class CarryDialog(QDialog):
    """Nothing is carried by default: a 3 on one matrix is not a 3 on another."""

    def __init__(self, parent: QWidget, study: Study, template: MatrixTemplate) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Carry the ratings over"))
        self.choices: dict[int, Choice] = {}
        rows = QGridLayout()
        for axis, offered in ((Axis.LIKELIHOOD, template.likelihoods), (Axis.SEVERITY, template.severities)):
            for level in risk_matrix(study).axis(axis):
                if count := len(ratings_in(study, level)):
                    name = f"{axis.label} {_name(level)}"
                    choice = self.choices[level.id] = Choice(name)
                    choice.setMinimumContentsLength(22)
                    choice.offer([(tr("Rate again"), None), *((_name(new), new.code) for new in offered)], None)
                    counted = Label(plural(count, "{n} rating", "{n} ratings"), "muted", wrap=False)
                    for place, widget in enumerate((Label(name, wrap=False), counted, choice)):
                        rows.addWidget(widget, len(self.choices), place)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Ok | QDialogButtonBox.StandardButton.Cancel)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        column = QVBoxLayout(self)
        text = tr(
            "Say which class of “{matrix}” each class in use becomes. Ratings left at “Rate again” keep what they "
            "said, and count as unrated until you do.",
            matrix=template.info.name,
        )
        column.addWidget(Label(text))
        column.addLayout(rows)
        column.addWidget(buttons)

    @property
    def carried(self) -> dict[int, str]:
        return {key: str(choice.value) for key, choice in self.choices.items() if choice.value is not None}


def _name(level: Level) -> str:
    return f"{level.code} {level.label}".strip()

"""The tables of a fit's results and of its convergence."""

from collections.abc import Callable
from functools import partial

from hazid_desktop.engines.leaks.chain import Fitted, figure_titles
from hazid_desktop.engines.leaks.following import yield_of, yield_parameter
from hazid_desktop.engines.leaks.model import quantity_names
from hazid_desktop.engines.yielding import parameter_name
from hazid_desktop.study.language import tr
from hazid_desktop.study.leaks.records import FLAS, size_names
from hazid_desktop.study.numbers import exact_number, format_number
from hazid_desktop.ui.widgets.expression_help import result_column
from hazid_desktop.ui.widgets.table_model import TableColumn, TableSpec
from hazid_desktop.ui.workspace import Workspace

Row = tuple[Fitted, int]
"""With the index of a size, or of a quantity."""


def result_table(
    workspace: Workspace, shown: Callable[[], Fitted | None], is_last: Callable[[], bool]
) -> TableSpec[Row]:
    def figure(key: str, title: str) -> TableColumn[Row]:
        def value(row: Row) -> float:
            return float(getattr(row[0].figures(row[1]), key))

        return result_column(workspace, title, value, lambda row: row[0].stand_in, lambda row: row[0].fault(row[1]))

    def parameter(row: Row) -> str:
        link = yield_of(workspace.study, row[0].component, row[1])
        return parameter_name(workspace.study, link) if link else ""

    columns: list[TableColumn[Row]] = [
        TableColumn(tr("Size"), 90, lambda row: size_names()[row[1]]),
        TableColumn(tr("FLA"), 64, lambda row: exact_number(FLAS[row[1]]), is_number=True),
        *(figure(key, title) for key, title in figure_titles().items()),
    ]
    yields = TableColumn[Row](
        tr("Parameter"), 200, parameter, lambda edit, row, name: yield_parameter(edit, row[0].component, row[1], name)
    )
    return TableSpec(
        tr("leak frequency"),
        lambda: [(result, size) for size in range(len(FLAS))] if (result := shown()) else [],
        lambda: [*columns, yields if is_last() else TableColumn("", 200, lambda row: "")],
        key=lambda row: row[1],
    )


def convergence_table(shown: Callable[[], Fitted | None]) -> TableSpec[Row]:
    def text(field: str, write: Callable[[float], str], row: Row) -> str:
        return write(getattr(row[0].fit.quantities[row[1]], field)) if row[0].fit else ""

    def fault(row: Row) -> str:
        return "" if row[0].fit and row[0].fit.quantities[row[1]].converged else row[0].fault()

    numbers: tuple[tuple[str, str, Callable[[float], str]], ...] = (
        (tr("Mean"), "mean", format_number),
        (tr("Standard deviation"), "sd", format_number),
        (tr("R-hat"), "r_hat", "{:.3f}".format),
        (tr("Effective draws"), "effective_draws", lambda draws: f"{int(draws):,}"),
    )
    columns: list[TableColumn[Row]] = [
        TableColumn(tr("Quantity"), 200, lambda row: quantity_names()[row[1]]),
        *(TableColumn[Row](title, 120, partial(text, field, write), is_number=True) for title, field, write in numbers),
        TableColumn(tr("Converged"), 160, lambda row: tr("No") if fault(row) else tr("Yes"), fault=fault),
    ]
    return TableSpec(
        tr("quantity"),
        lambda: (
            [(result, at) for at in range(len(result.fit.quantities))] if (result := shown()) and result.fit else []
        ),
        lambda: columns,
        key=lambda row: row[1],
    )

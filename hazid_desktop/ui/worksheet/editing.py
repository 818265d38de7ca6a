"""What the keys and commands do to the cell under the cursor."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QKeyEvent

from hazid_desktop.study.bow_ties.records import BowTieTrees
from hazid_desktop.study.edit import Edit, clean_text
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.language import excerpt, plural, tr
from hazid_desktop.study.risk.matrix import Risk, risk_matrix
from hazid_desktop.study.risk.ratings import parse_rating, rate
from hazid_desktop.study.worksheet import paste, structure
from hazid_desktop.study.worksheet.cells import LIST_TEXTS, set_cell
from hazid_desktop.study.worksheet.columns import Column, Content
from hazid_desktop.study.worksheet.grid import Cell, block_of, cell_text, items, part_at, rating_at, shared, uses_of
from hazid_desktop.study.worksheet.paste import Line
from hazid_desktop.study.worksheet.records import (
    ITEM_KINDS,
    ActionUse,
    Cause,
    Consequence,
    Hazard,
    Node,
    Part,
    SafeguardUse,
    Topic,
)
from hazid_desktop.study.worksheet.search import suggestions
from hazid_desktop.ui.risk.rating_popup import RatingPopup
from hazid_desktop.ui.widgets.cell_editor import CellEditor
from hazid_desktop.ui.widgets.clipboard import clipboard_text, copy_table, pasted_table
from hazid_desktop.ui.widgets.typing import ENTER_KEYS, TAB_KEYS, Entry
from hazid_desktop.ui.worksheet.cursor import Spot
from hazid_desktop.ui.worksheet.view import SheetView
from hazid_desktop.ui.workspace import Workspace

_TEXT_OF = {Node: Content.NODE, Topic: Content.GUIDEWORD, Hazard: Content.HAZARD}


def noun(kind: type[Part]) -> str:
    return {
        Node: tr("node"),
        Topic: tr("guideword"),
        Hazard: tr("hazard"),
        Cause: tr("cause"),
        Consequence: tr("consequence"),
        SafeguardUse: tr("safeguard"),
        ActionUse: tr("action"),
    }[kind]


class EditableSheet(SheetView):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace.study)
        self.workspace, self.study = workspace, workspace.study
        self._cut: tuple[str, list[Part]] | None = None
        self.editor = CellEditor(workspace, self, self._entry, self.show_cursor, self._key)
        self.editor.advanced.connect(self._advance)
        self.activated.connect(self._activate)
        self.verticalScrollBar().sliderPressed.connect(workspace.finish_typing)
        self.horizontalScrollBar().sliderPressed.connect(workspace.finish_typing)

    def finish_typing(self) -> bool:
        return self.workspace.finish_typing()

    def add(self, kind: type[Part]) -> None:
        """Another `kind` after the current one. An item of a list gets a blank line, and exists once typed."""
        sheet, block = self.sheet, self.sheet.cell.block
        if kind in ITEM_KINDS:
            columns = [at for at, c in enumerate(sheet.columns) if c.content.kind is kind and c.content in LIST_TEXTS]
            if not columns:
                raise InputError(tr("That column is hidden. Show it under Worksheet columns."))
            is_here = sheet.cell.column.content.kind is kind
            row = sheet.at.row + (not sheet.at.is_new) if is_here else len(items(self.study, block, kind))
            sheet.go(Spot(sheet.at.block, row, columns[0], is_new=True))
            self.restyle()
            self._arrive(None)
            return
        self._require_rows()

        def add(edit: Edit) -> Part:
            if kind is Node:
                return structure.add_node(edit, block.node)
            if kind is Topic:
                return structure.add_topic(edit, structure.node_of(edit, block), block.topic)
            return structure.add_hazard(edit, structure.topic_of(edit, block), block.hazard)

        self._arrive(self.workspace.edit(tr("Add {noun}", noun=noun(kind)), add), _TEXT_OF[kind])

    def add_sibling(self) -> None:
        self.add(self.sheet.cell.column.content.kind)

    def duplicate(self) -> None:
        self._change(tr("Duplicate {noun}"), structure.duplicate)

    def move_by(self, step: int) -> None:
        def move(edit: Edit, part: Part) -> Part:
            structure.move(edit, part, step)
            return part

        self._change(tr("Move {noun}"), move)

    def is_shared(self) -> bool:
        return self._sharers() > 1

    def unshare(self) -> None:
        if isinstance(use := self.sheet.part, SafeguardUse | ActionUse):
            self._change(tr("Unshare {noun}"), lambda edit, _part: structure.unshare(edit, use))

    def remove(self) -> None:
        """Deletes what the cursor's column shows in each selected row, with all that is under it."""
        column = self.sheet.cell.column
        parts = self._parts_in(self.sheet.selected()[0], column)
        if not parts:
            return
        first, what = parts[0], noun(column.content.kind)
        name = excerpt(cell_text(self.study, column, first)) if len(parts) == 1 else f"× {len(parts)}"
        under = sum(len(structure.hazards_under(self.study, p)) for p in parts if isinstance(p, Node | Topic))
        linked = self.study.count(BowTieTrees)
        with self.workspace.document.edit(tr("Delete {noun}", noun=what)) as edit:
            for part in parts:
                structure.delete(edit, part)
        lost = plural(under, ", with {n} hazard", ", with {n} hazards") if under else ""
        said = tr("Deleted {noun} “{name}”{lost}. Undo brings it back.", noun=what, name=name, lost=lost)
        if count := linked - self.study.count(BowTieTrees):
            said += " " + plural(
                count, "The trees of {n} bow-tie stay, unlinked.", "The trees of {n} bow-ties stay, unlinked."
            )
        self.workspace.said.emit(said)
        self._arrive(None)

    def copy(self) -> None:
        self._cut = None
        copy_table(paste.copy(self.study, *self.sheet.selected()))

    def delete(self) -> None:
        self.workspace.edit(tr("Clear cells"), lambda edit: paste.clear(edit, *self.sheet.selected()))
        self._arrive(None)

    def cut(self) -> None:
        """Marks hazards, or what one column shows, for Paste to move whole: with numbers, ratings and owners."""
        self.copy()
        lines, columns = self.sheet.selected()
        naming = [column for column in columns if column.content in (*_TEXT_OF.values(), *LIST_TEXTS)]
        naming = [column for column in naming if column.content is Content.HAZARD] or naming
        if len(naming) != 1:
            self.delete()
            return
        self._cut = clipboard_text(), self._parts_in(lines, naming[0])
        self.workspace.said.emit(tr("Go to the new place and paste. Until then nothing moves."))

    def paste(self) -> None:
        self._require_rows()
        if self._cut and self._cut[0] == clipboard_text():
            self._move_here(self._cut[1])
            return
        sheet, table = self.sheet, [[clean_text(text) for text in row] for row in pasted_table()]
        first, last, places = sheet.selection()
        is_single = sheet.at == sheet.anchor
        start = sheet.cell if is_single else sheet.cell_at(Spot(*first, places.start))
        if len(table) == len(table[0]) == 1 and not is_single:
            self.workspace.edit(tr("Paste"), lambda edit: self._fill(edit, table))
            return
        width = max(map(len, table))
        columns = sheet.columns[places.start :]
        down: list[Line] | None = None
        if (not is_single and first[0] != last[0]) or not any(c.content in LIST_TEXTS for c in columns[:width]):
            reach = range(places.start, min(places.start + width, len(sheet.columns)))
            top = (sheet.at.block, sheet.at.row) if is_single else first
            down = sheet.lines(top, (min(top[0] + len(table), len(sheet.blocks) - 1), 10**9), reach)
        block = self.workspace.edit(tr("Paste"), lambda edit: paste.paste(edit, table, start, columns, down))
        sheet.go(Spot(sheet.place_of(block.key, sheet.at.block), sheet.at.row, sheet.at.column))
        self.show_cursor()

    def select_all(self) -> None:
        self.sheet.go(Spot(len(self.sheet.blocks), 10**9, len(self.sheet.columns)))
        self.sheet.go(Spot(), extend=True)
        self.viewport().update()

    def can_rate(self) -> bool:
        return self.sheet.cell.column.content is Content.RATING and self.sheet.part is not None

    def open_matrix(self) -> None:
        column, consequence = self.sheet.cell.column, self.sheet.part
        stage, category_id = column.stage, column.category_id
        if not (consequence and stage and category_id):
            return

        def choose(risk: Risk | None) -> None:
            classes = (risk.likelihood, risk.severity) if risk else (None, None)
            self.workspace.edit(
                tr("Rate consequence"), lambda edit: rate(edit, consequence, stage, category_id, classes)
            )

        current = risk_matrix(self.study).risk(rating_at(self.study, column, consequence))
        popup = RatingPopup(self, self.study, column, current)
        popup.chosen.connect(lambda risk: self.workspace.attempt(lambda: choose(risk)))
        area = self.show_cursor()
        popup.open_beside(area.translated(self.viewport().mapToGlobal(area.topLeft()) - area.topLeft()))

    def _move_here(self, cut: list[Part]) -> None:
        parts = [part for earlier in cut if (part := self.study.find(type(earlier), earlier.id))]
        if not parts:
            raise InputError(tr("What was cut is no longer in the worksheet."))
        cell = self.sheet.cell
        row = cell.row + (not cell.is_new) if cell.column.content.kind is type(parts[0]) else 10**9
        with self.workspace.document.edit(tr("Move {noun}", noun=noun(type(parts[0])))) as edit:
            block = cell.block
            for at, part in enumerate(parts):
                structure.move_to(edit, part, block, row + at)
                block = block_of(self.study, part)
        self._arrive(parts[0])

    def _parts_in(self, lines: list[Line], column: Column) -> list[Part]:
        return list(dict.fromkeys(filter(None, (part_at(self.study, Cell(b, column, row)) for b, row in lines))))

    def _fill(self, edit: Edit, one_cell: list[list[str]]) -> None:
        """Pastes one cell over every selected cell that holds something."""
        lines, columns = self.sheet.selected()
        for cell in (Cell(block, column, row) for block, row in lines for column in columns):
            if part_at(self.study, cell) and cell.column.content is not Content.NUMBER:
                paste.paste(edit, one_cell, cell, [cell.column], [(cell.block, cell.row)])

    def _change(self, step: str, change: Callable[[Edit, Part], Part]) -> None:
        if part := self.sheet.part:
            self._arrive(self.workspace.edit(step.format(noun=noun(type(part))), lambda edit: change(edit, part)))

    def _arrive(self, part: Part | None, content: Content | None = None) -> None:
        if part:
            self.sheet.go_to(part, content)
        self.setFocus()
        self.show_cursor()

    def _require_rows(self) -> None:
        if self.sheet.is_filtered_out:
            raise InputError(tr("No hazard passes the filter. Clear the filter first."))

    def _sharers(self) -> int:
        use = self.sheet.part
        return len(uses_of(self.study, shared(self.study, use))) if isinstance(use, SafeguardUse | ActionUse) else 0

    def _entry(self) -> Entry | None:
        if self.sheet.is_filtered_out:
            return None
        self.sheet.go(self.sheet.at)
        cell, part, sharers = self.sheet.cell, self.sheet.part, self._sharers()
        is_rating = cell.column.content is Content.RATING
        what = noun(cell.column.content.kind)
        step = tr("Rate {noun}") if is_rating else tr("Edit {noun}") if part else tr("Add {noun}")

        return Entry(
            cell_text(self.study, cell.column, part),
            step.format(noun=what),
            lambda edit, text: set_cell(edit, cell, text),
            suggest=lambda typed: suggestions(self.study, cell.column, typed, cell.block.topic),
            hint=self._rating_hint if is_rating else self._sharing_hint if sharers > 1 else None,
            done=lambda part: self.sheet.go_to(part, column_id=cell.column.id) if part else None,
        )

    def _sharing_hint(self, typed: str) -> str:
        use = self.sheet.part
        if isinstance(use, SafeguardUse | ActionUse) and self.sheet.cell.column.content in LIST_TEXTS:
            record = shared(self.study, use)
            if typed != record.text and self.study.where(type(record), "text", typed.strip()):
                return tr("This hazard will share that one instead. The others keep theirs.")
        return tr(
            "{n} hazards share this, and all will change. For only this one: Esc, then Ctrl+U.", n=self._sharers()
        )

    def _rating_hint(self, typed: str) -> str:
        matrix = risk_matrix(self.study)
        try:
            likelihood, severity = parse_rating(matrix, typed)
        except InputError:
            likelihood = severity = None
        if likelihood and severity:
            return f"{likelihood.label} × {severity.label} = {matrix.cells[likelihood.id, severity.id].label}"
        example = matrix.likelihoods[len(matrix.likelihoods) // 2].code + matrix.severities[-1].code
        return tr("Type likelihood, then severity, such as {example}.", example=example)

    def _activate(self) -> None:
        if self.can_rate():
            self.open_matrix()
        else:
            self.editor.begin()

    def _key(self, event: QKeyEvent) -> None:
        if event.key() in TAB_KEYS:
            self._advance(event.key())
        elif event.key() in ENTER_KEYS:
            self.sheet.up_or_down(-1 if event.modifiers() & Qt.KeyboardModifier.ShiftModifier else 1)
            self.show_cursor()
        elif event.key() == Qt.Key.Key_Space:
            self._activate()
        else:
            self.navigate(event)

    def _advance(self, key: int) -> None:
        hazard = self.sheet.cell.block.hazard
        if key in ENTER_KEYS:
            self.sheet.next_line()
        elif (
            not self.sheet.tab(1 if key == Qt.Key.Key_Tab else -1) and key == Qt.Key.Key_Tab and hazard and hazard.text
        ):
            self.workspace.attempt(lambda: self.add(Hazard))
        self.show_cursor()

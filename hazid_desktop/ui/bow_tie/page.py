"""The bow-tie page: a hazard's diagram, and the commands that join it to the trees."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QHBoxLayout, QMessageBox, QPushButton, QStackedWidget, QVBoxLayout, QWidget

from hazid_desktop.engines.bow_ties.checks import tree_notes
from hazid_desktop.engines.bow_ties.offers import offers, waiting
from hazid_desktop.engines.bow_ties.trees import make_trees
from hazid_desktop.study.bow_ties.lines import trees_of, unplaced
from hazid_desktop.study.bow_ties.records import Barrier, BowTieTrees
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EventTree
from hazid_desktop.study.fault_trees.records import Event
from hazid_desktop.study.language import plural, tr
from hazid_desktop.study.record import Record, references
from hazid_desktop.study.worksheet import structure
from hazid_desktop.study.worksheet.grid import blocks
from hazid_desktop.study.worksheet.records import Cause, Consequence, Hazard, Safeguard, SafeguardUse
from hazid_desktop.ui.bow_tie.chooser import HazardChooser, hazard_labels
from hazid_desktop.ui.bow_tie.details import BowTieDetails
from hazid_desktop.ui.bow_tie.editing import EditableBowTie
from hazid_desktop.ui.bow_tie.offers_dialog import OffersDialog
from hazid_desktop.ui.commands import Command, Commands
from hazid_desktop.ui.widgets.diagram_view import picture_of
from hazid_desktop.ui.widgets.dialogs import message_box
from hazid_desktop.ui.widgets.labels import Banner
from hazid_desktop.ui.widgets.page import Invitation, Page
from hazid_desktop.ui.widgets.pictures import Picture, picture_commands
from hazid_desktop.ui.widgets.solve_strip import SolveStrip
from hazid_desktop.ui.workspace import Workspace


class BowTiePage(Page):
    def __init__(self, workspace: Workspace) -> None:
        super().__init__(workspace, tr("&Bow-tie"))
        self.canvas, self.chooser, self.banner = EditableBowTie(workspace), HazardChooser(self.study), Banner()
        self.details = self._details = BowTieDetails(self.canvas)
        self.strip = SolveStrip([self.canvas.solved])
        self._review = self.banner.add_button(tr("Review…"))
        self._review.clicked.connect(lambda: workspace.attempt(self.review))
        purpose = tr(
            "A bow-tie shows one hazard of the worksheet with its causes, its consequences and the barriers between "
            "them. From it come a fault tree and an event tree."
        )
        self.invitation = Invitation(purpose, tr("Add a hazard"))
        self.invitation.button.clicked.connect(lambda: workspace.attempt(self._add_hazard))
        self._stack = QStackedWidget()
        self._stack.addWidget(self.invitation)
        self._stack.addWidget(self._body())
        self.column.addWidget(self._stack, 1)
        self.set_commands(self._commands())
        pictures = picture_commands(workspace, self, self._picture)
        self.add_submenu(tr("&Zoom and pictures"), [*self.canvas.zoom_commands(), None, *pictures])
        self.add_submenu(tr("&Solving"), self.strip.commands())
        self.add_context_menu(self.canvas)
        self.chooser.chosen.connect(self._choose)
        self.canvas.moved.connect(self._details.refresh)
        self.canvas.solved.changed.connect(self.refresh_if_shown)

    @property
    def trees(self) -> BowTieTrees | None:
        return trees_of(self.study, hazard) if (hazard := self.canvas.hazard) else None

    def refresh(self) -> None:
        canvas = self.canvas
        is_new = canvas.hazard is None
        if is_new:
            canvas.hazard_id, canvas.box = next(iter(hazard_labels(self.study)), 0), None
        canvas.refresh()
        had_focus = self.hasFocus()
        self._stack.setCurrentIndex(canvas.hazard is not None)
        self.setFocusProxy(canvas if canvas.hazard else self.invitation.button)
        if had_focus:
            self.setFocus()
        if is_new:
            canvas.fit_width()
        canvas.keep_fitted()
        self.chooser.show_hazard(canvas.hazard_id)
        trees = self.trees
        self.banner.say(" ".join(tree_notes(self.study, trees)) if trees else "", is_error=False)
        self._review.setVisible(bool(trees and waiting(self.study, trees)))
        self._details.refresh()

    def reveal(self, record: Record) -> None:
        """Takes a hazard, any of its items, or anything that belongs to one of those."""
        chain = self._owners(record)
        if not isinstance(chain[-1], Hazard):
            return
        if chain[-1].id != self.canvas.hazard_id:
            self._turn_to(chain[-1].id)
        shown = {box.record.id for box in self.canvas.places.boxes}
        for part in chain:
            placed = self.study.children(part, Barrier) if isinstance(part, SafeguardUse) else []
            if placed and self.canvas.barrier in placed:
                return
            if (key := placed[0].id if placed else part.id) in shown:
                self.canvas.go_to(key)
                return

    def chosen(self) -> Record | None:
        """For a barrier, its safeguard."""
        record = self.canvas.record
        return self.canvas.safeguard if isinstance(record, Barrier | SafeguardUse) else record

    def make_trees(self) -> None:
        hazard, trees = self.canvas.places.hazard, self.trees
        if trees and trees.top_id and trees.event_tree_id and not self._may_start_again():
            return
        made = self.workspace.edit(tr("Make the trees"), lambda edit: make_trees(edit, hazard))
        said = tr("Made the fault tree and the event tree “{name}”.", name=made.event_tree_name)
        if count := len(unplaced(self.study, hazard)):
            said += " " + plural(
                count,
                "{n} safeguard is on no line, and was left out.",
                "{n} safeguards are on no line, and were left out.",
            )
        self.workspace.said.emit(said)

    def review(self) -> None:
        if (trees := self.trees) is None or not offers(self.study, trees.id):
            self.workspace.said.emit(tr("No change is waiting for the trees."))
            return
        OffersDialog(self.workspace, trees, self).exec()

    def _body(self) -> QWidget:
        row = QHBoxLayout()
        row.setContentsMargins(10, 4, 10, 6)
        row.addWidget(self.chooser, 1)
        for text, step in ((tr("Previous"), -1), (tr("Next"), 1)):
            row.addWidget(button := QPushButton(text))
            button.clicked.connect(partial(self.workspace.attempt, partial(self._turn, step)))
        column = QVBoxLayout(body := QWidget())
        column.setContentsMargins(0, 0, 0, 0)
        column.setSpacing(0)
        column.addLayout(row)
        column.addWidget(self.banner)
        column.addWidget(self.canvas, 1)
        column.addWidget(self.strip)
        return body

    def _owners(self, record: Record) -> list[Record]:
        """From `record` up to its hazard. A safeguard's is the one shown where that has it."""
        if isinstance(record, Hazard):
            return [record]
        if isinstance(record, Safeguard):
            uses = self.study.children(record, SafeguardUse)
            above: Record | None = min(uses, key=lambda use: use.hazard_id != self.canvas.hazard_id, default=None)
        else:
            owners = (self.study.locate(getattr(record, ref.field)) for ref in references(type(record)) if ref.owns)
            above = next(filter(None, owners), None)
        return [record, *(self._owners(above) if above else ())]

    def _add_hazard(self) -> None:
        self.workspace.edit(tr("Add hazard"), lambda edit: structure.hazard_of(edit, blocks(edit.study)[0]))
        self.canvas.editor.begin()

    def _choose(self, hazard_id: int) -> None:
        self.workspace.attempt(lambda: self._turn_to(hazard_id))
        self.canvas.setFocus()

    def _turn(self, step: int) -> None:
        keys = list(hazard_labels(self.study))
        self._turn_to(keys[(keys.index(self.canvas.hazard_id) + step) % len(keys)])

    def _turn_to(self, hazard_id: int) -> None:
        self.canvas.hazard_id, self.canvas.box = hazard_id, None
        self.refresh()
        self.canvas.fit_width()

    def _may_start_again(self) -> bool:
        text = tr(
            "This bow-tie has trees already. Make new ones? The present trees stay in the study, but the bow-tie and "
            "the consequences' likelihoods will be linked to the new ones."
        )
        box = message_box(self, text, QMessageBox.Icon.Question)
        box.setStandardButtons(QMessageBox.StandardButton.Yes | QMessageBox.StandardButton.No)
        box.setDefaultButton(QMessageBox.StandardButton.No)
        return box.exec() == QMessageBox.StandardButton.Yes

    def _go_to_tree(self, is_left: bool) -> None:
        trees = self.trees
        top, tree = (trees.top_id, trees.event_tree_id) if trees else (None, None)
        target = self.study.find(Event, top) if is_left else self.study.find(EventTree, tree)
        if target is None:
            raise InputError(tr("This bow-tie has no such tree. Make the trees first."))
        self.workspace.reveal_requested.emit(target)

    def _go_to_worksheet(self) -> None:
        canvas = self.canvas
        self.workspace.page_requested.emit("worksheet", canvas.use or canvas.record)

    def _picture(self) -> Picture | None:
        drawing = self.canvas.bow_tie
        if drawing and drawing.is_stale:
            raise InputError(tr("The trees are not solved yet. Wait for their numbers."))
        return picture_of(drawing, tr("Bow-tie {number}", number=drawing.layout.hazard.number)) if drawing else None

    def _commands(self) -> Commands:
        canvas = self.canvas

        def command(
            text: str, run: Callable[[], object], keys: str, button: str = "", needs: str = "hazard"
        ) -> Command:
            """`needs` names what the canvas must have at its cursor."""
            return Command(text, run, keys, button, lambda: getattr(canvas, needs))

        return [
            command(tr("Add &cause"), partial(canvas.add_line, Cause), "Ctrl+1", tr("+ Cause")),
            command(tr("Add &barrier"), canvas.add_barrier, "Ctrl+2|Ins", tr("+ Barrier")),
            command(tr("Add conse&quence"), partial(canvas.add_line, Consequence), "Ctrl+3", tr("+ Consequence")),
            command(tr("Add de&gradation factor"), canvas.add_factor, "Ctrl+4", tr("+ Degradation"), "barrier"),
            command(tr("Type its &number"), canvas.edit_number, "Shift+F2", needs="numbered"),
            None,
            command(tr("Move &left"), partial(canvas.shift, -1, 0), "Alt+Left", needs="use"),
            command(tr("Move &right"), partial(canvas.shift, 1, 0), "Alt+Right", needs="use"),
            command(tr("Move &up"), partial(canvas.shift, 0, -1), "Alt+Up"),
            command(tr("Move &down"), partial(canvas.shift, 0, 1), "Alt+Down"),
            command(tr("&Put on every cause's line"), partial(canvas.put_on_side, Cause), "Ctrl+Shift+Left", "", "use"),
            command(
                tr("Put on ever&y consequence's line"),
                partial(canvas.put_on_side, Consequence),
                "Ctrl+Shift+Right",
                needs="use",
            ),
            command(tr("Take &off the line"), canvas.take_off, "", needs="barrier"),
            command(tr("Delete safeguard from the h&azard"), canvas.delete_safeguard, "Ctrl+Del", needs="use"),
            None,
            command(tr("&Make the trees"), self.make_trees, "Ctrl+T", tr("Make trees")),
            command(tr("Re&view offered changes…"), self.review, "Ctrl+Shift+T"),
            command(tr("Go to the &fault tree"), partial(self._go_to_tree, True), "Ctrl+G", tr("Fault tree")),
            command(tr("Go to the &event tree"), partial(self._go_to_tree, False), "Ctrl+J", tr("Event tree")),
            command(tr("Show in the &worksheet"), self._go_to_worksheet, ""),
            None,
            command(tr("F&ind a hazard"), self.chooser.search, "Ctrl+F"),
            command(tr("Previous &hazard"), partial(self._turn, -1), "Alt+PgUp"),
            command(tr("Ne&xt hazard"), partial(self._turn, 1), "Alt+PgDown"),
            None,
        ]

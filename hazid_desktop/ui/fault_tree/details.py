"""Beside the fault tree: the event at the cursor, with its type and its component model."""

from collections.abc import Callable
from functools import partial

from hazid_desktop.engines.fault_tree.events import event_values
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.fault_trees import edits
from hazid_desktop.study.fault_trees.components import component_models, read_component, with_model
from hazid_desktop.study.fault_trees.graph import uses_of
from hazid_desktop.study.fault_trees.records import CommonCauseGroup, Event, Kind
from hazid_desktop.study.language import excerpt, tr
from hazid_desktop.study.naming import rename_uniquely
from hazid_desktop.ui.fault_tree.editing import EditableFaultTree
from hazid_desktop.ui.widgets.expression_help import as_expression
from hazid_desktop.ui.widgets.form import Choice, FormField, record_entry
from hazid_desktop.ui.widgets.labels import Label
from hazid_desktop.ui.widgets.page import Panel
from hazid_desktop.ui.widgets.typing import Entry


class FaultDetails(Panel):
    def __init__(self, canvas: EditableFaultTree) -> None:
        super().__init__()
        self._canvas, self._view, self._workspace = canvas, canvas.view, canvas.workspace
        self._study, workspace = canvas.study, canvas.workspace
        self._fault, self._uses = Label(tone="error"), Label(tone="muted")
        self.kind, self.model, self.group = (
            Choice(tr("Type")),
            Choice(tr("Component model")),
            Choice(tr("Common cause")),
        )
        for choice, change in (
            (self.kind, self._set_kind),
            (self.model, self._set_model),
            (self.group, self._set_group),
        ):
            choice.activated.connect(partial(self._choose, change))
        most = max(len(model.fields) for model in component_models())
        self.arguments = [FormField(workspace, "", partial(self._argument, at)) for at in range(most)]
        self.fill(
            self.kind,
            self._fault,
            FormField(workspace, tr("Name"), canvas.name_entry),
            FormField(workspace, tr("Description"), canvas.description_entry),
            FormField(workspace, tr("Inputs that must be true (k)"), partial(self._value_of, Kind.AT_LEAST)),
            FormField(workspace, tr("State"), partial(self._value_of, Kind.HOUSE)),
            self.model,
            *self.arguments,
            self.group,
            self._uses,
            Label(tr("Tree"), bold=True),
            FormField(workspace, tr("Name"), self._tree_name),
            FormField(
                workspace, tr("Description"), lambda: record_entry(self._view.tree, "description", tr("Describe tree"))
            ),
        )

    def refresh(self) -> None:
        study, event, holder = self._study, self._view.event, self._holder()
        self.kind.offer([(kind.label, kind) for kind in Kind], event and event.kind)
        self.kind.setVisible(event is not None)
        self._fault.say(event_values(study).faults.get(event.id, "") if event else "")
        model = read_component(holder.probability if holder else "")[0]
        self.model.offer([(each.label, each) for each in component_models()], model)
        groups = [(tr("In group “{name}”", name=group.name), group.id) for group in study.all(CommonCauseGroup)]
        self.group.offer([(tr("No common cause"), None), *groups], event and event.group_id)
        self.model.setVisible(holder is not None)
        self.group.setVisible(bool(holder and groups))
        for field, (label, _) in zip(self.arguments, model.fields, strict=False):
            field.set_label(label if isinstance(holder, Event) else tr("{field} (whole group)", field=label))
        users = [study.get(Event, use.gate_id).name for use in uses_of(study, event)] if event else []
        self._uses.say(tr("Shared by {gates}", gates=excerpt(", ".join(users), 300)) if len(users) > 1 else "")
        for field in self.findChildren(FormField):
            field.refresh()

    def _holder(self) -> Event | CommonCauseGroup | None:
        """What holds the probability of the event at the cursor."""
        event = self._view.event
        if event is None or not event.kind.has_probability:
            return None
        return self._study.find(CommonCauseGroup, event.group_id) or event

    def _value_of(self, kind: Kind) -> Entry | None:
        return self._canvas.value_entry() if (event := self._view.event) and event.kind is kind else None

    def _argument(self, at: int) -> Entry | None:
        if (holder := self._holder()) is None:
            return None
        model, arguments = read_component(holder.probability)
        if at >= len(arguments):
            return None

        def apply(edit: Edit, text: str) -> None:
            edits.set_probability(edit, holder, model.written([*arguments[:at], text, *arguments[at + 1 :]]))

        return as_expression(self._workspace, Entry(arguments[at], tr("Set probability"), apply))

    def _tree_name(self) -> Entry | None:
        if (tree := self._view.tree) is None:
            return None
        return Entry(tree.name, tr("Rename tree"), lambda edit, text: rename_uniquely(edit, tree, text))

    def _choose(self, change: Callable[[int], None], index: int) -> None:
        self._workspace.attempt(partial(change, index))
        self.refresh()  # A choice that was refused goes back.

    def _set_kind(self, index: int) -> None:
        self._canvas.retype(list(Kind)[index])

    def _set_model(self, index: int) -> None:
        if holder := self._holder():
            text = with_model(holder.probability, component_models()[index])
            self._workspace.edit(tr("Change component model"), lambda edit: edits.set_probability(edit, holder, text))

    def _set_group(self, index: int) -> None:
        if event := self._view.event:
            group = self._study.all(CommonCauseGroup)[index - 1] if index else None
            self._workspace.edit(tr("Set common cause"), lambda edit: edits.set_group(edit, event, group))

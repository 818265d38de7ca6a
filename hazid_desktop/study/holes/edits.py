"""Components, their measured holes, and the effect distances of end states."""

from hazid_desktop.study.edit import Edit
from hazid_desktop.study.errors import InputError
from hazid_desktop.study.event_trees.records import EndState, EventTree
from hazid_desktop.study.expressions.parser import parse_number
from hazid_desktop.study.expressions.tokens import plain_name
from hazid_desktop.study.holes.records import Effect, EffectPoint, HoleBasis, HoleComponent, HoleRange, MeasuredHole
from hazid_desktop.study.language import fold, tr, unused_name
from hazid_desktop.study.parameters import Parameter, add_parameter
from hazid_desktop.study.study import Study


def diameter_of(study: Study) -> Parameter | None:
    return next((study.find(Parameter, basis.diameter_id) for basis in study.each(HoleBasis)), None)


def choose_diameter(edit: Edit, name: str) -> None:
    """An existing parameter, or a new one of that name."""
    parameter = next(iter(edit.study.where(Parameter, "name", plain_name(name))), None)
    if parameter is None:
        if not name:
            raise InputError(tr("Type the name of the parameter that stands for the diameter."))
        words = tr("Hole diameter. Hole size integrates over it; every other page uses this one value")
        source = tr("An arbitrary hole")
        parameter = edit.update(
            add_parameter(edit, name, "10"), unit="mm", description=words, source=source, stand_in=True
        )
    edit.update(next(iter(edit.study.each(HoleBasis)), None) or edit.add(HoleBasis()), diameter_id=parameter.id)


def add_component(edit: Edit, after: HoleComponent | None = None) -> HoleComponent:
    study = edit.study
    if diameter_of(study) is None:
        choose_diameter(edit, unused_name("diameter", (other.name for other in study.each(Parameter)), "_"))
    others, trees = study.all(HoleComponent), study.all(EventTree)
    tree_id = others[-1].tree_id if others else trees[0].id if len(trees) == 1 else None
    name = unused_name(tr("Component"), (other.name for other in others))
    return edit.add(HoleComponent(position=edit.position_after(others, after), name=name, tree_id=tree_id))


def set_tree(edit: Edit, component: HoleComponent, name: str) -> None:
    tree = next((tree for tree in edit.study.all(EventTree) if fold(tree.name) == fold(name)), None)
    if name and tree is None:
        raise InputError(tr("There is no event tree “{name}”. Add it under Event trees.", name=name))
    edit.update(component, tree_id=tree.id if tree else None)


def add_effect(edit: Edit, after: Effect | None = None) -> Effect:
    return edit.add(Effect(position=edit.position_after(edit.study.all(Effect), after)))


def set_end_state(edit: Edit, effect: Effect, name: str) -> None:
    state = next((state for state in edit.study.all(EndState) if fold(state.name) == fold(name)), None)
    if name and state is None:
        raise InputError(tr("No event tree ends in “{name}”. Type one of their end states.", name=name))
    if state and any(other.id != effect.id for other in edit.study.users(state, Effect)):
        raise InputError(tr("“{name}” has an effect distance already. Change that one.", name=state.name))
    edit.update(effect, end_state_id=state.id if state else None)


def add_hole(edit: Edit, component: HoleComponent, after: MeasuredHole | None = None) -> MeasuredHole:
    position = edit.position_after(edit.study.children(component, MeasuredHole), after)
    return edit.add(MeasuredHole(position=position, component_id=component.id))


def add_point(edit: Edit, effect: Effect, after: EffectPoint | None = None) -> EffectPoint:
    position = edit.position_after(edit.study.children(effect, EffectPoint), after)
    return edit.add(EffectPoint(position=position, effect_id=effect.id))


def add_range(edit: Edit, component: HoleComponent, after: HoleRange | None = None) -> HoleRange:
    position = edit.position_after(edit.study.children(component, HoleRange), after)
    return edit.add(HoleRange(position=position, component_id=component.id))


def set_size(edit: Edit, record: MeasuredHole | EffectPoint | HoleRange, field: str, text: str) -> None:
    size = parse_number(text)
    if size is not None and size <= 0:
        raise InputError(tr("“{text}” is not above 0. Type a size, or leave it blank.", text=text))
    edit.update(record, **{field: size})

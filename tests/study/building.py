"""Builds small studies by the edits that the window makes."""

from hazid_desktop.exchange.bundled import new_study
from hazid_desktop.study.edit import Edit
from hazid_desktop.study.event_trees.branches import Growth, Limb, graft
from hazid_desktop.study.event_trees.edits import add_tree
from hazid_desktop.study.event_trees.graph import tree_graph
from hazid_desktop.study.risk.records import Stage
from hazid_desktop.study.worksheet import grid, paste
from hazid_desktop.study.worksheet.cells import set_cell
from hazid_desktop.study.worksheet.columns import Column, column_of
from hazid_desktop.study.worksheet.columns import Content as C


def editing(matrix="imo-fsa"):
    return Edit(new_study(matrix=matrix))


def column(study, content):
    """A stage stands for its rating column of the first category."""
    return study.where(Column, "stage", content)[0] if isinstance(content, Stage) else column_of(study, content)


def cell(study, block, content, row=0):
    return grid.Cell(grid.blocks(study)[block], column(study, content), row)


def type_in(edit, block, content, text, row=0):
    return set_cell(edit, cell(edit.study, block, content, row), text)


def lines(study):
    return [(block, row) for block in grid.blocks(study) for row in range(grid.row_count(study, block))]


def paste_rows(edit, contents, rows, block=-1):
    columns = [column(edit.study, content) for content in contents]
    return paste.paste(edit, rows, cell(edit.study, block, contents[0]), columns, None)


def shown(study, *contents):
    return paste.copy(study, lines(study), [column(study, content) for content in contents])


WORKSHOP_COLUMNS = (C.NODE, C.GUIDEWORD, C.HAZARD, C.CONSEQUENCE, Stage.CURRENT, C.SAFEGUARD, C.ACTION, C.OWNER)
WORKSHOP = [
    ["Hose", "Leaking", "Hose bursts", "Toxic cloud", "4 × 4", "Gas detector", "Test the hose", "Supplier"],
    ["", "", "", "Delay", "5 × 1", "Water curtain", "", ""],
    ["", "", "Flange drips", "Burn", "3 × 2", "Gas detector", "Fit a guard", "Yard"],
    ["Tank", "Overfilling", "液面計の故障", "Venting", "", "", "Test the hose", "Supplier"],
]


def workshop():
    edit = editing()
    paste_rows(edit, WORKSHOP_COLUMNS, WORKSHOP)
    return edit


def ask(heading, probability, yes, no):
    """A two-way fork. A text in place of a fork is an end state."""
    yes, no = (Growth(end_state=then) if isinstance(then, str) else then for then in (yes, no))
    return Growth(heading, (Limb("Yes", probability, False, yes), Limb("No", "", True, no)))


LEAK = ask(
    "Isolation",
    "0.9",
    "No ignition",
    ask("Immediate", "0.1", "Jet fire", ask("Delayed", "0.05", "Explosion", "No ignition")),
)


def plant(edit, growth, frequency="1", name=""):
    tree = edit.update(add_tree(edit, name), frequency=frequency)
    graft(edit, branch_at(edit.study, tree), growth)
    return tree


def branch_at(study, tree, *turns):
    """The branch reached from the trunk by taking, at each fork, the outcome with that index."""
    graph = tree_graph(study, tree.id)
    branch = graph.trunk
    for turn in turns:
        branch = graph.fork(branch)[turn]
    return branch

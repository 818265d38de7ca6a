"""What must hold of these records in a file that is opened.

A revision's content is checked only when it is opened, so that a damaged one never shuts the study.
"""

from collections.abc import Iterator

from hazid_desktop.study.language import tr
from hazid_desktop.study.revisions.records import Revision, RevisionImage
from hazid_desktop.study.study import Study


def faults(study: Study) -> Iterator[str]:
    for revision in study.each(Revision):
        if len(study.children(revision, RevisionImage)) > 1:
            yield tr("revision “{name}” has two contents", name=revision.name)

from tests.store.rules.document import DocumentRules


class RevisionRules(DocumentRules):
    pass

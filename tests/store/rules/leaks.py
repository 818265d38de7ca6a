from tests.store.rules.document import DocumentRules


class LeaksRules(DocumentRules):
    pass

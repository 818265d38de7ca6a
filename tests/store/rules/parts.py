from tests.store.rules.document import DocumentRules


class PartsRules(DocumentRules):
    pass

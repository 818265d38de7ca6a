from tests.store.rules.document import DocumentRules


class ExpertsRules(DocumentRules):
    pass

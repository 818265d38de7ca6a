from tests.store.rules.document import DocumentRules


class OptimisationRules(DocumentRules):
    pass

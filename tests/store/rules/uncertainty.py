from tests.store.rules.document import DocumentRules


class UncertaintyRules(DocumentRules):
    pass

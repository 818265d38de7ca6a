from tests.store.rules.document import DocumentRules


class FunctionsRules(DocumentRules):
    pass

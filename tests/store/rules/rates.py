from tests.store.rules.document import DocumentRules


class RatesRules(DocumentRules):
    pass

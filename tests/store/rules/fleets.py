from tests.store.rules.document import DocumentRules


class FleetsRules(DocumentRules):
    pass

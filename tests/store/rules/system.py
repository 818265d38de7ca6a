from tests.store.rules.document import DocumentRules


class SystemRules(DocumentRules):
    pass

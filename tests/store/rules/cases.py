from tests.store.rules.document import DocumentRules


class CasesRules(DocumentRules):
    pass

from tests.store.rules.document import DocumentRules


class CasualtiesRules(DocumentRules):
    pass

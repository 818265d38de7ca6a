from tests.store.rules.document import DocumentRules


class DrawingRules(DocumentRules):
    pass

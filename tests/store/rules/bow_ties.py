from tests.store.rules.document import DocumentRules


class BowTieRules(DocumentRules):
    pass

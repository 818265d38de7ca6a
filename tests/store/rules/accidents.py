from tests.store.rules.document import DocumentRules


class AccidentsRules(DocumentRules):
    pass

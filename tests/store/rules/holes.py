from tests.store.rules.document import DocumentRules


class HolesRules(DocumentRules):
    pass

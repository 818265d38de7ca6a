from tests.store.rules.document import DocumentRules


class SocietalRules(DocumentRules):
    pass

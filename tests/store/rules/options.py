from tests.store.rules.document import DocumentRules


class OptionsRules(DocumentRules):
    pass

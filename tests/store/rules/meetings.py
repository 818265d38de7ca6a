from tests.store.rules.document import DocumentRules


class MeetingRules(DocumentRules):
    pass

from tests.store.killing import kill_once, prepare


def test_a_killed_program_loses_no_confirmed_edit_and_spoils_no_export(tmp_path):
    prepare(tmp_path)
    for seed, activity in enumerate(["edit", "import", ".xlsx", ".csv"]):
        kill_once(tmp_path, activity, seed)

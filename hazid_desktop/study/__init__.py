"""What a study is: its records, the edits that change them, and expressions."""

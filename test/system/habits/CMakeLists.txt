spl_script_test(system.editors editors_test.py)
spl_script_test(system.shell_files shell_files_test.py)
spl_script_test(system.recording "${PROJECT_SOURCE_DIR}/scripts/record.py" --check)

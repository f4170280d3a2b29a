spl_script_test(system.install install_test.py)
spl_script_test(system.setup_scripts setup_scripts_test.py)
set_tests_properties(system.install PROPERTIES FIXTURES_REQUIRED playground)

spl_script_test(system.install install_test.py)
spl_script_test(system.setup_scripts setup_scripts_test.py)

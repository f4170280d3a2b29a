spl_script_test(system.own_program own_program_test.py OnLinux)

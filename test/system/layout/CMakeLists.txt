spl_script_test(system.layers layers_test.py "${CMAKE_COMMAND}")

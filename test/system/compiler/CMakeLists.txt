foreach(name diagnostic_coverage limits random_programs streams)
  spl_script_test(system.${name} ${name}_test.py)
endforeach()

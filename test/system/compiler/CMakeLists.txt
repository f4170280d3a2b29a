foreach(name diagnostic_coverage limits random_programs streams)
  spl_script_test(system.${name} ${name}_test.py)
endforeach()
spl_needs_wine(system.random_programs)

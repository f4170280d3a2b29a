foreach(subject bison formats recogniser report)
  spl_script_test(system.grammar.${subject} ${subject}_test.py)
endforeach()

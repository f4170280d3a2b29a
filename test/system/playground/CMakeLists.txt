add_test(NAME playground.build COMMAND "${PROJECT_SOURCE_DIR}/scripts/playground")
set_tests_properties(playground.build PROPERTIES FIXTURES_SETUP playground PROCESSORS 2 TIMEOUT 3000)

foreach(subject exceptions programs descent grammars page)
  add_test(NAME system.playground.${subject}
    COMMAND "${CMAKE_COMMAND}" -E env --modify "PATH=path_list_prepend:${SPL_BIN_DIR}"
            node "${CMAKE_CURRENT_SOURCE_DIR}/${subject}_test.mjs")
  set_tests_properties(system.playground.${subject} PROPERTIES FIXTURES_REQUIRED playground)
endforeach()

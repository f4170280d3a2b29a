# The `core` preset as g++ builds it, file by file, so that each file must include what it uses.
set(core "${PROJECT_BINARY_DIR}/core")
add_test(NAME core.build COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/build" "${core}")
set_tests_properties(core.build PROPERTIES FIXTURES_SETUP core PROCESSORS 2 TIMEOUT 3000)

set(tests)
foreach(suite course driver errors execution files grammar)
  add_test(NAME core.lit.${suite} COMMAND "${SPL_PYTHON}" "${SPL_LIT}" -sv "-Dcore=${core}/bin"
    "${PROJECT_BINARY_DIR}/test/lit/${suite}")
  list(APPEND tests core.lit.${suite})
endforeach()
set_tests_properties(${tests} PROPERTIES FIXTURES_REQUIRED core)

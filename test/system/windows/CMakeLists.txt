# These test the spl.exe in the zip that students get. Only they build it, so `ninja` does not.
set(unpacked "${CMAKE_CURRENT_BINARY_DIR}/unpacked ü")
add_test(NAME windows.package
  COMMAND "${CMAKE_CURRENT_SOURCE_DIR}/unpack" "${PROJECT_BINARY_DIR}" ${PROJECT_VERSION} "${unpacked}")
set_tests_properties(windows.package PROPERTIES
  FIXTURES_SETUP spl.exe FIXTURES_REQUIRED playground PROCESSORS 2 TIMEOUT 3000)

spl_script_test(windows.habits windows_test.py)
spl_script_test(windows.own_program ../own_program/own_program_test.py UnderWine)
set(tests windows.habits windows.own_program)

foreach(suite course driver errors execution files grammar)
  add_test(NAME windows.lit.${suite} COMMAND "${SPL_PYTHON}" "${SPL_LIT}" -sv
    "-Dexe=${unpacked}/spl.exe" "${PROJECT_BINARY_DIR}/test/lit/${suite}")
  list(APPEND tests windows.lit.${suite})
endforeach()

spl_needs_wine(${tests})
set_property(TEST ${tests} APPEND PROPERTY FIXTURES_REQUIRED spl.exe)
set_property(TEST ${tests} APPEND PROPERTY ENVIRONMENT "SPL_EXE=${unpacked}/spl.exe")

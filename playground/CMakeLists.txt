# The page. Only a build for WebAssembly comes here: see scripts/playground.
add_subdirectory(core)

file(GLOB_RECURSE page_sources CONFIGURE_DEPENDS web/* "${PROJECT_SOURCE_DIR}/docs/examples/grammars/*")
add_custom_command(OUTPUT "${PROJECT_BINARY_DIR}/index.html" "${PROJECT_BINARY_DIR}/LICENSES.txt"
  COMMAND "${SPL_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/tools/assemble.py" "$<TARGET_FILE:core>"
          "${PROJECT_BINARY_DIR}"
  DEPENDS core ${page_sources} tools/assemble.py tools/licences.py package-lock.json
  COMMENT "Assembling index.html" VERBATIM)
add_custom_target(page ALL DEPENDS "${PROJECT_BINARY_DIR}/index.html")

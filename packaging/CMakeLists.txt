set(helpers)
if(SPL_LLVM)
  list(APPEND helpers spl-build)
endif()
if(SPL_GRADER)
  list(APPEND helpers spl-grade spl-judge spl-supervisor)
endif()

set(generated spl.1 spl.bash _spl)
list(TRANSFORM generated APPEND .in OUTPUT_VARIABLE templates)
add_custom_command(OUTPUT ${generated}
  COMMAND "${SPL_PYTHON}" -B "${CMAKE_CURRENT_SOURCE_DIR}/generate.py" $<TARGET_FILE:spl>
          ${PROJECT_VERSION} .
  DEPENDS spl ${helpers} generate.py help_text.py ${templates}
  COMMENT "Generating the man page and the completions" VERBATIM)
add_custom_target(spl_shell_files ALL DEPENDS ${generated})

# spl finds its helpers from its own place, so these folders are fixed relative to the prefix.
install(TARGETS spl DESTINATION bin)
install(TARGETS ${helpers} DESTINATION libexec/spl)
install(DIRECTORY "${PROJECT_BINARY_DIR}/lib/spl" DESTINATION lib OPTIONAL)

set(here "${CMAKE_CURRENT_BINARY_DIR}")
set(root "${PROJECT_SOURCE_DIR}")
install(FILES "${here}/spl.1" DESTINATION share/man/man1)
install(FILES "${here}/spl.bash" DESTINATION share/bash-completion/completions RENAME spl)
# zsh looks in the first under /usr/local, and Debian's zsh in the second under /usr.
install(FILES "${here}/_spl" DESTINATION share/zsh/site-functions)
install(FILES "${here}/_spl" DESTINATION share/zsh/vendor-completions)
install(DIRECTORY "${root}/editors/vim/" DESTINATION share/vim/vimfiles)
install(DIRECTORY "${root}/editors/vscode" DESTINATION share/spl)
# Only scripts/playground builds these.
install(FILES "${PROJECT_BINARY_DIR}/playground/index.html"
  "${PROJECT_BINARY_DIR}/playground/LICENSES.txt" DESTINATION share/spl/playground OPTIONAL)
install(DIRECTORY "${root}/docs" DESTINATION share/doc/spl)
install(FILES "${root}/README.md" "${root}/LICENSE" DESTINATION share/doc/spl)
install(FILES "${root}/LICENSE" DESTINATION share/doc/spl RENAME copyright)

# The licences of what is linked into the executables travel with them.
foreach(package llvm-19-dev libcli11-dev libfmt-dev nlohmann-json3-dev libutf8proc-dev
    libtomlplusplus-dev unicode-data zlib1g-dev libzstd-dev libc6-dev)
  file(REAL_PATH "/usr/share/doc/${package}/copyright" notice)
  install(FILES "${notice}" DESTINATION share/doc/spl/third-party RENAME ${package} OPTIONAL)
endforeach()

# scripts/packages.sh holds the one list of the programs that spl calls.
set(lists "${root}/scripts/packages.sh")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS "${lists}")
file(STRINGS "${lists}" depends REGEX "^RUN_PACKAGES=")
string(REGEX REPLACE ".*\\((.*)\\)" "\\1" depends "${depends}")
string(REPLACE " " ", " CPACK_DEBIAN_PACKAGE_DEPENDS "${depends}")

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "The spl authors")
set(CPACK_PACKAGE_DESCRIPTION "Compiles Simple_PL1 to native executables, grades a class's scanners
and parsers, and works through parsing theory for any context-free grammar.")
set(CPACK_PACKAGE_FILE_NAME "spl-${PROJECT_VERSION}-linux-${CMAKE_SYSTEM_PROCESSOR}")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_PACKAGE_NAME spl-toolchain)  # Debian has used plain "spl" for a part of ZFS.
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION education)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
include(CPack)

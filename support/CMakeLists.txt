# Of the files in system/, only those named after the target's system are built: linux.cpp and
# linux_process.cpp, say.
string(TOLOWER "${CMAKE_SYSTEM_NAME}" system)
file(GLOB sources CONFIGURE_DEPENDS *.cpp system/${system}*.cpp)

find_path(SPL_UNICODE_DATA UnicodeData.txt PATHS /usr/share/unicode /usr/share/unicode/ucd
  NO_CMAKE_FIND_ROOT_PATH REQUIRED DOC "The Unicode Character Database (Debian's unicode-data)")
add_custom_command(OUTPUT unicode_tables.inc
  COMMAND "${SPL_PYTHON}" "${CMAKE_CURRENT_SOURCE_DIR}/unicode_tables.py" "${SPL_UNICODE_DATA}"
          unicode_tables.inc
  DEPENDS unicode_tables.py "${SPL_UNICODE_DATA}/UnicodeData.txt" VERBATIM)

spl_library(support SOURCES ${sources} unicode_tables.inc
  LINKS ${SPL_FMT} nlohmann_json::nlohmann_json)
target_include_directories(spl_support PRIVATE "${CMAKE_CURRENT_BINARY_DIR}")

if(WIN32)
  # See readPathAsUtf8 in system/windows.cpp.
  set(codecvt_in _ZNKSt7codecvtIwciE5do_inERiPKcS3_RS3_PwS5_RS5_)
  target_compile_definitions(spl_support PRIVATE SPL_CODECVT_IN="${codecvt_in}")
  target_link_options(spl_support INTERFACE -Wl,--wrap=${codecvt_in})
endif()

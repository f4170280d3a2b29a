# toml++ is used as headers alone, which a static or a foreign build can link.
find_path(SPL_TOML_INCLUDE_DIR toml++/toml.h REQUIRED)

spl_library(assignment USES support lexer parser)
target_include_directories(spl_assignment SYSTEM PRIVATE "${SPL_TOML_INCLUDE_DIR}")

spl_library(assignment USES support lexer parser)
target_link_libraries(spl_assignment PRIVATE spl::toml)

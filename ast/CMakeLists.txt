spl_library(ast USES support runtime)

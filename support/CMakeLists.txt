spl_library(support LINKS ${SPL_FMT} nlohmann_json::nlohmann_json "${SPL_UTF8PROC}")

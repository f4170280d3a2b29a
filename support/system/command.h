// What a command-line program asks of its system, and a web page does not.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace spl::os {

// Called first in main. Readies the standard streams, and returns the arguments in UTF-8, with the
// program's name first.
std::vector<std::string> startCommand(int argc, char** argv);

// The files that an argument such as *.spl names, where the shell has not seen to that. One that
// matches nothing comes back as it is.
std::vector<std::string> expandWildcards(const std::string& argument);

// Becomes another program. Returns only on failure, with the cause in errno.
void replaceProcess(const std::filesystem::path& program, std::vector<std::string>& arguments);

}  // namespace spl::os

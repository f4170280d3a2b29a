// From what a student names to the executable that they mean.
#pragma once

#include <filesystem>
#include <optional>

namespace spl::assignment {

enum class ExecutableFormat { Elf, Pe };

struct FoundExecutable {
  std::filesystem::path path;
  std::optional<std::filesystem::path> newerSource;  // a file that was saved since it was built
};

// `given` is an executable, a project's folder, or a project or solution file in one. A folder
// gives its newest executable of the format that this system runs. Throws Failure if there is none.
FoundExecutable findExecutable(const std::filesystem::path& given, ExecutableFormat format);

}  // namespace spl::assignment

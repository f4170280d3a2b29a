#include "assignment/local/find_executable.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "support/failure.h"
#include "support/system/system.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::assignment {
namespace {

namespace fs = std::filesystem;
using Paths = std::vector<fs::path>;

bool hasExtension(const fs::path& file, std::initializer_list<std::string_view> extensions) {
  return isOneOf(lowerCase(file.extension().string()), extensions);
}

bool isSourceFile(const fs::path& file) {
  return hasExtension(file, {".c", ".cc", ".cpp", ".cxx", ".h", ".hpp"});
}

[[noreturn]] void refuseProgram(const fs::path& given, std::string_view reason) {
  throw Failure(ExitStatus::BadEnvironment,
                fmt::format("cannot run {}: {}", printable(given.string()), reason));
}

// Permissions say little: in an unpacked zip, or on a Windows drive under WSL, all files have them.
std::optional<ExecutableFormat> formatOf(const fs::path& file) {
  if (contains(file.filename().string() + ".", ".so.")) return std::nullopt;
  os::InputFile input(file);
  std::string start(17, '\0');
  if (!input.isOpen() || os::readSome(input.get(), start) < std::ssize(start)) return std::nullopt;
  if (start.starts_with("MZ") && hasExtension(file, {".exe"})) return ExecutableFormat::Pe;
  bool isLinked = start[16] == 2 || start[16] == 3;  // and so no object file or core dump
  if (start.starts_with("\177ELF") && isLinked) return ExecutableFormat::Elf;
  return std::nullopt;
}

// CMake keeps the programs with which it tries the compiler in CMakeFiles.
bool holdsOnlyToolFiles(const fs::path& folder) {
  std::string name = folder.filename().string();
  return name.starts_with('.') || name == "CMakeFiles";
}

// The depth bounds a circle of links, and a search that starts in a home folder by mistake.
void listFiles(const fs::path& folder, Paths& files, int depth = 6) {
  std::error_code ignored;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder, ignored)) {
    if (entry.is_regular_file(ignored)) {
      files.push_back(entry.path());
    } else if (depth > 0 && entry.is_directory(ignored) && !entry.is_symlink(ignored) &&
               !holdsOnlyToolFiles(entry.path())) {
      listFiles(entry.path(), files, depth - 1);
    }
  }
}

// Visual Studio builds Solution/Project/Project.vcxproj into Solution/x64/Debug/Project.exe.
void listSolutionOutputs(const fs::path& folder, Paths& files) {
  Paths here;
  listFiles(folder, here, 0);
  for (const fs::path& project : here) {
    if (!hasExtension(project, {".vcxproj"})) continue;
    for (const char* output :
         {"x64/Debug", "x64/Release", "Debug", "Release", "ARM64/Debug", "ARM64/Release"}) {
      fs::path built = folder / ".." / output / project.filename().replace_extension(".exe");
      std::error_code ignored;
      if (fs::is_regular_file(built, ignored)) files.push_back(built.lexically_normal());
    }
  }
}

template <typename Predicate>
std::optional<fs::path> newestOf(const Paths& files, Predicate isWanted) {
  std::vector<std::pair<fs::file_time_type, fs::path>> wanted;
  for (const fs::path& file : files) {
    if (isWanted(file)) wanted.emplace_back(fs::last_write_time(file), file);
  }
  if (wanted.empty()) return std::nullopt;
  return std::ranges::max(wanted).second;
}

// Students unzip spl.exe into their projects.
bool isOurs(const fs::path& file) { return lowerCase(file.stem().string()) == "spl"; }

FoundExecutable findInFolder(const fs::path& folder, ExecutableFormat format) {
  Paths files;
  listFiles(folder, files);
  listSolutionOutputs(folder, files);
  auto newest =
      newestOf(files, [&](auto& file) { return !isOurs(file) && formatOf(file) == format; });
  if (!newest) {
    bool isForWindows = std::ranges::any_of(
        files, [](auto& file) { return !isOurs(file) && formatOf(file) == ExecutableFormat::Pe; });
    refuseProgram(folder, isForWindows
                              ? "it holds only programs for Windows\nhelp: test them with spl.exe"
                              : "it holds no executable\nhelp: build your project first");
  }
  std::optional<fs::path> source = newestOf(files, isSourceFile);
  if (source && fs::last_write_time(*source) <= fs::last_write_time(*newest)) source.reset();
  return {newest->make_preferred(), source};
}

}  // namespace

FoundExecutable findExecutable(const fs::path& given, ExecutableFormat format) {
  std::error_code ignored;
  if (fs::is_directory(given, ignored)) return findInFolder(given, format);
  if (!fs::exists(given, ignored)) {
    fs::path withExtension = fs::path(given) += ".exe";
    if (format == ExecutableFormat::Pe && fs::exists(withExtension, ignored))
      return {withExtension};
    refuseProgram(given, "No such file or directory");
  }
  if (hasExtension(given, {".sln", ".slnx", ".vcxproj"})) {
    return findInFolder(given.has_parent_path() ? given.parent_path() : ".", format);
  }
  if (isSourceFile(given) || hasExtension(given, {".zip", ".spl", ".txt"})) {
    refuseProgram(given,
                  "it is not an executable\nhelp: build your project, then name its executable or "
                  "its folder");
  }
  if (format == ExecutableFormat::Elf && hasExtension(given, {".exe"}) &&
      formatOf(given) == ExecutableFormat::Pe) {
    refuseProgram(given, "it is a program for Windows\nhelp: test it with spl.exe");
  }
  return {given};
}

}  // namespace spl::assignment

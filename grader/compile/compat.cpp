#include "grader/compile/compat.h"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <memory>
#include <set>

#include "grader/embedded.h"
#include "support/text.h"

namespace spl::grader {
namespace {

std::map<std::string, std::string, std::less<>> unpackKit() {
  std::unique_ptr<archive, int (*)(archive*)> reader(::archive_read_new(), ::archive_read_free);
  ::archive_read_support_format_tar(reader.get());
  ::archive_read_open_memory(reader.get(), embedded::kit_tar.data(), embedded::kit_tar.size());
  std::map<std::string, std::string, std::less<>> files;
  for (archive_entry* entry; ::archive_read_next_header(reader.get(), &entry) == ARCHIVE_OK;) {
    std::string& contents = files[::archive_entry_pathname(entry)];
    contents.resize(::archive_entry_size(entry));
    ::archive_read_data(reader.get(), contents.data(), contents.size());
  }
  return files;
}

std::set<std::string_view> namesInKitFile(const std::string& path) {
  std::set<std::string_view> names;
  for (std::string_view line : split(compatFiles().at(path), "\n")) {
    if (!line.starts_with('#') && !line.ends_with(':')) names.insert(line);
  }
  return names;
}

const std::set<std::string_view>& namesInLibrary() {
  static const std::set<std::string_view> names = namesInKitFile("defined.txt");
  return names;
}

}  // namespace

const std::map<std::string, std::string, std::less<>>& compatFiles() {
  static const auto files = unpackKit();
  return files;
}

std::string replacedFunctions() {
  std::string lines;
  for (std::string_view name : namesInLibrary()) {
    if (!name.starts_with(kStandInPrefix)) continue;
    lines += fmt::format("{} {}\n", name.substr(kStandInPrefix.size()), name);
  }
  return lines;
}

bool isMicrosoftFunction(std::string_view name) {
  return name != "main" && namesInLibrary().contains(name);
}

bool isMissingName(std::string_view name) {
  static const std::set<std::string_view> names = namesInKitFile("missing.txt");
  return names.contains(name);
}

bool isMicrosoftHeader(std::string_view name) {
  return isOneOf(name, {"conio.h", "crtdbg.h", "direct.h", "io.h", "process.h", "sal.h", "share.h",
                        "tchar.h", "windows.h"});
}

bool isNeedlessHeader(std::string_view name) {
  return name.starts_with("corecrt") || name.starts_with("vcruntime") ||
         isOneOf(name, {"stdafx.h", "pch.h", "targetver.h", "sdkddkver.h", "crtdefs.h", "dos.h",
                        "intrin.h", "vadefs.h", "new.h", "yvals.h"});
}

std::string_view publicHeaderFor(std::string_view name) {
  if (isOneOf(name, {"wincon.h", "consoleapi.h", "consoleapi2.h", "synchapi.h", "fileapi.h",
                     "winbase.h", "windef.h", "minwindef.h", "winnt.h", "wtypes.h"})) {
    return "windows.h";
  }
  if (isOneOf(name, {"corecrt_malloc.h", "corecrt_search.h", "minmax.h"})) return "stdlib.h";
  if (isOneOf(name, {"corecrt_memory.h", "corecrt_memcpy_s.h", "vcruntime_string.h"})) {
    return "string.h";
  }
  if (name == "corecrt_io.h") return "io.h";
  if (name == "corecrt_wctype.h") return "wctype.h";
  if (name.starts_with("corecrt_w")) return "wchar.h";
  if (isOneOf(name, {"xstring", "xiosbase", "xutility", "xmemory"})) return "string";
  return "";
}

}  // namespace spl::grader

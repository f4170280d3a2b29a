#include "support/slash_paths.h"

#include "support/text.h"

namespace spl {

std::string_view fileNameOf(std::string_view path) { return path.substr(path.rfind('/') + 1); }

std::string_view folderOf(std::string_view path) {
  return trimEnd(path.substr(0, path.rfind('/') + 1), "/");
}

std::string extensionOf(std::string_view path) {
  std::string name = lowerCase(fileNameOf(path));
  size_t dot = name.rfind('.');
  if (dot == std::string::npos) return "";
  bool compressesTar = isOneOf(name.substr(dot), {".gz", ".bz2", ".xz", ".zst"});
  // A site may number a second upload, as in "work.tar-1.gz".
  size_t tar = name.rfind(".tar", dot);
  return name.substr(compressesTar && tar != std::string::npos ? tar : dot);
}

std::string_view stemOf(std::string_view path) {
  std::string_view name = fileNameOf(path);
  return name.substr(0, name.size() - extensionOf(name).size());
}

std::string joinPaths(std::string_view folder, std::string_view name) {
  return std::string(folder).append(folder.empty() || name.empty() ? "" : "/").append(name);
}

bool climbsOut(std::string_view path) {
  bool hasDrive = path.size() > 2 && isAlphabetic(path[0]) && path.substr(1, 2) == ":/";
  return path.starts_with('/') || hasDrive ||
         std::ranges::count(split(path, "/"), std::string_view("..")) > 0;
}

bool isClutter(std::string_view path) {
  std::string lower = lowerCase(path);
  return std::ranges::any_of(split(lower, "/"), [](std::string_view part) {
    return part.starts_with("._") || part.starts_with(".spl-") ||
           isOneOf(part, {".vs", ".vscode", ".git", ".idea", "__macosx", ".ds_store", "thumbs.db",
                          "desktop.ini", "cmakefiles"});
  });
}

}  // namespace spl

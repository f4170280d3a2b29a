#include "grader/collect/paths.h"

#include "grader/text.h"

namespace spl::grader {
namespace {

// "oldScanner_v2" gives old, scanner and v.
std::vector<std::string> lowerCaseWords(std::string_view name) {
  std::vector<std::string> words;
  char previous = ' ';
  for (char c : name) {
    bool startsWord = !isAlphabetic(previous) || (previous >= 'a' && c < 'a');
    if (isAlphabetic(c) && startsWord) words.emplace_back();
    if (isAlphabetic(c)) words.back() += lowerCase({&c, 1});
    previous = c;
  }
  return words;
}

bool isSetAsideWord(std::string_view word) {
  return isOneOf(
      word, {"old", "backup", "backups", "bak", "copy", "draft", "scratch", "temp", "tmp", "test",
             "tests", "unused", "starter", "example", "examples", "sample"});
}

}  // namespace

FileRole roleOf(std::string_view path) {
  std::string extension = extensionOf(path);
  if (extension == ".c") return FileRole::C;
  if (isOneOf(extension, {".cpp", ".cc", ".cxx", ".c++"})) return FileRole::Cpp;
  if (isOneOf(extension, {".h", ".hpp", ".hh", ".hxx", ".inc", ".inl", ".def"})) {
    return FileRole::Header;
  }
  if (extension == ".vcxproj") return FileRole::Project;
  if (extension.starts_with(".tar") ||
      isOneOf(extension, {".zip", ".7z", ".rar", ".tgz", ".tbz2", ".txz"})) {
    return FileRole::Archive;
  }
  return extension == ".txt" ? FileRole::Text : FileRole::Other;
}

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

std::string withoutCopyNumber(std::string_view path) {
  std::string_view stem = stemOf(path);
  bool bracketed = stem.ends_with(')');
  std::string_view numbered = stem.substr(0, stem.size() - (bracketed ? 1 : 0));
  std::string_view plain = trimEnd(numbered, "0123456789");
  if (plain == numbered || !plain.ends_with(bracketed ? '(' : '-')) return std::string(path);
  plain.remove_suffix(1);
  std::string name = std::string(trimEnd(plain)).append(fileNameOf(path).substr(stem.size()));
  return joinPaths(folderOf(path), name);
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

bool isGenericName(std::string_view stem) {
  std::vector<std::string> words = lowerCaseWords(stem);
  return !words.empty() && std::ranges::all_of(words, [](std::string_view word) {
    return isSetAsideWord(word) ||
           isOneOf(word,
                   {"main",   "scanner", "parser",    "scan",    "parse",   "lexer", "source",
                    "src",    "sources", "lib",       "include", "headers", "files", "header",
                    "driver", "program", "x",         "debug",   "release", "build", "project",
                    "cs",     "p",       "docs",      "inputs",  "bin",     "code",  "report",
                    "readme", "output",  "screenshot"});
  });
}

bool looksSetAside(std::string_view path) {
  return std::ranges::any_of(lowerCaseWords(path), isSetAsideWord);
}

}  // namespace spl::grader

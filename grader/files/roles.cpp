#include "grader/files/roles.h"

#include "support/text.h"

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

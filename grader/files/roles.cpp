#include "grader/files/roles.h"

#include <re2/re2.h>

#include "support/text.h"

namespace spl::grader {
namespace {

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
      isOneOf(extension, {".zip", ".zipx", ".7z", ".rar", ".tgz", ".tbz2", ".txz"})) {
    return FileRole::Archive;
  }
  return extension == ".txt" ? FileRole::Text : FileRole::Other;
}

std::string withoutCopyNumber(std::string_view path) {
  // Canvas puts the number before all extensions, as in "main-1.c.txt".
  static const RE2 pattern(
      R"(([^/]+?)(?:-\d+|-[[:xdigit:]]{8}(?:-[[:xdigit:]]{4}){3}-[[:xdigit:]]{12}| ?\(\d+\)))"
      R"(((?:\.[A-Za-z][A-Za-z0-9]*)*(?:\.[A-Za-z0-9]*)?))",
      RE2::Latin1);
  std::string stem;
  std::string extensions;
  if (!RE2::FullMatch(fileNameOf(path), pattern, &stem, &extensions)) return std::string(path);
  return joinPaths(folderOf(path), stem + extensions);
}

std::vector<std::string> lowerCaseWords(std::string_view name) {
  auto isLetter = [](char c) { return isAlphabetic(c) || static_cast<unsigned char>(c) >= 0x80; };
  std::vector<std::string> words;
  char previous = ' ';
  for (char c : name) {
    bool startsWord = !isLetter(previous) || (previous >= 'a' && isAlphabetic(c) && c < 'a');
    if (isLetter(c) && startsWord) words.emplace_back();
    if (isLetter(c)) words.back() += lowerCase({&c, 1});
    previous = c;
  }
  return words;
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

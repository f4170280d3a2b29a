// One student's source files, decoded, with their #include lines resolved as Windows would.
#pragma once

#include <algorithm>
#include <deque>
#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "grader/choose/project.h"
#include "grader/collect/uploads.h"
#include "grader/files/c_tokens.h"
#include "grader/files/roles.h"

namespace spl::grader {

struct CFile {
  size_t index;
  std::string path;
  FileRole role;
  std::string text;
  std::string encoding;  // empty for plain UTF-8
  CTokens tokens;
  std::map<size_t, const CFile*> includes;   // by the index of the IncludedName
  std::vector<const CFile*> forcedIncludes;  // by its project
  std::map<size_t, Settings> projects;       // the .vcxproj files that compile it, and how
  bool isSetAside = false;                   // by its name, an old copy or a test
};

using CFiles = std::vector<const CFile*>;

inline bool holds(const CFiles& files, const CFile* file) {
  return std::ranges::find(files, file) != files.end();
}

class Sources {
 public:
  explicit Sources(const std::vector<SubmittedFile>& submitted);
  Sources(const Sources&) = delete;

  // Sources, headers, and whatever else they include.
  const CFiles& code() const { return code_; }

 private:
  void add(const SubmittedFile& submitted);
  void applyProject(const SubmittedFile& project, size_t index);
  void adoptMisnamedProgram();
  void markSetAside();
  void resolveIncludes(CFile& file, std::vector<CFile*>& pending);
  CFile* find(std::string_view from, std::string_view written);

  std::deque<CFile> files_;
  std::multimap<std::string, CFile*> byName_;
  std::vector<std::string> includeFolders_;  // of all projects
  CFiles code_;
};

// The files, then all that they include, directly or not.
CFiles withIncluded(CFiles files);
inline CFiles withIncluded(const CFile& file) { return withIncluded(CFiles{&file}); }

// The line of the token at `index`, from 1.
size_t lineOf(const CFile& file, size_t index);

bool definesFunction(const CFiles& files, std::string_view name);
bool mentionsAny(const CFiles& files, std::initializer_list<std::string_view> words);

// How many leading folders two paths share.
size_t sharedFolders(std::string_view left, std::string_view right);

// In angle brackets, such a name never means a file of the student's.
bool isStandardHeader(std::string_view name);

// Without its quotes or brackets, and with forward slashes.
std::string includedPath(const CToken& name);

}  // namespace spl::grader

#include "grader/choose/sources.h"

#include <filesystem>

#include "support/encoding.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

constexpr size_t kMostIncludeFolders = 100;

std::string encodingOf(std::string_view bytes) {
  Encoding encoding = detectFormat(bytes).encoding;
  if (encoding == Encoding::Utf8) return isValidUtf8(bytes) ? "" : "Windows-1252";
  return encoding == Encoding::Utf16LE || encoding == Encoding::Utf16BE ? "UTF-16" : "UTF-32";
}

bool includesCppLibrary(const CFile* file) {
  return std::ranges::any_of(file->tokens, [](const CToken& token) {
    return token.kind == CTokenKind::IncludedName &&
           isOneOf(token.text, {"<iostream>", "<fstream>", "<string>", "<vector>", "<cstdio>"});
  });
}

std::string pathFrom(std::string_view folder, std::string_view written) {
  return std::filesystem::path(joinPaths(folder, written)).lexically_normal();
}

}  // namespace

Sources::Sources(const std::vector<SubmittedFile>& submitted) {
  for (const SubmittedFile& file : submitted) {
    if (roleOf(file.path) != FileRole::Project) add(file);
  }
  adoptMisnamedProgram();
  markSetAside();
  for (size_t i = 0; i < submitted.size(); ++i) {
    if (roleOf(submitted[i].path) == FileRole::Project) applyProject(submitted[i], i);
  }

  std::vector<CFile*> pending;
  for (CFile& file : files_) {
    if (isCode(file.role)) pending.push_back(&file);
  }
  for (size_t i = 0; i < pending.size(); ++i) resolveIncludes(*pending[i], pending);
  code_.assign(pending.begin(), pending.end());
  for (CFile* file : pending) {
    if (file->role == FileRole::C && std::ranges::any_of(withIncluded(*file), includesCppLibrary)) {
      file->role = FileRole::Cpp;
    }
  }
}

void Sources::add(const SubmittedFile& submitted) {
  CFile& file =
      files_.emplace_back(CFile{files_.size(), submitted.path, roleOf(submitted.path),
                                decodeText(submitted.bytes), encodingOf(submitted.bytes)});
  if (isCode(file.role)) file.tokens = tokenizeC(file.text);
  std::string name = lowerCase(fileNameOf(file.path));
  byName_.emplace(name, &file);
  if (withoutCopyNumber(name) != name) byName_.emplace(withoutCopyNumber(name), &file);
}

// The folders that all files share say nothing, whatever they are called.
void Sources::markSetAside() {
  size_t shared = SIZE_MAX;
  for (const CFile& file : files_)
    shared = std::min(shared, sharedFolders(file.path, files_[0].path));
  for (CFile& file : files_) {
    std::vector<std::string_view> parts = split(file.path, "/");
    file.isSetAside =
        std::any_of(parts.begin() + std::min(shared, parts.size()), parts.end(), looksSetAside);
  }
}

// Some sites take no .c files, so students hand in main.c.txt.
void Sources::adoptMisnamedProgram() {
  if (std::ranges::any_of(files_, isCompilable, &CFile::role)) return;
  for (CFile& file : files_) {
    if (!contains(file.text, "#include")) continue;
    file.tokens = tokenizeC(file.text);
    bool isSource = definesMain(file.tokens) || isCompilable(roleOf(stemOf(file.path)));
    if (isSource) file.role = FileRole::C;
  }
  for (CFile& file : files_) {
    if (isCode(roleOf(stemOf(file.path)))) byName_.emplace(lowerCase(stemOf(file.path)), &file);
  }
}

void Sources::applyProject(const SubmittedFile& project, size_t index) {
  for (ProjectItem& item : readProject(project.path, decodeText(project.bytes))) {
    CFile* file = find(project.path, item.path);
    if (file == nullptr || !isCompilable(file->role)) continue;
    file->role = item.settings.language.value_or(file->role);
    for (const std::string& folder : item.settings.includeFolders) {
      bool isNew =
          includeFolders_.size() < kMostIncludeFolders && !isOneOf(folder, includeFolders_);
      if (isNew) includeFolders_.push_back(folder);
    }
    for (const std::string& name : item.settings.forcedIncludes) {
      const CFile* header = find(project.path, name);
      if (header != nullptr && header->role == FileRole::Header &&
          !holds(file->forcedIncludes, header)) {
        file->forcedIncludes.push_back(header);
      }
    }
    file->projects.emplace(index, std::move(item.settings));
  }
}

void Sources::resolveIncludes(CFile& file, std::vector<CFile*>& pending) {
  for (size_t i = 0; i < file.tokens.size(); ++i) {
    const CToken& token = file.tokens[i];
    if (token.kind != CTokenKind::IncludedName) continue;
    std::string written = includedPath(token);
    if (token.text.starts_with('<') && isStandardHeader(lowerCase(written))) continue;
    CFile* target = find(file.path, written);
    if (target == nullptr) continue;
    file.includes[i] = target;
    if (target->role != FileRole::Text) continue;
    target->role = FileRole::Header;
    target->tokens = tokenizeC(target->text);
    pending.push_back(target);
  }
}

// The file at that path or in an include folder or, as uploading often loses the folders, the
// nearest of that name. Of two projects' include folders, the nearer counts.
CFile* Sources::find(std::string_view from, std::string_view written) {
  std::string wanted = pathFrom(folderOf(from), written);
  std::string name = lowerCase(fileNameOf(written));
  auto folderFit = [&](const CFile& file) {
    for (size_t i = 0; i < includeFolders_.size(); ++i) {
      if (lowerCase(pathFrom(includeFolders_[i], written)) != lowerCase(file.path)) continue;
      return std::pair(1 + sharedFolders(includeFolders_[i], from), includeFolders_.size() - i);
    }
    return std::pair<size_t, size_t>(0, 0);
  };
  auto fit = [&](const CFile& file) {
    return std::tuple(file.path == wanted, lowerCase(file.path) == lowerCase(wanted),
                      folderFit(file), sharedFolders(file.path, wanted), !file.isSetAside,
                      lowerCase(fileNameOf(file.path)) == name);
  };
  CFile* best = nullptr;
  for (auto [match, end] = byName_.equal_range(name); match != end; ++match) {
    if (best == nullptr || fit(*match->second) > fit(*best)) best = match->second;
  }
  return best;
}

CFiles withIncluded(CFiles files) {
  std::set<const CFile*> seen(files.begin(), files.end());
  for (size_t i = 0; i < files.size(); ++i) {
    for (const auto& [token, target] : files[i]->includes) {
      if (seen.insert(target).second) files.push_back(target);
    }
    for (const CFile* target : files[i]->forcedIncludes) {
      if (seen.insert(target).second) files.push_back(target);
    }
  }
  return files;
}

size_t lineOf(const CFile& file, size_t index) {
  return 1 + std::count(file.text.data(), file.tokens[index].text.begin(), '\n');
}

bool definesFunction(const CFiles& files, std::string_view name) {
  return std::ranges::any_of(files, [&](const CFile* file) {
    return std::ranges::any_of(functionHeads(file->tokens), [&](const FunctionHead& head) {
      return head.hasBody && file->tokens[head.name].text == name;
    });
  });
}

bool mentionsAny(const CFiles& files, std::initializer_list<std::string_view> words) {
  return std::ranges::any_of(files, [&](const CFile* file) {
    return std::ranges::any_of(file->tokens,
                               [&](const CToken& token) { return isOneOf(token.text, words); });
  });
}

size_t sharedFolders(std::string_view left, std::string_view right) {
  return std::count(left.begin(), std::ranges::mismatch(left, right).in1, '/');
}

bool isStandardHeader(std::string_view name) {
  return isOneOf(name, {"assert.h", "ctype.h", "errno.h", "limits.h", "math.h", "stdbool.h",
                        "stddef.h", "stdio.h", "stdlib.h", "string.h", "time.h"});
}

std::string includedPath(const CToken& name) {
  std::string path = replaceAll(trim(name.text.substr(1, name.text.size() - 2)), "\\", "/");
  return replaceAll(path, "//", "/");
}

}  // namespace spl::grader

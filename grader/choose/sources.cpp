#include "grader/choose/sources.h"

#include <filesystem>
#include <pugixml.hpp>

#include "support/encoding.h"
#include "support/text.h"
#include "support/unicode.h"

namespace spl::grader {
namespace {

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

bool isExcluded(const pugi::xml_node& item) {
  auto settings = item.children("ExcludedFromBuild");
  return settings.begin() != settings.end() &&
         std::all_of(settings.begin(), settings.end(),
                     [](const pugi::xml_node& setting) { return setting.text().as_bool(); });
}

}  // namespace

Sources::Sources(const std::vector<SubmittedFile>& submitted) {
  for (const SubmittedFile& file : submitted) {
    if (roleOf(file.path) != FileRole::Project) add(file);
  }
  adoptMisnamedProgram();
  markSetAside();
  for (size_t i = 0; i < submitted.size(); ++i) {
    if (roleOf(submitted[i].path) == FileRole::Project) readProject(submitted[i], i);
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

// A project file that cannot be parsed gives what was read before the damage.
void Sources::readProject(const SubmittedFile& project, size_t index) {
  pugi::xml_document document;
  std::string text = decodeText(project.bytes);
  document.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
  for (const auto& match : document.select_nodes("/Project/ItemGroup/ClCompile[@Include]")) {
    CFile* file =
        find(project.path, replaceAll(match.node().attribute("Include").value(), "\\", "/"));
    if (file == nullptr || !isCompilable(file->role) || isExcluded(match.node())) continue;
    file->projects.insert(index);
    std::string_view language = match.node().child_value("CompileAs");
    if (language.empty()) language = document.select_node("//CompileAs").node().child_value();
    if (language == "CompileAsCpp") file->role = FileRole::Cpp;
    if (language == "CompileAsC") file->role = FileRole::C;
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

// The file at that path or, as uploading often loses the folders, the nearest of that name.
CFile* Sources::find(std::string_view from, std::string_view written) {
  std::string wanted = std::filesystem::path(joinPaths(folderOf(from), written)).lexically_normal();
  std::string name = lowerCase(fileNameOf(written));
  auto fit = [&](const CFile& file) {
    return std::tuple(file.path == wanted, lowerCase(file.path) == lowerCase(wanted),
                      sharedFolders(file.path, wanted), !file.isSetAside,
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
  }
  return files;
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

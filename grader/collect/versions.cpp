#include "grader/collect/versions.h"

#include <map>
#include <set>

#include "grader/files/c_tokens.h"
#include "grader/files/roles.h"
#include "support/text.h"

namespace spl::grader {
namespace {

using OutlineNames = std::set<std::string>;

// What an upload's sources say of it. Names of files are in lower case.
struct Outline {
  std::string name;
  OutlineNames functions;
  OutlineNames includes;
  bool isReadable = true;
  bool namesTokens = false;
  bool printsVerdict = false;

  bool isScanner() const { return namesTokens && !printsVerdict; }
};

void addToOutline(const SubmittedFile& file, Outline& outline) {
  std::string text = decodeText(file.bytes);
  if (!isCode(roleOf(file.path)) && !contains(text, "#include")) return;
  outline.namesTokens |= contains(text, "SEMICOLON");
  outline.printsVerdict |= containsAny(lowerCase(text), {"parsing complete", "expected symbol"});
  CTokens tokens = tokenizeC(text);
  for (const FunctionHead& head : functionHeads(tokens)) {
    if (head.hasBody) outline.functions.emplace(tokens[head.name].text);
  }
  for (const CToken& token : tokens) {
    if (token.kind != CTokenKind::IncludedName) continue;
    outline.includes.insert(
        lowerCase(fileNameOf(replaceAll(trim(token.text, "\"<> "), "\\", "/"))));
  }
}

Outline outlineOf(const NamedUploads& file, const std::filesystem::path& spool) {
  Outline outline = {lowerCase(file.name)};
  try {
    for (const SubmittedFile& one : unpack(file.uploads, spool).files) addToOutline(one, outline);
  } catch (const Unreadable&) {
    outline.isReadable = false;
  }
  return outline;
}

// Canvas may number a name that a browser has numbered already.
std::string unnumbered(const std::string& name) {
  return withoutCopyNumber(withoutCopyNumber(name));
}

bool defineTheSameThings(const OutlineNames& first, const OutlineNames& second) {
  size_t shared = std::ranges::count_if(first, [&](auto& name) { return second.contains(name); });
  return (first.contains("main") && second.contains("main")) ||
         2 * shared > std::min(first.size(), second.size());
}

// `included` has the names in all of the student's #include lines.
bool isOlderVersion(const Outline& older, const Outline& newer, const OutlineNames& included) {
  if (older.name == newer.name) return true;
  // "part-1-1.c" is a new "part-1.c", but beside "part-2.c" both numbers may be the student's.
  bool wasRenamed = withoutCopyNumber(newer.name) == older.name;
  auto isIncludedByNumber = [&](const Outline& file) {
    return unnumbered(file.name) != file.name && included.contains(file.name);
  };
  if (newer.includes.contains(older.name) || isIncludedByNumber(newer)) return false;
  if (!wasRenamed && isIncludedByNumber(older)) return false;
  bool areBothProjects =
      (older.isScanner() && newer.printsVerdict) || (newer.isScanner() && older.printsVerdict);
  if (!wasRenamed && areBothProjects) return false;
  if (!older.functions.empty() && !newer.functions.empty()) {
    return defineTheSameThings(older.functions, newer.functions);
  }
  constexpr size_t kUuidLength = 36;
  bool hasUuid = newer.name.size() > withoutCopyNumber(newer.name).size() + kUuidLength;
  return wasRenamed || hasUuid || included.contains(unnumbered(older.name)) || !older.isReadable;
}

}  // namespace

Versions findVersions(const std::vector<NamedUploads>& files, const std::filesystem::path& spool) {
  Versions versions = {std::vector<bool>(files.size())};
  std::map<std::string, std::vector<size_t>> alike;
  for (size_t i = 0; i < files.size(); ++i) {
    alike[unnumbered(lowerCase(files[i].name))].push_back(i);
  }
  if (alike.size() == files.size()) return versions;

  std::vector<Outline> outlines;
  OutlineNames included;
  for (const NamedUploads& file : files) {
    const Outline& outline = outlines.emplace_back(outlineOf(file, spool));
    included.insert(outline.includes.begin(), outline.includes.end());
  }
  for (const auto& [name, indices] : alike) {
    std::map<size_t, size_t> counts;  // by the file that is kept
    for (size_t i : indices) {
      auto newer = std::ranges::find_if(counts, [&](const auto& kept) {
        return isOlderVersion(outlines[i], outlines[kept.first], included);
      });
      versions.isOlder[i] = newer != counts.end();
      versions.most = std::max(versions.most, versions.isOlder[i] ? ++newer->second : ++counts[i]);
    }
  }
  return versions;
}

}  // namespace spl::grader

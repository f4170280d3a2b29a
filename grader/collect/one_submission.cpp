// Tells one student's project from a folder that holds a class.
#include <set>

#include "grader/collect/items.h"
#include "grader/files/c_tokens.h"
#include "grader/files/roles.h"
#include "support/files.h"
#include "support/text.h"

namespace spl::grader {
namespace {

bool isProjectFile(const Item& item) {
  return !item.isFolder && isOneOf(extensionOf(item.name), {".sln", ".slnx", ".vcxproj"});
}

bool isWholeProgram(const Upload& upload) {
  if (upload.contents.empty()) return true;
  return definesMain(tokenizeC(decodeText(readFile(upload.contents))));
}

// Such as src/, main.c or a header: nothing that a student's work would be filed under.
bool isPartOfAProject(const Item& item) {
  if (item.isFolder) return isGenericName(item.name);
  FileRole role = roleOf(item.name);
  if (!isCode(role) || item.isArchive()) return false;
  return role == FileRole::Header || isGenericName(stemOf(item.name)) ||
         !isWholeProgram(item.uploads.front());
}

// Such as parser1/ and parser2/, but not x64/ and x86/, which hold no work.
bool isNumberedSeries(const Items& items) {
  std::set<std::string_view> stems;
  return std::ranges::all_of(items, [&](const Item& item) {
    std::string_view stem = stemOf(item.name);
    if (holdsWork(item)) stems.insert(trimEnd(stem, "0123456789"));
    return !holdsWork(item) || (!stem.empty() && isDigit(stem.back()) && stems.size() == 1);
  });
}

}  // namespace

bool looksLikeOneSubmission(const Items& items) {
  if (std::ranges::any_of(items, isProjectFile)) return true;
  size_t parts = 0;
  size_t named = 0;
  size_t withoutWork = 0;  // may be students who handed in no source
  for (const Item& item : items) {
    if (holdsWork(item)) {
      ++(isPartOfAProject(item) ? parts : named);
    } else if (!isGenericName(stemOf(item.name)) && roleOf(item.name) != FileRole::Text &&
               !isClutter(item.name)) {
      ++withoutWork;
    }
  }
  auto shown = std::ranges::count(items, false, [](auto& item) { return isClutter(item.name); });
  if (parts == 0) return named == 1 && withoutWork == 0 && shown > 1;
  // Beside the work of two or more, a loose part is the instructor's own or has gone astray.
  return parts > 0 && named <= 1 && (parts == 1 || !isNumberedSeries(items));
}

}  // namespace spl::grader

#include <fmt/format.h>

#include "grader/compile/compat.h"
#include "grader/compile/repairs.h"
#include "support/text.h"

namespace spl::grader {
namespace {

void mendLibraryInclude(Edits& edits, size_t i) {
  std::string lower = lowerCase(includedPath(edits.tokens[i]));
  std::string_view written = edits.textAt(i);
  std::string_view outer = publicHeaderFor(lower);
  bool isMisspelled = written.substr(1, written.size() - 2) != lower &&
                      (written.starts_with('<') || isStandardHeader(lower));
  if (isMicrosoftHeader(lower)) {
    edits.replace(i, fmt::format("<{}>", lower));
    edits.noteInFile(fmt::format("a stand-in for <{}> was supplied", lower));
  } else if (outer.empty() && isNeedlessHeader(lower)) {
    edits.replace(i, "<stddef.h>");
    edits.noteInFile(fmt::format("#include {} was left out", written));
  } else if (!outer.empty() || isMisspelled) {
    std::string name = fmt::format("<{}>", outer.empty() ? lower : outer);
    edits.replace(i, name);
    edits.noteInFile(fmt::format("#include {} was read as {}", written, name));
  }
}

void mendInclude(Edits& edits, size_t i) {
  auto own = edits.file.includes.find(i);
  if (own == edits.file.includes.end()) return mendLibraryInclude(edits, i);
  const CFile& target = *own->second;
  std::string_view written = edits.textAt(i);
  edits.replace(i, fmt::format("\"{}\"", stagedName(target)));
  if (target.path != joinPaths(folderOf(edits.file.path), trim(written, "\""))) {
    edits.noteInFile(fmt::format("#include {} was taken to mean {}", written, target.path));
  }
}

// Microsoft's compiler skips all that comes before the precompiled header.
void skipToPrecompiledHeader(Edits& edits) {
  for (const auto& [project, settings] : edits.file.projects) {
    if (settings.precompiledHeader.empty()) continue;
    auto header = std::ranges::find_if(edits.tokens, [&](const CToken& token) {
      return token.kind == CTokenKind::IncludedName &&
             lowerCase(includedPath(token)) == settings.precompiledHeader;
    });
    size_t directive = header - edits.tokens.begin() - 2;
    if (header == edits.tokens.end() || directive == 0) continue;
    edits.replace(0, directive, "");
    edits.noteInFile("what comes before the precompiled header was skipped");
  }
}

// Microsoft's preprocessor drops the comma before an empty __VA_ARGS__.
bool isVariadicTail(const Edits& edits, size_t i) {
  return i > 0 && edits.textAt(i) == "__VA_ARGS__" && edits.textAt(i - 1) == ",";
}

void fitMacroArguments(Edits& edits, size_t name, size_t arity) {
  std::vector<size_t> ends = argumentEnds(edits.tokens, name + 1);
  size_t close = closingBracket(edits.tokens, name + 1);
  if (close == edits.tokens.size() || ends.size() == arity) return;
  if (ends.size() > arity) {
    edits.replace(arity == 0 ? name + 2 : ends[arity - 1], close, "");
  } else {
    edits.insertBefore(close, std::string(arity - std::max<size_t>(ends.size(), 1), ','));
  }
  edits.notes.add(fmt::format("the macro `{}` was accepted with too many or too few arguments",
                              edits.textAt(name)));
}

}  // namespace

bool isPlatformMacro(std::string_view name) {
  return name.starts_with('_') &&
         isOneOf(name, {"_WIN32", "_WIN64", "_M_X64", "_M_AMD64", "_MSC_VER", "_MSC_FULL_VER",
                        "_MSC_EXTENSIONS", "__GNUC__", "__clang__", "__linux__", "__linux",
                        "__unix__", "__unix"});
}

void repairPreprocessing(Edits& edits, const Repairs& repairs) {
  for (size_t i = 0; i < edits.tokens.size(); ++i) {
    std::string_view text = edits.textAt(i);
    if (edits.tokens[i].kind == CTokenKind::IncludedName) {
      mendInclude(edits, i);
    } else if (repairs.onWindows && isPlatformMacro(text)) {
      edits.replace(i, fmt::format("__ms{}", text));  // msvc_prelude.h defines those of Windows
    } else if (isVariadicTail(edits, i)) {
      edits.replace(i - 1, " __VA_OPT__(,)");
    } else if (auto macro = repairs.macroArities.find(text); macro != repairs.macroArities.end()) {
      bool isUse = edits.textAt(i + 1) == "(" && !isMacroName(edits.tokens, i);
      if (isUse) fitMacroArguments(edits, i, macro->second);
    }
  }
  for (const CFile* forced : edits.file.forcedIncludes) {
    edits.addPreamble(fmt::format("#include \"{}\"\n", stagedName(*forced)));
  }
  skipToPrecompiledHeader(edits);
}

}  // namespace spl::grader

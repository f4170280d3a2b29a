// Any bytes as a student's sources, project and compiler log. Tokens must lie in order within the
// text, and no repair may move a line.
#include <cstdint>
#include <cstdlib>

#include "grader/choose/candidates.h"
#include "grader/choose/structure.h"
#include "grader/compile/compiler_log.h"
#include "grader/compile/diagnosis.h"
#include "grader/compile/differences.h"

namespace spl::grader {
namespace {

void require(bool holds) {
  if (!holds) std::abort();
}

size_t lineFeedsIn(std::string_view text) { return std::ranges::count(text, '\n'); }

void checkTokens(const CFile& file) {
  const char* previousEnd = file.text.data();
  for (const CToken& token : file.tokens) {
    require(!token.text.empty() && token.text.data() >= previousEnd);
    previousEnd = token.text.data() + token.text.size();
  }
  require(previousEnd <= file.text.data() + file.text.size());
}

void checkRepairs(const CFiles& files, const Repairs& repairs) {
  for (const CFile* file : files) {
    Accommodations notes;
    std::string text = repairedText(*file, files, repairs, notes);
    // The copy adds the line of #line, and a last line feed.
    require(lineFeedsIn(text.substr(text.find("\n#line 1 ") + 1)) == lineFeedsIn(file->text) + 2);
  }
}

Repairs allRepairs(const CFiles& files, bool isCpp) {
  return {.isCpp = isCpp,
          .enumsAsInt = true,
          .wholeCppLibrary = isCpp,
          .redeclared = {"f", "main", "scan"},
          .renamed = {"read"},
          .functionArities = {{"f", 1}, {"scan", 0}},
          .macroArities = {{"M", 2}, {"match", 0}},
          .danglingReturns = {{files.front(), 1}}};
}

// A form feed parts the source, the header, the project and the log.
void check(std::string_view input) {
  auto next = [&] {
    std::string part(input.substr(0, input.find('\f')));
    input.remove_prefix(std::min(part.size() + 1, input.size()));
    return part;
  };
  Sources sources({{"a.c", next()}, {"b.h", next()}, {"p.vcxproj", next()}});
  const CFiles& files = sources.code();
  std::ranges::for_each(files, [](const CFile* file) { checkTokens(*file); });
  require(findCandidates(sources, Project::Parser).size() == 1);
  mayRecurse(files);

  Repairs repairs = firstRepairs(files);
  addRepairsForErrors(input, files, repairs);
  addRepairsForWarnings(input, files, repairs);
  errorsForStudent(input, files);
  findDifferences(files, repairs, input);
  checkRepairs(files, repairs);
  checkRepairs(files, allRepairs(files, false));
  checkRepairs(files, allRepairs(files, true));
}

}  // namespace
}  // namespace spl::grader

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  spl::grader::check({reinterpret_cast<const char*>(data), size});
  return 0;
}

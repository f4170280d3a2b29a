// Any bytes as a gradebook: it is refused, or comes back with no change outside one column.
#include <cassert>
#include <cstdint>

#include "grader/gradebook/gradebook.h"
#include "support/failure.h"

namespace spl::grader {
namespace {

ClassResults fuzzedClass() {
  ClassResults all;
  all.suite.rubric.maxScore = 100;
  for (const Student& student : {Student{"ashann", "ashann", "1", Site::Canvas},
                                 Student{"Team Red", "Team Red", "7", Site::Moodle},
                                 Student{"bbirch", "bbirch", "", Site::Blackboard},
                                 Student{"Cy Cedar", "Cy Cedar", "3", Site::Brightspace}}) {
    all.results.emplace_back().student = student;
    all.results.back().score = 87.5;
  }
  return all;
}

void checkFilling(const std::string& bytes, const Gradebook& gradebook) {
  static const ClassResults all = fuzzedClass();
  assert(gradebook.sheet.bytesWith({}) == bytes);
  GradebookNotes notes;
  Sheet filled(fillGradebook(gradebook, all, notes), gradebook.sheet.separator());
  const std::vector<Row>& rows = gradebook.sheet.rows();
  assert(filled.rows().size() == rows.size());
  for (size_t i = 0; i < rows.size(); ++i) {
    assert(filled.rows()[i].cells.size() == rows[i].cells.size());
    for (size_t j = 0; j < rows[i].cells.size(); ++j) {
      if (filled.rows()[i].at(j) == rows[i].at(j)) continue;
      auto owner = std::ranges::find(gradebook.enrolments, rows[i].cells[j].begin,
                                     [](const Enrolment& row) { return row.grade.begin; });
      assert(owner != gradebook.enrolments.end() && owner->objection.empty());
      assert(*readNumber(filled.rows()[i].at(j), gradebook.mark) <= owner->pointsPossible + 0.005);
    }
  }
}

}  // namespace
}  // namespace spl::grader

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace spl::grader;
  std::string bytes(reinterpret_cast<const char*>(data), size);
  try {
    checkFilling(bytes, parseGradebook(bytes, "", Project::Parser));
  } catch (const spl::Failure&) {
    return 0;
  }
  return 0;
}

#include "grader/report/class_faults.h"
#include "support/mapped.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace spl::grader {

std::vector<ClassFault> classFaults(const ClassResults& all) {
  std::map<std::string_view, ClassFault> byId;
  for (size_t student = 0; student < all.results.size(); ++student) {
    for (const Finding& finding : all.results[student].findings) {
      std::string_view id = finding.fault.empty() ? finding.reason : finding.fault;
      ClassFault& fault = byId.try_emplace(id, ClassFault{&finding}).first->second;
      if (finding.input.size() < fault.example->input.size()) fault.example = &finding;
      if (fault.students.empty() || fault.students.back() != student) {
        fault.students.push_back(student);
      }
      fault.points = std::round((fault.points + finding.points) * 100) / 100;
    }
  }
  std::vector<ClassFault> faults =
      mapped(byId, [](auto& entry) { return std::move(entry.second); });
  std::ranges::stable_sort(faults, std::greater(), [](const ClassFault& fault) {
    return std::pair(fault.points, fault.students.size());
  });
  return faults;
}

}  // namespace spl::grader

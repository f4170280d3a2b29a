// Decides whose grade belongs in each row of a gradebook.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "grader/collect/student.h"
#include "grader/gradebook/gradebook.h"

namespace spl::grader {

struct RowOwner {
  std::optional<size_t> student;
  std::string whyNobody;
};

struct Matching {
  std::vector<RowOwner> owners;           // by row
  std::vector<std::vector<size_t>> rows;  // by student: those that are, or may be, theirs
};

Matching matchRows(const Gradebook& gradebook, const std::vector<const Student*>& students);

}  // namespace spl::grader

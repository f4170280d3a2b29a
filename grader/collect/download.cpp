#include "grader/collect/download.h"

#include <fmt/format.h>

#include "support/text.h"

namespace spl::grader {

std::string someOf(std::vector<std::string> names) {
  constexpr size_t kNamesShown = 4;
  if (size_t count = names.size(); count > kNamesShown + 1) {
    names.resize(kNamesShown);
    names.push_back(fmt::format("{} more", count - kNamesShown));
  }
  return listed(names, "and");
}

void Download::add(const Student& student) {
  graded += student.entries.size();
  superseded.insert(superseded.end(), student.superseded.begin(), student.superseded.end());
  if (student.others.empty()) return;
  warnings.push_back(fmt::format(
      "\"{}\" was taken for one student, but looks like several: it holds {}. If those are "
      "students, grade the folder or archive that holds them with --layout=class and an --out of "
      "its own.",
      student.name, someOf(student.others)));
}

std::string entryCounts(const Download& download) {
  if (download.graded == 0) return "";
  size_t all = download.graded + download.superseded.size() + download.ignored.size();
  return fmt::format("Of {} {}: {} graded, {} superseded, {} ignored.", all,
                     all == 1 ? "entry" : "entries", download.graded, download.superseded.size(),
                     download.ignored.size());
}

Json downloadJson(const Download& download) {
  return {{"description", download.description},
          {"graded_entries", download.graded},
          {"superseded", download.superseded},
          {"ignored", download.ignored},
          {"warnings", download.warnings}};
}

Download downloadFromJson(const Json& results) {
  using Lines = std::vector<std::string>;
  return {.description = results.value("description", "earlier results"),
          .graded = results.value("graded_entries", size_t{0}),
          .superseded = results.value("superseded", Lines()),
          .ignored = results.value("ignored", Lines()),
          .warnings = results.value("warnings", Lines())};
}

}  // namespace spl::grader

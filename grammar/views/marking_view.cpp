#include "grammar/views/marking_view.h"

#include <fmt/format.h>

#include <utility>

#include "grammar/views/json_parts.h"
#include "support/text.h"

namespace spl::grammar {
namespace {

std::string lineText(const MarkedAnswer& answer) {
  return answer.line == 0 ? "" : std::to_string(answer.line);
}

void addHintRow(const MarkedAnswer& answer, Document& document) {
  std::vector<std::string> faults;
  if (!answer.missing.empty()) faults.push_back(fmt::format("{} missing", answer.missing.size()));
  if (!answer.extra.empty()) faults.push_back(fmt::format("{} extra", answer.extra.size()));
  document.row({lineText(answer), answer.place, listed(faults, "and")});
}

void addFaultRows(const MarkedAnswer& answer, Document& document) {
  Row first = {lineText(answer), answer.question};
  auto add = [&](const char* kind, const std::vector<Fault>& faults) {
    for (const Fault& fault : faults) {
      Row row = std::exchange(first, Row(2));
      row.emplace_back(fmt::format("{} {}", kind, fault.element));
      row.emplace_back(fault.reason.text);
      document.row(std::move(row));
    }
  };
  add("missing", answer.missing);
  add("extra", answer.extra);
}

std::string markingVerdict(const Marking& marking) {
  size_t count = marking.answers.size();
  std::string text =
      fmt::format("Right: {} of {}.", marking.rightCount(), counted(count, "answer"));
  if (marking.unreadable > 0)
    text += fmt::format(" {} could not be read.", counted(marking.unreadable, "line"));
  return text;
}

Json faultsJson(const std::vector<Fault>& faults) {
  Json list = Json::array();
  for (const Fault& fault : faults) {
    list.push_back({{"element", fault.element},
                    {"production", valueOrNull(fault.reason.production)},
                    {"reason", fault.reason.text}});
  }
  return list;
}

}  // namespace

void showMarking(const Marking& marking, bool hints, Document& document) {
  if (marking.rightCount() < marking.answers.size()) {
    document.table(hints ? Row{"Line", "Answer", "Mistake"}
                         : Row{"Line", "Answer", "Mistake", "Why"});
  }
  for (const MarkedAnswer& answer : marking.answers) {
    if (!answer.isRight()) (hints ? addHintRow : addFaultRows)(answer, document);
  }
  document.paragraph(markingVerdict(marking));
  if (marking.leavesOutEpsilon) {
    document.paragraph(
        "No FIRST set has ε. Some textbooks leave it out, so they were checked without it.");
  }
  if (!marking.unanswered.empty())
    document.paragraph("Not answered: " + listed(marking.unanswered, "and") + ".");
}

std::string markingJson(const Marking& marking, bool hints) {
  Json answers = Json::array();
  for (const MarkedAnswer& answer : marking.answers) {
    Json entry = {{"question", hints ? answer.place : answer.question},
                  {"line", answer.line == 0 ? Json() : Json(answer.line)},
                  {"right", answer.isRight()},
                  {"missing_count", answer.missing.size()},
                  {"extra_count", answer.extra.size()}};
    if (!hints) {
      entry["missing"] = faultsJson(answer.missing);
      entry["extra"] = faultsJson(answer.extra);
    }
    answers.push_back(std::move(entry));
  }
  return jsonDocument({{"right", marking.allRight()},
                       {"right_count", marking.rightCount()},
                       {"answers", answers},
                       {"unanswered", marking.unanswered},
                       {"unreadable_lines", marking.unreadable},
                       {"first_without_epsilon", marking.leavesOutEpsilon}});
}

}  // namespace spl::grammar

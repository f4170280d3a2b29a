// A fault is one cause of lost marks. Its id is the same for every student who has it.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "assignment/project.h"

namespace spl::assignment {

struct Fault {
  std::string id;
  std::string heading;
  std::string advice;  // may be empty
};

// A kind of input on which a program can go wrong. Its faults are named after it.
struct Topic {
  std::string_view name;     // "write-list"
  std::string_view subject;  // "a `write` of two expressions"
  std::string_view heading;  // for its usual fault: "`write` accepts only one expression."
  std::string_view advice;
};

// With a verdict short of a crash, the topic's usual fault, whose id starts with `verb`.
Fault faultAbout(const Topic& topic, std::string_view verb, Verdict verdict);

// The topic's error is noticed, but the message is wrong.
Fault misreporting(const Topic& topic);

inline constexpr std::string_view kIgnoresInput = "ignores-input";

// Every id that a program can be given. Rubrics refer to them, so none may be renamed.
std::vector<std::string> faultIds();

}  // namespace spl::assignment

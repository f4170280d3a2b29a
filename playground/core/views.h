// What the page can ask for. web/protocol.ts has the shape of each reply.
#pragma once

#include <charconv>
#include <string>

#include "support/json.h"

namespace spl::playground {

// The fields of the page's state (web/state.ts), all of them text.
class Request {
 public:
  explicit Request(Json fields) : fields_(std::move(fields)) {}

  const std::string& operator[](const char* name) const {
    return fields_.at(name).get_ref<const std::string&>();
  }

  bool isSet(const char* name) const { return !(*this)[name].empty(); }

  // What is no number, as a link may have it, counts as 0.
  size_t number(const char* name) const {
    const std::string& text = (*this)[name];
    size_t value = 0;
    std::from_chars(text.data(), text.data() + text.size(), value);
    return value;
  }

 private:
  Json fields_;
};

Json checkProgram(const Request& request);
Json listTokens(const Request& request);
Json drawSyntaxTree(const Request& request);
Json showDescent(const Request& request);
Json runProgram(const Request& request);
Json buildProgram(const Request& request);

Json checkGrammar(const Request& request);
Json showWorkbench(const Request& request);
Json showParseStep(const Request& request);

}  // namespace spl::playground

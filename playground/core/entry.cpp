// The one function that the page calls.
#include <map>

#include "playground/core/host.h"
#include "playground/core/views.h"
#include "support/failure.h"

namespace spl::playground {
namespace {

Json answer(const Request& request) {
  static const std::map<std::string_view, Json (*)(const Request&)> kViews = {
      {"checkProgram", checkProgram}, {"tokens", listTokens},     {"tree", drawSyntaxTree},
      {"descent", showDescent},       {"run", runProgram},        {"build", buildProgram},
      {"checkGrammar", checkGrammar}, {"grammar", showWorkbench}, {"parse", showParseStep}};
  try {
    return kViews.at(request["question"])(request);
  } catch (const Failure& failure) {
    return {{"failure", failure.what()}};
  }
}

}  // namespace

// Answers the request of `size` bytes that the host has ready.
[[clang::export_name("serve")]] void serve(size_t size) {
  std::string reply = jsonText(answer(Request(Json::parse(host::takeText(size)))));
  host::reply(reply.data(), reply.size());
}

}  // namespace spl::playground

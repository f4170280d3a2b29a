// The commands scan, parse, check, run and build.
#include "playground/core/program.h"

#include <fmt/format.h>

#include <algorithm>

#include "ast/evaluate.h"
#include "codegen/direct/compile.h"
#include "lexer/scanner.h"
#include "parser/analyze.h"
#include "parser/parser.h"
#include "playground/core/host.h"
#include "playground/core/system.h"

namespace spl::playground {
namespace {

constexpr const char* kProgramName = "program.spl";

std::optional<Colour> colourOf(TokenKind kind) {
  using enum TokenKind;
  switch (kind) {
    case Read:
    case Write: return Colour::Keyword;
    case Number: return Colour::Number;
    case Assign:
    case Plus:
    case Minus:
    case Times:
    case Div: return Colour::Operator;
    default: return std::nullopt;
  }
}

Analysis analyzeOrRefuse(const SourceFile& source, std::string_view action) {
  Analysis analysis = analyze(source, Warnings::Skip);
  if (!analysis.hasErrors) return analysis;
  const Diagnostic& first = analysis.diagnostics.front();
  throw Failure(ExitStatus::BadInput,
                fmt::format("A program with errors cannot be {}. Line {}: {}", action,
                            source.positionOf(first.range.begin).line, first.message));
}

}  // namespace

Program::Program(const Request& request) : EditorText(kProgramName, request["program"]) {
  Scanner scanner(source());
  for (Token token = scanner.next(); token.kind != TokenKind::ScanEof; token = scanner.next())
    tokens.push_back(token);
}

size_t Program::tokenAt(uint32_t offset) const {
  auto beginOf = [](const Token& token) { return token.range.begin; };
  return std::ranges::lower_bound(tokens, offset, {}, beginOf) - tokens.begin();
}

Json checkProgram(const Request& request) {
  Program program(request);
  Json colours = Json::array();
  for (Token token : program.tokens) {
    if (auto colour = colourOf(token.kind)) program.paint(colours, token.range, *colour);
  }
  std::optional<SyntaxError> error = findSyntaxError(program.source());
  Analysis analysis = analyze(program.source(), Warnings::Find);
  Json reply = {{"verdict", error ? courseMessage(program.source(), *error) : kParsedMessage},
                {"isAccepted", !error},
                {"problems", program.problems(analysis.diagnostics)},
                {"hasMore", analysis.hasMore}};
  reply["colours"] = std::move(colours);
  return reply;
}

Json listTokens(const Request& request) {
  Program program(request);
  std::string text;
  Json reply = {{"places", Json::array()}, {"errorLines", Json::array()}};
  Json& places = reply["places"];
  for (Token token : program.tokens) {
    if (token.kind == TokenKind::Invalid) reply["errorLines"].push_back(places.size() / 2 + 1);
    text += courseLine(program.source(), token) + "\n";
    places.push_back(program.place(token.range.begin));
    places.push_back(program.place(token.range.end));
  }
  reply["text"] = std::move(text);
  return reply;
}

Json runProgram(const Request& request) {
  SourceFile source(kProgramName, request["program"]);
  Analysis analysis = analyzeOrRefuse(source, "run");
  Streams streams = capture([&] { evaluate(analysis.tree); }, request["input"]);
  return {{"output", streams.output}, {"errors", streams.errors}, {"status", streams.status}};
}

Json buildProgram(const Request& request) {
  SourceFile source(kProgramName, request["program"]);
  Analysis analysis = analyzeOrRefuse(source, "compiled");
  auto target = request["target"] == "windows" ? direct::Target::Windows : direct::Target::Linux;
  auto executable = direct::compile(std::move(analysis.tree), target);
  host::attach(executable.data(), executable.size());
  return Json::object();
}

}  // namespace spl::playground

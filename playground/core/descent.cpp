// One step of the recursive descent: the call stack, the current token and the tree so far.
#include <fmt/format.h>

#include <algorithm>

#include "lexer/scanner.h"
#include "playground/core/parser_trace.h"
#include "playground/core/program.h"
#include "playground/core/system.h"
#include "support/escape.h"

namespace spl::playground {
namespace {

using StepKind = ParserStep::Kind;

constexpr size_t kMostTracedTokens = 100'000;
constexpr size_t kMostShownCalls = 100;
constexpr size_t kLongestLabel = 24;

constexpr std::string_view kParseTreeOpening = R"(digraph descent {
  ordering=out;
  ranksep=0.3;
  nodesep=0.1;
  splines=line;
  node [shape=box, style=rounded, fontname=Helvetica, width=0.28, height=0.28, margin="0.08,0"];
  edge [arrowhead=none];
  c0 [label=program];
)";

class Descent {
 public:
  Descent(const Program& program, size_t step)
      : program_(program),
        trace_(traceParser(program.source())),
        now_(std::min(step, trace_.steps.size() - 1)) {
    findStatement();
  }

  Json view(bool wantsSyntaxTree) const {
    const ParserFunction& function = functionOf(step().call);
    Json reply = {{"step", now_},
                  {"steps", trace_.steps.size()},
                  {"action", action()},
                  {"hasFailed", step().kind == StepKind::Fail},
                  {"token", nameOf(step().current)},
                  {"tokenRange", program_.range(step().current.range)},
                  {"stack", stack()},
                  {"source", function.source},
                  {"sourceLine", step().line - function.firstLine}};
    try {
      reply["picture"] = wantsSyntaxTree ? syntaxTree() : parseTree();
    } catch (const Failure& failure) {
      reply["picture"] = {{"html", "<p>" + escapeHtml(failure.what()) + "</p>"}};
    }
    return reply;
  }

 private:
  const ParserStep& step() const { return trace_.steps[now_]; }
  const ParserFunction& functionOf(int call) const { return *trace_.calls[call].function; }
  int callerOf(int call) const { return trace_.calls[call].caller; }
  Token takenBy(const ParserStep& take) const { return program_.tokens[take.tokensTaken - 1]; }

  // Only one statement is drawn, so that the tree stays large enough to read.
  void findStatement() {
    auto startsStatement = [&](size_t index) {
      const ParserStep& each = trace_.steps[index];
      return each.kind == StepKind::Call && callerOf(each.call) == 0;
    };
    begin_ = std::max<size_t>(now_, 1);
    while (begin_ > 1 && !startsStatement(begin_)) --begin_;
    end_ = begin_ + 1;
    while (end_ < trace_.steps.size() && !startsStatement(end_)) ++end_;
  }

  std::span<const Token> statementTokens() const {
    size_t first = trace_.steps[begin_].tokensTaken;
    return std::span(program_.tokens).subspan(first, trace_.steps[end_ - 1].tokensTaken - first);
  }

  std::string nameOf(Token token) const {
    if (token.kind != TokenKind::Invalid) return courseLine(program_.source(), token);
    return printable(program_.source().text(token.range)) + " (no token)";
  }

  std::string action() const {
    std::string_view name = functionOf(step().call).name;
    switch (step().kind) {
      case StepKind::Call:
        if (now_ == 0) return fmt::format("The scanner has read a token, and `{}` begins.", name);
        return fmt::format("`{}` calls `{}`.", functionOf(callerOf(step().call)).name, name);
      case StepKind::Take:
        return fmt::format("`{}` matches {}, and the scanner reads the next token.", name,
                           backticked(program_.source().text(takenBy(step()).range)));
      case StepKind::Build: return fmt::format("`{}` adds a node to the syntax tree.", name);
      case StepKind::Return:
        if (step().call == 0) return fmt::format("`{}` returns. {}", name, kParsedMessage);
        return fmt::format("`{}` returns to `{}`.", name, functionOf(callerOf(step().call)).name);
      case StepKind::Fail: break;
    }
    return fmt::format("`{}` cannot go on. {}", name,
                       courseMessage(program_.source(), *trace_.error));
  }

  // The innermost call comes first.
  Json stack() const {
    Json frames = Json::array();
    size_t depth = 0;
    for (int call = step().call; call != ParserCall::kNone; call = callerOf(call)) {
      if (++depth > kMostShownCalls) continue;
      frames.push_back(
          {{"name", functionOf(call).name}, {"production", functionOf(call).production}});
    }
    if (depth > kMostShownCalls)
      frames.push_back(
          {{"name", fmt::format("{} more", depth - kMostShownCalls)}, {"production", ""}});
    return frames;
  }

  // A function that only carries on its caller's production, as for ( expr ), shares its node.
  int nodeOf(int call) const {
    bool isShared =
        call > 0 && functionOf(call).nonterminal() == functionOf(callerOf(call)).nonterminal();
    return isShared ? callerOf(call) : call;
  }

  std::string labelOf(Token token) const {
    std::string_view text = program_.source().text(token.range);
    if (text.size() <= kLongestLabel) return dotString(text);
    return dotString(fmt::format("{}…", text.substr(0, kLongestLabel)));
  }

  // The whole statement is laid out, and what is yet to come is hidden, so that no node moves.
  Json parseTree() const {
    refuseLongStatement(statementTokens());
    std::string dot(kParseTreeOpening);
    if (begin_ > 1) dot += "  earlier [label=\"…\", shape=plaintext];\n  c0 -> earlier;\n";
    Json pending = Json::array();
    Json ranges = Json::object();
    for (size_t index = begin_; index < end_; ++index) {
      const ParserStep& each = trace_.steps[index];
      std::string name;
      if (each.kind == StepKind::Take) {
        name = fmt::format("t{}", index);
        dot += fmt::format("  {0} [label={1}, class=token];\n  c{2} -> {0};\n", name,
                           labelOf(takenBy(each)), nodeOf(each.call));
        ranges[name] = program_.range(takenBy(each).range);
        if (index <= now_) extendCallers(each, ranges);
      } else if (each.kind == StepKind::Call && nodeOf(each.call) == each.call) {
        name = fmt::format("c{}", each.call);
        dot += fmt::format("  {0} [label={1}];\n  c{2} -> {0};\n", name,
                           dotString(functionOf(each.call).nonterminal()),
                           nodeOf(callerOf(each.call)));
      }
      if (!name.empty() && index > now_) pending.push_back(name);
    }
    Json active = Json::array();
    for (int call = step().call; call != ParserCall::kNone; call = callerOf(call))
      active.push_back(fmt::format("c{}", nodeOf(call)));
    return {
        {"html", svgOf(dot + "}\n")}, {"ranges", ranges}, {"pending", pending}, {"active", active}};
  }

  void extendCallers(const ParserStep& take, Json& ranges) const {
    Json taken = program_.range(takenBy(take).range);
    for (int call = take.call; call > 0; call = callerOf(call)) {
      Json& range = ranges[fmt::format("c{}", call)];
      if (range.is_null()) range = taken;
      range["to"] = taken["to"];
    }
  }

  Json syntaxTree() const {
    Json picture = syntaxPicture(program_, statementTokens());
    size_t built = step().nodesBuilt - trace_.steps[begin_].nodesBuilt;
    size_t all = trace_.steps[end_ - 1].nodesBuilt - trace_.steps[begin_].nodesBuilt;
    for (size_t node = built + 1; node <= all + 1; ++node)
      picture["pending"].push_back(fmt::format("n{}", node));
    if (step().kind == StepKind::Build) picture["active"].push_back(fmt::format("n{}", built));
    return picture;
  }

  const Program& program_;
  ParserTrace trace_;
  size_t now_;
  size_t begin_ = 0;  // the steps of the statement that is drawn
  size_t end_ = 0;
};

}  // namespace

Json showDescent(const Request& request) {
  Program program(request);
  if (program.tokens.size() > kMostTracedTokens) {
    throw Failure(ExitStatus::BadInput,
                  fmt::format("This program has {} tokens, and at most {} are traced.",
                              program.tokens.size(), kMostTracedTokens));
  }
  return Descent(program, request.number("step")).view(request["tree"] == "syntax");
}

}  // namespace spl::playground

#include "playground/core/parser_trace.h"

#include "lexer/scanner.h"
#include "parser/parser.h"
#include "playground/core/exceptions.h"

namespace spl::playground {
namespace {

// Stands between the scanner and the parser, and hears of every call and return.
class Recorder final : public TokenSource {
 public:
  explicit Recorder(const SourceFile& source) : tree(source), scanner_(source) {}

  Token next() override {
    current_ = scanner_.next();
    if (call_ == ParserCall::kNone) return current_;  // the first lookahead
    ++tokensTaken_;
    record(ParserStep::Kind::Take, helperLine_);
    return current_;
  }

  void enter(const ParserFunction& function, int calledFrom) {
    if (function.production.empty()) {
      if (helpers_++ == 0) helperLine_ = calledFrom;
      return;
    }
    trace.calls.push_back({&function, call_});
    call_ = static_cast<int>(trace.calls.size()) - 1;
    record(ParserStep::Kind::Call, function.signatureLine);
  }

  void leave(const ParserFunction& function) {
    if (isUnwinding()) {
      if (trace.steps.back().kind != ParserStep::Kind::Fail)
        record(ParserStep::Kind::Fail, helperLine_);
    } else if (!function.production.empty()) {
      record(ParserStep::Kind::Return, function.lastLine);
      call_ = trace.calls[call_].caller;
    } else if (--helpers_ == 0 && tree.nodes().size() > nodesBuilt_) {
      nodesBuilt_ = tree.nodes().size();
      // Pictures leave this kind of node out.
      if (tree.nodes().back().kind != NodeKind::WriteItem)
        record(ParserStep::Kind::Build, helperLine_);
    }
  }

  ParserTrace trace;
  Tree tree;

 private:
  void record(ParserStep::Kind kind, int line) {
    trace.steps.push_back({kind, call_, line, current_, tokensTaken_, nodesBuilt_});
  }

  Scanner scanner_;
  Token current_;
  int call_ = ParserCall::kNone;
  int helpers_ = 0;     // how many are running
  int helperLine_ = 0;  // where the production's function called the latest
  size_t tokensTaken_ = 0;
  size_t nodesBuilt_ = 0;
};

Recorder* recorder = nullptr;

// The first local variable of each function in the copy.
class Announcement {
 public:
  Announcement(const ParserFunction& function, int calledFrom) : function_(function) {
    recorder->enter(function, calledFrom);
  }
  Announcement(const Announcement&) = delete;
  Announcement& operator=(const Announcement&) = delete;
  ~Announcement() { recorder->leave(function_); }

 private:
  const ParserFunction& function_;
};

}  // namespace
}  // namespace spl::playground

// The copy's entry points get other names, as the page links the parser itself too.
#define parse parseTraced
#define findSyntaxError findSyntaxErrorTraced
#include "traced_parser.inc"
#undef parse
#undef findSyntaxError

namespace spl::playground {

ParserTrace traceParser(const SourceFile& source) {
  Recorder listener(source);
  recorder = &listener;
  listener.trace.error = parseTraced(static_cast<TokenSource&>(listener), &listener.tree);
  recorder = nullptr;
  return std::move(listener.trace);
}

}  // namespace spl::playground

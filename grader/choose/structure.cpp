#include "grader/choose/structure.h"

#include "support/text.h"

namespace spl::grader {
namespace {

using NameSet = std::set<std::string_view>;

// Who mentions whom, among functions and macros. Names that are spelled alike are one node, which
// can only add cycles.
class CallGraph {
 public:
  explicit CallGraph(const CFiles& program) {
    for (const CFile* file : program) findBodies(file->tokens);
    for (const CFile* file : program) findValues(file->tokens);
    for (const Body& body : bodies_) addCalls(body);
  }

  // Functions that macros define or name, and lambdas, cannot be followed.
  bool isComplete() const {
    bool macroDefinesOne = std::ranges::any_of(
        functions_, [&](std::string_view name) { return macros_.contains(name); });
    return !hidesFunctions_ && !macroDefinesOne && !functions_.empty();
  }

  // What is left after all that calls nothing has been peeled off lies on a cycle.
  bool hasCycle() const {
    std::map<std::string_view, size_t> unpeeled;
    std::multimap<std::string_view, std::string_view> callers;
    std::vector<std::string_view> peeled;
    for (const auto& [caller, callees] : calls_) {
      for (std::string_view callee : callees) {
        if (!calls_.contains(callee)) continue;
        callers.emplace(callee, caller);
        ++unpeeled[caller];
      }
      if (!unpeeled.contains(caller)) peeled.push_back(caller);
    }
    for (size_t i = 0; i < peeled.size(); ++i) {
      for (auto [call, end] = callers.equal_range(peeled[i]); call != end; ++call) {
        if (--unpeeled[call->second] == 0) peeled.push_back(call->second);
      }
    }
    return peeled.size() < calls_.size();
  }

 private:
  // The node that stands for whatever a pointer may point to.
  static constexpr std::string_view kAnyPointer = "*";

  struct Body {
    std::string_view name;
    const CTokens& tokens;
    size_t begin;
    size_t end;
  };

  void findBodies(const CTokens& tokens) {
    size_t functionEnd = 0;
    for (size_t i = 0; i < tokens.size(); ++i) {
      if (isMacroName(tokens, i)) addMacro(tokens, i);
      hidesFunctions_ |= isLambda(tokens, i) || tokens[i].text == "operator";
      if (i < functionEnd || tokens[i].inDirective) continue;
      // The body of a definition in the style of before 1989.
      hidesFunctions_ |= tokens[i].text == ";" && textAt(tokens, i + 1) == "{";
      if (tokens[i].kind == CTokenKind::Word && textAt(tokens, i + 1) == "(") {
        functionEnd = addFunction(tokens, i);
      }
    }
  }

  static bool isLambda(const CTokens& tokens, size_t i) {
    return tokens[i].text == "[" && isOneOf(textAt(tokens, i + 1), {"&", "=", "this"});
  }

  void addMacro(const CTokens& tokens, size_t name) {
    size_t end = directiveEnd(tokens, name);
    macros_.insert(tokens[name].text);
    bodies_.push_back({tokens[name].text, tokens, name + 1, end});
    for (size_t i = name + 1; i + 1 < end; ++i) {
      hidesFunctions_ |= tokens[i].text == "#" && tokens[i + 1].text == "#";
    }
  }

  // Returns where the definition or the declaration ends.
  size_t addFunction(const CTokens& tokens, size_t name) {
    size_t open = closingBracket(tokens, name + 1);
    while (!isOneOf(textAt(tokens, open), {"{", ";", "=", ""})) ++open;
    if (textAt(tokens, open) != "{") {
      // A macro at file scope may expand to anything.
      hidesFunctions_ |= macros_.contains(tokens[name].text);
      return open;
    }
    size_t close = closingBracket(tokens, open);
    hidesFunctions_ |= close == tokens.size();
    functions_.insert(tokens[name].text);
    bodies_.push_back({tokens[name].text, tokens, open, close});
    return close;
  }

  // A word without arguments is a variable, or a function whose address is taken.
  void findValues(const CTokens& tokens) {
    for (size_t i = 0; i < tokens.size(); ++i) {
      bool isValue = tokens[i].kind == CTokenKind::Word && textAt(tokens, i + 1) != "(";
      if (isValue && !isMacroName(tokens, i)) calls_[kAnyPointer].insert(tokens[i].text);
    }
  }

  void addCalls(const Body& body) {
    NameSet& callees = calls_[body.name];
    for (size_t i = body.begin; i < body.end; ++i) {
      std::string_view text = body.tokens[i].text;
      bool isCalled = textAt(body.tokens, i + 1) == "(";
      if (macros_.contains(text) || (isCalled && functions_.contains(text))) callees.insert(text);
      if (macros_.contains(body.name) && functions_.contains(text)) callees.insert(text);
      if (isCalled && mayBePointer(text)) callees.insert(kAnyPointer);
    }
    if (macros_.contains(body.name)) callees.erase(body.name);
  }

  bool mayBePointer(std::string_view callee) {
    if (isOneOf(callee, {"return", "else", "case", "do", "sizeof", "void", "int"})) return false;
    return isOneOf(callee, {")", "]"}) || calls_[kAnyPointer].contains(callee);
  }

  std::vector<Body> bodies_;
  NameSet functions_;
  NameSet macros_;
  std::map<std::string_view, NameSet> calls_;
  bool hidesFunctions_ = false;
};

}  // namespace

std::string generatorsOf(const CFiles& program) {
  std::vector<std::string> generators;
  if (mentionsAny(program, {"FLEX_SCANNER"})) generators.emplace_back("flex");
  if (mentionsAny(program, {"YYBISON", "YYBYACC", "yypact_"})) generators.emplace_back("Bison");
  return generators.empty() ? "" : listed(generators, "and");
}

bool mayRecurse(const CFiles& program) {
  CallGraph graph(program);
  return !graph.isComplete() || graph.hasCycle();
}

}  // namespace spl::grader

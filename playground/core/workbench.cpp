#include "playground/core/workbench.h"

#include <fmt/format.h>

#include <map>
#include <set>

#include "grammar/drawing/graphviz.h"
#include "grammar/drawing/railroad.h"
#include "grammar/reading/reader.h"
#include "grammar/views/ambiguity_view.h"
#include "grammar/views/analysis_view.h"
#include "grammar/views/comparison_view.h"
#include "grammar/views/marking_view.h"
#include "grammar/views/transform_view.h"
#include "playground/core/editor_text.h"
#include "support/escape.h"
#include "support/text.h"

namespace spl::playground {
namespace {

using namespace grammar;

// The browser lays a document out on the page's own thread.
constexpr Limit kShownPart = {"this part", 600'000, "bytes that the page shows"};

Dialect dialectOf(const Request& request) {
  return {.ebnf = request["notation"] == "ebnf",
          .letters = request["notation"] == "letters",
          .literal = request["notation"] == "literal",
          .start = std::string(trim(request["start"]))};
}

template <typename Reader>
auto readOrRefuse(const SourceFile& source, Reader read) {
  try {
    return read();
  } catch (const NotationError& error) {
    const Diagnostic& mistake = error.diagnostic;
    throw Failure(
        ExitStatus::BadInput,
        fmt::format("Line {} of the {}: {}{}{}", source.positionOf(mistake.range.begin).line,
                    source.name(), mistake.message,
                    mistake.help.empty() ? "" : "\nhelp: ", mistake.help));
  }
}

void listDiagnostics(const SourceFile& source, std::span<const Diagnostic> diagnostics,
                     Document& document) {
  for (const Diagnostic& each : diagnostics)
    document.listing(renderText(source, each, /*colour=*/false));
}

// The colours show how the text was read: what has a rule is a nonterminal.
Json coloursOf(const EditorText& text, const Syntax& syntax) {
  std::set<std::string_view> defined;
  for (const Rule& rule : syntax.rules) defined.insert(rule.name());
  std::multimap<uint32_t, const Term*> inOrder;
  auto note = [&](const Term& term) { inOrder.emplace(term.range.begin, &term); };
  for (const Rule& rule : syntax.rules) {
    std::ranges::for_each(rule.left, note);
    forEachSymbol(rule.right, note);
  }
  Json colours = Json::array();
  uint32_t painted = 0;
  for (auto [begin, term] : inOrder) {
    // The symbols of a word that was split, such as E+T, all have the word's range.
    SourceRange range = {std::max(begin, painted), term->range.end};
    if (range.begin >= range.end) continue;
    size_t at = text.source().text(range).find(term->text);
    if (term->kind == Term::Kind::Name && at != std::string_view::npos) {
      range.begin += at;
      range.end = range.begin + term->text.size();
    }
    bool isNonterminal = term->kind == Term::Kind::Name && defined.contains(term->text);
    text.paint(colours, range, isNonterminal ? Colour::Nonterminal : Colour::Terminal);
    painted = range.end;
  }
  return colours;
}

std::string summaryOf(const Definition& definition) {
  const Grammar& rules = definition.grammar;
  return fmt::format("{}{}, {} and {}", definition.helpers.empty() ? "" : "Read as EBNF. In BNF: ",
                     counted(rules.nonterminals().size(), "nonterminal"),
                     counted(rules.endOfInput(), "terminal"),
                     counted(rules.productionCount(), "production"));
}

class Workbench {
 public:
  explicit Workbench(const Request& request)
      : request_(request), definition_(readDefinition(request)), grammar_(definition_.grammar) {}

  Json show() {
    static const std::map<std::string_view, void (Workbench::*)()> kViews = {
        {"read", &Workbench::reading},
        {"sets", &Workbench::sets},
        {"classes", &Workbench::classes},
        {"table", &Workbench::table},
        {"automaton", &Workbench::automaton},
        {"ambiguity", &Workbench::ambiguity},
        {"transform", &Workbench::transformation},
        {"compare", &Workbench::comparison},
        {"check", &Workbench::marking}};
    (this->*kViews.at(request_["view"]))();
    return {{"html", html_}, {"transformed", transformed_}};
  }

 private:
  void add(const std::function<void(Document&)>& fill) { html_ += htmlOf(fill); }

  void reading() {
    add([&](Document& part) { showGrammar(definition_, part); });
    add([&](Document& part) {
      for (const Rule& rule : definition_.rules) {
        part.heading(rule.name());
        part.picture(railroadSvg(definition_, rule));
      }
    });
  }

  void sets() {
    add([&](Document& part) { showSets(definition_, part); });
    if (request_.isSet("rounds")) add([&](Document& part) { showRounds(grammar_, part); });
  }

  void classes() {
    add([&](Document& part) { showClasses(grammar_, part); });
    add([&](Document& part) { showProperties(grammar_, part); });
  }

  // Each piece is a part of its own, so that a large one does not take the others with it.
  void table() {
    for (auto piece : {&TableParts::conflicts, &TableParts::table, &TableParts::productions,
                       &TableParts::items}) {
      TableParts parts = {false, false, false, false};
      parts.*piece = true;
      add([&](Document& part) {
        showTable(grammar_, methodNamed(request_["method"]), parts, part, preferenceOf(request_));
      });
    }
  }

  void automaton() {
    Method method = methodNamed(request_["method"]);
    add([&](Document& part) {
      if (method == Method::Ll1) {
        part.paragraph("LL(1) has no automaton. This is the one of LR(0).");
        method = Method::Lr0;
      }
      const Grammar& rules = grammar_.forLr();
      part.picture(automatonSvg(rules, LrTable(rules, Sets(rules), method)));
      part.paragraph("A red state has a conflict.");
    });
  }

  void ambiguity() {
    auto drawTree = [](const Grammar& rules, const ParseTree& tree, Document& part) {
      part.picture(treesSvg(rules, {&tree}));
    };
    add([&](Document& part) { showAmbiguity(grammar_, findAmbiguity(grammar_), part, drawTree); });
  }

  void transformation() {
    const std::string& name = request_["transformation"];
    Transformed result = transformDefinition(
        definition_, {.removeUseless = name == "useless",
                      .removeLeftRecursion = name == "recursion" || name == "ll1",
                      .leftFactor = name == "factor" || name == "ll1",
                      .toCnf = name == "cnf",
                      .recordsSteps = true});
    if (!result.steps.empty()) transformed_ = grammarText(result.grammar);
    add([&](Document& part) {
      part.heading("Result");
      result.steps.empty() ? part.paragraph("Nothing changes.") : part.listing(transformed_);
      for (const std::string& note : result.notes) part.paragraph("Note: " + note + ".");
    });
    add([&](Document& part) {
      if (!result.steps.empty()) part.heading("Steps");
      for (const TransformStep& step : result.steps) {
        part.paragraph(step.title);
        if (!step.rules.empty()) part.listing(step.rules);
      }
    });
  }

  void comparison() {
    SourceFile source("other grammar", request_["other"]);
    Definition other = readOrRefuse(source, [&] { return readGrammar(source); });
    add([&](Document& part) {
      listDiagnostics(source, other.warnings, part);
      showComparison(compare(grammar_, other.grammar), {"A", "B"}, part);
    });
  }

  void marking() {
    if (trim(request_["answers"]).empty()) {
      return add([](Document& part) {
        part.paragraph(
            "Type nullable, FIRST, FOLLOW or FIRST+ sets or LL(1) entries, as on paper.");
      });
    }
    SourceFile source("answers", request_["answers"]);
    Marking marks = readOrRefuse(source, [&] { return checkAnswers(grammar_, source); });
    add([&](Document& part) {
      listDiagnostics(source, marks.diagnostics, part);
      showMarking(marks, request_.isSet("hints"), part);
    });
  }

  const Request& request_;
  Definition definition_;
  const Grammar& grammar_;
  std::string html_;
  std::string transformed_;
};

}  // namespace

Definition readDefinition(const Request& request) {
  SourceFile source("grammar", request["grammar"]);
  return readOrRefuse(source, [&] { return readGrammar(source, dialectOf(request)); });
}

Method methodNamed(std::string_view key) {
  return std::ranges::find(kMethods, key, &MethodInfo::key)->method;
}

Preference preferenceOf(const Request& request) {
  const std::string& words = request["prefer"];
  return {contains(words, "shift"), contains(words, "reduce"), contains(words, "earlier")};
}

std::string htmlOf(const std::function<void(Document&)>& fill) {
  try {
    Document document(kShownPart);
    fill(document);
    std::string html = asHtml(document);
    enforce(kShownPart, html.size());
    return html;
  } catch (const LimitExceeded& limit) {
    return "<p>Not shown: " + escapeHtml(limit.what()) + ".</p>";
  }
}

Json checkGrammar(const Request& request) {
  EditorText text("grammar", request["grammar"]);
  Json reply = {{"isAccepted", true}, {"hasMore", false}, {"colours", Json::array()}};
  try {
    Syntax syntax = readSyntax(text.source(), dialectOf(request));
    reply["colours"] = coloursOf(text, syntax);
    if (findContextRule(syntax) != nullptr && !syntax.dialect.ebnf) {
      reply["verdict"] = "Not context-free";
      reply["problems"] = text.problems(syntax.warnings);
      return reply;
    }
    Definition definition = define(std::move(syntax));
    reply["verdict"] = summaryOf(definition);
    reply["problems"] = text.problems(definition.warnings);
  } catch (const NotationError& error) {
    reply["isAccepted"] = false;
    reply["verdict"] = "The grammar cannot be read.";
    reply["problems"] = text.problems({&error.diagnostic, 1});
  }
  return reply;
}

Json showWorkbench(const Request& request) {
  SourceFile source("grammar", request["grammar"]);
  Syntax syntax = readOrRefuse(source, [&] { return readSyntax(source, dialectOf(request)); });
  if (findContextRule(syntax) == nullptr || syntax.dialect.ebnf) return Workbench(request).show();
  return {{"html", htmlOf([&](Document& part) { showTypeOnly(syntax, part); })}};
}

}  // namespace spl::playground

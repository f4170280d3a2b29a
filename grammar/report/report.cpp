#include "grammar/report/report.h"

#include <fmt/format.h>
#include "grammar/analysis/shortest.h"

#include <fmt/format.h>
#include "support/text.h"

#include "grammar/drawing/graphviz.h"
#include "grammar/drawing/railroad.h"
#include "grammar/embedded.h"
#include "grammar/generate/recogniser.h"
#include "grammar/notation/writer.h"
#include "grammar/views/ambiguity_view.h"
#include "grammar/views/analysis_view.h"
#include "grammar/views/parse_view.h"
#include "grammar/views/table_view.h"
#include "grammar/views/transform_view.h"
#include "support/escape.h"
#include "support/text.h"

namespace spl::grammar {
namespace {

constexpr Length kLongestSample = 12;

// Without the XML prologue, and without the ids that would repeat in every picture on the page.
std::string inlineSvg(std::string_view svg) {
  constexpr std::string_view kId = " id=\"";
  std::string result;
  svg.remove_prefix(svg.find("<svg"));
  for (size_t at = svg.find(kId); at != std::string_view::npos; at = svg.find(kId)) {
    result += svg.substr(0, at);
    svg.remove_prefix(svg.find('"', at + kId.size()) + 1);
  }
  return result.append(svg);
}

// Of the shortest sentences that use each production, the longest that is still easy to follow.
std::optional<std::string> sampleSentence(const Grammar& grammar) {
  Shortest shortest(grammar);
  auto lengthWith = [&](int production) {
    return sumOf(shortest.contextLength(grammar.left(production)),
                 shortest.length(grammar.right(production)));
  };
  int best = std::ranges::min(grammar.productionNumbers(), {}, lengthWith);
  if (lengthWith(best) > Length{limits::kExampleLength.most}) return std::nullopt;
  for (int production : grammar.productionNumbers()) {
    if (lengthWith(production) > lengthWith(best) && lengthWith(production) <= kLongestSample)
      best = production;
  }
  return grammar.symbols().labels(shortest.sentenceAround(grammar.left(best), grammar.right(best)));
}

std::string htmlOrReason(const std::function<std::string()>& make) {
  try {
    return make();
  } catch (const Failure& failure) {
    std::string_view message = failure.what();
    return "<p>Not shown: " + escapeHtml(message.substr(0, message.find('\n'))) + ".</p>\n";
  }
}

std::string partHtml(const std::function<void(Document&)>& fill) {
  return htmlOrReason([&] {
    Document document(limits::kReportPart);
    fill(document);
    return asHtml(document) + "\n";
  });
}

std::string folded(std::string_view summary, const std::string& html) {
  return fmt::format("<details><summary>{}</summary>\n{}</details>\n", escapeHtml(summary), html);
}

class ReportWriter {
 public:
  explicit ReportWriter(const Definition& definition)
      : definition_(definition), grammar_(definition.grammar) {}

  std::string run(std::string_view title, const SourceFile* input) {
    addSection("grammar", "Grammar", rules());
    addSection("analysis", "Analysis", analysis());
    addSection("tables", "Tables", tables());
    addSection("parsing", "Parsing", input != nullptr ? parses(*input) : sampleParses());
    addSection("transformations", "Transformations", transformations());
    addSection("ambiguity", "Ambiguity", partHtml([&](Document& part) {
                 showAmbiguity(grammar_, findAmbiguity(grammar_), part, showTree);
               }));
    addSection("recogniser", "Recogniser",
               folded("Recursive descent in C", partHtml([&](Document& part) {
                        part.listing(generateRecogniser(definition_));
                      })));
    std::string summary =
        fmt::format("{}, {} and {}", counted(grammar_.nonterminals().size(), "nonterminal"),
                    counted(grammar_.endOfInput(), "terminal"),
                    counted(grammar_.productionCount(), "production"));
    return fillTemplate(embedded::report_html,
                        {{"TITLE", escapeHtml(title)},
                         {"SUMMARY", summary + (definition_.helpers.empty() ? "" : ", as BNF")},
                         {"STYLE", std::string(embedded::report_css)},
                         {"LINKS", links_},
                         {"SECTIONS", sections_}});
  }

 private:
  void addSection(std::string_view id, std::string_view title, const std::string& html) {
    links_ += fmt::format("<a href=\"#{}\">{}</a>", id, title);
    sections_ += fmt::format("<section id=\"{}\">\n<h2>{}</h2>\n{}</section>\n", id, title, html);
  }

  static void showTree(const Grammar& grammar, const ParseTree& tree, Document& part) {
    if (!hasGraphviz() || tree.nodes().size() > limits::kDrawnNodes.most) {
      return showTreeAsText(grammar, tree, part);
    }
    part.picture(inlineSvg(treesSvg(grammar, {&tree})));
  }

  std::string rules() const {
    std::string diagrams;
    for (const Rule& rule : definition_.rules) {
      diagrams += partHtml([&](Document& part) {
        part.heading(rule.name());
        part.picture(railroadSvg(definition_, rule));
      });
    }
    return partHtml(
               [&](Document& part) { part.listing(layOutRules(ruleTexts(definition_.rules))); }) +
           diagrams;
  }

  std::string analysis() const {
    return partHtml([&](Document& part) { showClasses(grammar_, part); }) +
           partHtml([&](Document& part) { showProperties(grammar_, part); }) +
           partHtml([&](Document& part) { showSets(definition_, part); }) +
           folded("How the sets are found",
                  partHtml([&](Document& part) { showRounds(grammar_, part); }));
  }

  std::string tables() const {
    std::string html = folded("Numbered productions", partHtml([&](Document& part) {
                                showProductions(grammar_.forLr(), /*withAugmented=*/true, part);
                              }));
    html += folded(titleOf(Method::Ll1), ll1Table());
    Sets sets(grammar_.forLr());
    for (const MethodInfo& info : kTableMethods.subspan(1)) {
      html += folded(info.title, htmlOrReason([&] { return lrTable(sets, info.method); }));
    }
    return html;
  }

  // Each piece is a part of its own, so that a large one does not take the others with it.
  static TableParts only(bool TableParts::* piece) {
    TableParts parts = {false, false, false, false};
    parts.*piece = true;
    return parts;
  }

  std::string ll1Table() const {
    auto piece = [&](bool TableParts::* which) {
      return partHtml([&](Document& part) { showTable(grammar_, Method::Ll1, only(which), part); });
    };
    // If the user has written S' -> S, the LR tables number the productions from there.
    std::string numbers = &grammar_.forLr() == &grammar_ ? "" : piece(&TableParts::productions);
    return numbers + piece(&TableParts::conflicts) + piece(&TableParts::table);
  }

  std::string lrTable(const Sets& sets, Method method) const {
    const Grammar& grammar = grammar_.forLr();
    LrTable table(grammar, sets, method);
    auto piece = [&](bool TableParts::* which) {
      return partHtml(
          [&](Document& part) { showLrTable(grammar, sets, table, only(which), part); });
    };
    std::string automaton =
        partHtml([&](Document& part) { part.picture(inlineSvg(automatonSvg(grammar, table))); });
    return piece(&TableParts::conflicts) + piece(&TableParts::table) +
           folded("Item sets", piece(&TableParts::items)) + folded("Automaton", automaton);
  }

  std::string sampleParses() const {
    if (std::optional<std::string> sample = sampleSentence(grammar_))
      return parses({"<sample>", *sample});
    return "<p>The grammar has no sentence short enough to show.</p>\n";
  }

  std::string parses(const SourceFile& input) const {
    auto by = [&](Method method, ParseParts parts) {
      return partHtml(
          [&](Document& part) { showParse({grammar_, input, method}, parts, part, showTree); });
    };
    std::string html = partHtml([&](Document& part) {
      part.heading("Input");
      part.listing(std::string(input.text().empty() ? kEpsilon : input.text()));
    });
    html += by(Method::Earley, {.trace = false});
    for (const MethodInfo& info : kMethods) {
      html += folded(info.title, by(info.method, {.derivations = false, .tree = false}));
    }
    return html;
  }

  std::string transformations() const {
    auto by = [&](std::string_view title, TransformPlan plan) {
      plan.recordsSteps = true;
      return folded(title, partHtml([&](Document& part) {
                      Transformed result = transformDefinition(definition_, plan);
                      if (result.steps.empty()) part.paragraph("Nothing changes.");
                      if (!result.steps.empty()) part.listing(transformText(result));
                      for (const std::string& note : result.notes)
                        part.paragraph("Note: " + note + ".");
                    }));
    };
    return (definition_.helpers.empty() ? "" : by("To BNF", {})) +
           by("Remove useless symbols", {.removeUseless = true}) +
           by("Remove left recursion", {.removeLeftRecursion = true}) +
           by("Left-factor", {.leftFactor = true}) +
           by("Remove left recursion, then left-factor",
              {.removeLeftRecursion = true, .leftFactor = true}) +
           by("Chomsky normal form", {.toCnf = true});
  }

  const Definition& definition_;
  const Grammar& grammar_;
  std::string links_;
  std::string sections_;
};

}  // namespace

std::string reportHtml(const Definition& definition, std::string_view title,
                       const SourceFile* input) {
  return ReportWriter(definition).run(title, input);
}

}  // namespace spl::grammar

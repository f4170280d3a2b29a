#include "grammar/notation/definition.h"

#include <map>
#include <unordered_map>

#include "grammar/analysis/shortest.h"
#include "grammar/notation/context.h"
#include "grammar/notation/writer.h"

namespace spl::grammar {
namespace {

using SymbolsByName = std::unordered_map<std::string, Symbol>;

class Lowering {
 public:
  explicit Lowering(Syntax& syntax) : symbols_(collectTerminals(syntax)) {
    for (const Rule& rule : syntax.rules) {
      Symbol& symbol = nonterminals_[rule.name()];
      if (symbol == kNoSymbol) symbol = symbols_.addNonterminal(rule.name());
    }
    for (Rule& rule : syntax.rules) lowerRule(rule);
  }

  Definition finish(const std::string& start, std::vector<Rule> rules) && {
    return {Grammar(std::move(symbols_), nonterminals_.at(start), std::move(productions_)),
            std::move(rules), std::move(helpers_)};
  }

 private:
  std::vector<SymbolInfo> collectTerminals(const Syntax& syntax) {
    for (const Rule& rule : syntax.rules) nonterminals_[rule.name()] = kNoSymbol;
    std::vector<SymbolInfo> terminals;
    auto collect = [&](const Term& term) {
      if (isNonterminal(term)) return;
      auto [entry, isNew] = terminals_.try_emplace(term.text, terminals.size());
      if (isNew) terminals.push_back(describeTerminal(term.text, syntax));
      terminals[entry->second].wasQuoted |= term.kind == Term::Kind::Quoted;
    };
    for (const Rule& rule : syntax.rules) forEachSymbol(rule.right, collect);
    return terminals;
  }

  SymbolInfo describeTerminal(const std::string& name, const Syntax& syntax) const {
    auto found = syntax.declarations.find(name);
    Declaration declared = found == syntax.declarations.end() ? Declaration() : found->second;
    bool sharesItsName = name == "$" || nonterminals_.contains(name);
    return {.name = name,
            .label = sharesItsName || needsQuotes(name) ? inQuotes(name) : name,
            .sharesItsName = sharesItsName,
            .alias = declared.alias,
            .precedence = declared.precedence};
  }

  bool isNonterminal(const Term& term) const {
    return term.kind == Term::Kind::Name && nonterminals_.contains(term.text);
  }

  // A rule's own productions come first, then those of its helpers, outermost first.
  void lowerRule(Rule& rule) {
    owner_ = rule.name();
    Symbol symbol = nonterminals_[owner_];
    rule.left.front().lowered = {symbol};
    lowerChoice(rule.right);
    rule.precedences.resize(rule.right.size());
    for (size_t i = 0; i < rule.right.size(); ++i)
      productions_.push_back({symbol, loweredForm(rule.right[i]), rule.precedences[i]});
    for (auto& [helper, right] : helperProductions_)
      productions_.push_back({helper, std::move(right)});
    helperProductions_.clear();
  }

  void lowerChoice(Choice& choice) {
    for (Sequence& sequence : choice) {
      for (Term& term : sequence) term.lowered = lowerTerm(term);
    }
  }

  Symbols lowerTerm(Term& term) {
    if (term.isSymbol()) return {(isNonterminal(term) ? nonterminals_ : terminals_)[term.text]};
    if (term.kind == Term::Kind::Plus) return lowerPlus(term);
    bool repeats = term.kind == Term::Kind::Star;
    bool isGroup = term.kind == Term::Kind::Group;
    Symbol helper = addHelper(repeats ? "_loop" : isGroup ? "_group" : "_option", termText(term));
    lowerChoice(term.body);
    addAlternatives(helper, term.body, repeats ? Symbols{helper} : Symbols{});
    if (!isGroup) helperProductions_.insert({helper, {}});
    return {helper};
  }

  // x+ is x { x }. A longer x gets a name, so that nesting cannot double the grammar again and
  // again.
  Symbols lowerPlus(Term& term) {
    Symbol once = kNoSymbol;
    std::string text = choiceText(term.body);
    if (term.body.size() == 1 && term.body[0].size() == 1 && term.body[0][0].isSymbol()) {
      lowerChoice(term.body);
      once = term.body[0][0].lowered.front();
    } else {
      once = addHelper("_group", "( " + text + " )");
      lowerChoice(term.body);
      addAlternatives(once, term.body, {});
    }
    Symbol more = addHelper("_loop", "{ " + text + " }");
    helperProductions_.insert({more, {once, more}});
    helperProductions_.insert({more, {}});
    return {once, more};
  }

  Symbol addHelper(std::string_view suffix, std::string standsFor) {
    Symbol symbol = symbols_.addNonterminal(symbols_.suffixed(owner_, suffix));
    helpers_.push_back({symbol, std::move(standsFor)});
    return symbol;
  }

  void addAlternatives(Symbol helper, const Choice& choice, const Symbols& ending) {
    for (const Sequence& sequence : choice) {
      helperProductions_.insert({helper, concatenated(loweredForm(sequence), ending)});
    }
  }

  SymbolsByName nonterminals_;
  SymbolsByName terminals_;
  SymbolTable symbols_;
  std::string owner_;
  std::vector<Production> productions_;
  std::multimap<Symbol, Symbols> helperProductions_;
  std::vector<Helper> helpers_;
};

std::vector<Rule> mergedByLeftSide(std::vector<Rule> rules) {
  std::vector<Rule> merged;
  std::map<Symbol, size_t> places;
  for (Rule& rule : rules) {
    auto [place, isNew] = places.try_emplace(symbolOf(rule), merged.size());
    if (isNew) merged.push_back({rule.left, {}});
    std::ranges::move(rule.right, std::back_inserter(merged[place->second].right));
  }
  return merged;
}

std::vector<Diagnostic> warnOfUnproductive(const Definition& definition) {
  Shortest shortest(definition.grammar);
  std::vector<Diagnostic> warnings;
  for (const Rule& rule : definition.rules) {
    if (shortest.isProductive(symbolOf(rule)) || warnings.size() == kMostWarnings) continue;
    warnings.push_back(warning("unproductive", rangeOf(rule.left),
                               backticked(rule.name()) + " derives nothing",
                               "every recursion needs an alternative that ends it"));
  }
  return warnings;
}

}  // namespace

Definition define(Syntax syntax) {
  if (const Rule* rule = findContextRule(syntax)) {
    refuse("not-context-free", rangeOf(rule->left),
           "this left side has several symbols, so the grammar is not context-free",
           "a name with spaces is written `<long name>`; otherwise `spl grammar analyze` can give "
           "the Chomsky type of such BNF, and nothing more");
  }
  Lowering lowering(syntax);
  Definition definition =
      std::move(lowering).finish(syntax.dialect.start, mergedByLeftSide(std::move(syntax.rules)));
  definition.warnings = std::move(syntax.warnings);
  std::ranges::move(warnOfUnproductive(definition), std::back_inserter(definition.warnings));
  return definition;
}

Symbols loweredForm(const Sequence& sequence) {
  Symbols symbols;
  for (const Term& term : sequence) {
    symbols.insert(symbols.end(), term.lowered.begin(), term.lowered.end());
  }
  return symbols;
}

}  // namespace spl::grammar

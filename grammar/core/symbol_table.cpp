#include "grammar/core/symbol_table.h"

#include "grammar/core/limits.h"

namespace spl::grammar {
namespace {

constexpr size_t kMostPrimes = 3;

// A suffix goes inside the brackets of <long name>, and must not make the name too long to read in.
std::string withSuffix(std::string_view base, std::string_view suffix) {
  if (base.size() + suffix.size() > limits::kSymbolLength.most) base = "X";
  if (!base.starts_with('<')) return fmt::format("{}{}", base, suffix);
  return fmt::format("{}{}>", base.substr(0, base.size() - 1), suffix);
}

}  // namespace

SymbolTable::SymbolTable(std::vector<SymbolInfo> terminals)
    : symbols_(std::move(terminals)), endOfInput_(size()) {
  for (const SymbolInfo& terminal : symbols_) taken_.insert(terminal.name);
  symbols_.push_back({"$", "$"});
  symbols_.emplace_back();
}

Symbol SymbolTable::addNonterminal(std::string name) {
  constexpr size_t kBuiltIn = 2;
  enforce(limits::kDistinctSymbols, symbols_.size() + 1 - kBuiltIn);
  taken_.insert(name);
  std::string alias = name.starts_with('<') ? name.substr(1, name.size() - 2) : "";
  symbols_.push_back({.name = name, .label = std::move(name), .alias = std::move(alias)});
  return size() - 1;
}

std::string SymbolTable::primed(std::string_view base) const {
  for (std::string primes = "'"; primes.size() <= kMostPrimes; primes += '\'') {
    std::string candidate = withSuffix(base, primes);
    if (!taken_.contains(candidate) && !candidate.ends_with("''''")) return candidate;
  }
  return suffixed(base.substr(0, base.find_last_not_of('\'') + 1), "_");
}

std::string SymbolTable::suffixed(std::string_view base, std::string_view suffix) const {
  bool needsNumber = suffix == "_";
  for (int number = 1;; ++number) {
    std::string candidate =
        withSuffix(base, number > 1 || needsNumber ? fmt::format("{}{}", suffix, number) : suffix);
    if (!taken_.contains(candidate)) return candidate;
  }
}

void SymbolTable::nameAugmentedStart(const std::string& name) {
  symbols_[augmentedStart()] = {name, name};
}

std::string SymbolTable::labels(SymbolSpan symbols) const {
  std::string text;
  for (Symbol symbol : symbols) {
    if (!text.empty()) text += ' ';
    text += label(symbol);
  }
  return text;
}

std::string SymbolTable::labelsOrEpsilon(SymbolSpan symbols) const {
  return symbols.empty() ? std::string(kEpsilon) : labels(symbols);
}

}  // namespace spl::grammar

// Earley's algorithm, which fits every grammar, and tells whether the input has a second tree.
#include <unordered_map>

#include "grammar/parsing/parse.h"

namespace spl::grammar {
namespace {

class EarleyParser {
 public:
  EarleyParser(const Grammar& grammar, SymbolSpan tokens) : grammar_(grammar), tokens_(tokens) {}

  Parse run() {
    beginSet();
    add({{kAugmentedProduction, 0}, 0, Source::Start}, {});
    closeSet();
    while (position() < tokens_.size() && waiting_.back().contains(tokens_[position()])) {
      std::vector<int> scanned = waiting_.back()[tokens_[position()]];
      beginSet();
      for (int entry : scanned) advance(entry, kNone, Source::Scan);
      closeSet();
    }
    return finish();
  }

 private:
  using Source = EarleyItem::Source;
  static constexpr int kNone = -1;

  // How an entry came about: from the entry with the dot one back, and a completed one or a token.
  struct Link {
    int before = kNone;
    int child = kNone;
  };
  // A first link leads to older entries only, so following first links ends even with cycles.
  struct Entry {
    EarleyItem value;
    Link first;
    Link second;
  };
  using EntriesBySymbol = std::unordered_map<Symbol, std::vector<int>>;

  size_t position() const { return setStarts_.size() - 1; }
  uint64_t keyOf(Item item, int origin) const {
    return uint64_t(origin) << 32 | grammar_.indexOf(item);
  }

  void beginSet() {
    setStarts_.push_back(entries_.size());
    waiting_.emplace_back();
    inSet_ = decltype(inSet_)();
    completedEmpty_.clear();
  }

  void add(EarleyItem value, Link link) {
    work_.spend();
    auto [place, isNew] = inSet_.try_emplace(keyOf(value.item, value.origin), entries_.size());
    if (isNew) {
      entries_.push_back({value, link});
    } else {
      entries_[place->second].second = link;
    }
  }

  void advance(int entry, int child, Source source) {
    EarleyItem value = entries_[entry].value;
    add({value.item.advanced(), value.origin, source}, {entry, child});
  }

  void closeSet() {
    for (size_t entry = setStarts_.back(); entry < entries_.size(); ++entry) {
      Symbol next = grammar_.next(entries_[entry].value.item);
      next == kNoSymbol ? complete(static_cast<int>(entry)) : await(static_cast<int>(entry), next);
    }
  }

  void await(int entry, Symbol next) {
    std::vector<int>& waiting = waiting_.back()[next];
    waiting.push_back(entry);
    if (waiting.size() == 1) {
      for (int production : grammar_.productionsOf(next)) {
        add({{production, 0}, static_cast<int>(position()), Source::Predict}, {});
      }
    }
    // A nullable symbol may have been completed before this entry began to wait for it.
    for (int child : completedEmpty_[next]) advance(entry, child, Source::Complete);
  }

  void complete(int entry) {
    EarleyItem value = entries_[entry].value;
    Symbol left = grammar_.left(value.item.production);
    if (value.origin == static_cast<int>(position())) completedEmpty_[left].push_back(entry);
    for (int parent : waiting_[value.origin][left]) advance(parent, entry, Source::Complete);
  }

  Parse finish() {
    Parse result = {chart()};
    auto root = inSet_.find(keyOf({kAugmentedProduction, 1}, 0));
    if (root == inSet_.end() || position() < tokens_.size()) {
      result.rejection = {position(), grammar_.emptySet()};
      for (Symbol terminal : grammar_.terminals()) {
        bool ends = terminal == grammar_.endOfInput() && root != inSet_.end();
        if (ends || waiting_.back().contains(terminal)) result.rejection->expected.insert(terminal);
      }
      return result;
    }
    result.tree = treeFrom(root->second, kNone);
    if (fork_ != kNone) result.secondTree = treeFrom(root->second, fork_);
    return result;
  }

  // Follows first links, but the second the first time at `detour`. Leaves the first entry that had
  // a choice in fork_; if none had, the tree is the only one.
  ParseTree treeFrom(int root, int detour) {
    Derivation derivation;
    Budget size(limits::kParseSteps);
    for (std::vector<int> pending = {root}; !pending.empty();) {
      int entry = pending.back();
      pending.pop_back();
      int production = entries_[entry].value.item.production;
      if (production != kAugmentedProduction) derivation.push_back(production);
      while (entries_[entry].value.item.dot > 0) {
        size.spend();
        if (fork_ == kNone && entries_[entry].second.before != kNone) fork_ = entry;
        Link link = entry == detour ? entries_[entry].second : entries_[entry].first;
        if (entry == detour) detour = kNone;
        if (link.child != kNone) pending.push_back(link.child);
        entry = link.before;
      }
    }
    return {grammar_, derivation, Side::Leftmost};
  }

  EarleyChart chart() const {
    EarleyChart result;
    for (size_t set = 0; set < setStarts_.size(); ++set) {
      size_t end = set == position() ? entries_.size() : setStarts_[set + 1];
      std::vector<EarleyItem>& items = result.sets.emplace_back();
      for (size_t i = setStarts_[set]; i < end; ++i) items.push_back(entries_[i].value);
    }
    return result;
  }

  const Grammar& grammar_;
  SymbolSpan tokens_;
  std::vector<Entry> entries_;
  std::vector<size_t> setStarts_;
  std::vector<EntriesBySymbol> waiting_;  // for each set, by the symbol after the dot
  std::unordered_map<uint64_t, int> inSet_;
  EntriesBySymbol completedEmpty_;
  int fork_ = kNone;
  Budget work_{limits::kEarleyWork};
};

}  // namespace

Parse parseEarley(const Grammar& grammar, SymbolSpan tokens) {
  return EarleyParser(grammar, tokens).run();
}

}  // namespace spl::grammar

// Sets of strings, where the strings of one set all have the same length.
#pragma once

#include <cstdint>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "grammar/core/limits.h"
#include "grammar/core/symbol_table.h"

namespace spl::grammar {

// Each set is a state of one minimal acyclic automaton. So equal sets have equal numbers, and the
// billions of expressions of 25 tokens take a few hundred states. Operations recurse as deep as the
// strings are long, and throw LimitExceeded.
class StringSets {
 public:
  using Set = int;
  static constexpr Set kNone = 0;
  static constexpr Set kEmptyString = 1;

  explicit StringSets(const Limit& limit);
  StringSets(const StringSets&) = delete;
  StringSets& operator=(const StringSets&) = delete;

  Set single(Symbol letter) { return intern({{letter, kEmptyString}}); }
  Set concatenate(Set fronts, Set backs);

  // Of sets whose strings have the same length.
  Set unite(Set left, Set right) { return combine(Operation::Unite, left, right); }
  Set intersect(Set left, Set right) { return combine(Operation::Intersect, left, right); }
  Set subtract(Set left, Set right) { return combine(Operation::Subtract, left, right); }

  // In dictionary order, by the numbers of the letters.
  std::vector<Symbols> firstStrings(Set set, size_t most) const;

  Budget& budget() { return budget_; }

 private:
  enum class Operation { Unite, Intersect, Subtract, Concatenate };
  struct Edge {
    Symbol letter;
    Set rest;

    bool operator==(const Edge&) const = default;
  };
  // Hashes and compares sets by their edges.
  struct ByEdges {
    const StringSets* sets;

    size_t operator()(Set set) const;
    bool operator()(Set left, Set right) const;
  };

  std::span<const Edge> edgesOf(Set set) const;
  Set intern(const std::vector<Edge>& edges);
  Set combine(Operation operation, Set left, Set right);
  Set combineEdges(Operation operation, Set left, Set right);
  void collect(Set set, size_t most, Symbols& prefix, std::vector<Symbols>& found) const;
  static uint64_t keyOf(Operation operation, Set left, Set right);

  std::vector<Edge> edges_;  // those of each set in turn, sorted by letter
  std::vector<size_t> firstEdge_ = {0, 0, 0};
  std::unordered_set<Set, ByEdges, ByEdges> known_;
  std::unordered_map<uint64_t, Set> results_;
  Budget budget_;
};

}  // namespace spl::grammar

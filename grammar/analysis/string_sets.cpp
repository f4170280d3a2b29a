#include "grammar/analysis/string_sets.h"

#include <algorithm>
#include <limits>

namespace spl::grammar {
namespace {

// Remembering a result costs about as much time and memory as so many edges do.
constexpr size_t kStepsPerResult = 8;

}  // namespace

StringSets::StringSets(const Limit& limit)
    : known_(0, ByEdges{this}, ByEdges{this}), budget_(limit) {}

size_t StringSets::ByEdges::operator()(Set set) const {
  uint64_t hash = 0;
  for (Edge edge : sets->edgesOf(set)) {
    hash = (hash ^ (uint64_t(edge.rest) << 16 ^ uint64_t(edge.letter))) * 0x9E3779B97F4A7C15;
    hash ^= hash >> 32;
  }
  return static_cast<size_t>(hash);
}

bool StringSets::ByEdges::operator()(Set left, Set right) const {
  return std::ranges::equal(sets->edgesOf(left), sets->edgesOf(right));
}

std::span<const StringSets::Edge> StringSets::edgesOf(Set set) const {
  return std::span(edges_).subspan(firstEdge_[set], firstEdge_[set + 1] - firstEdge_[set]);
}

uint64_t StringSets::keyOf(Operation operation, Set left, Set right) {
  return uint64_t(operation) << 62 | uint64_t(left) << 31 | uint64_t(right);
}

StringSets::Set StringSets::intern(const std::vector<Edge>& edges) {
  budget_.spend(kStepsPerResult + edges.size());
  if (edges.empty()) return kNone;
  edges_.insert(edges_.end(), edges.begin(), edges.end());
  firstEdge_.push_back(edges_.size());
  auto [set, isNew] = known_.insert(static_cast<Set>(firstEdge_.size()) - 2);
  if (!isNew) {
    firstEdge_.pop_back();
    edges_.resize(firstEdge_.back());
  }
  return *set;
}

StringSets::Set StringSets::concatenate(Set fronts, Set backs) {
  if (fronts == kNone || backs == kNone) return kNone;
  if (fronts == kEmptyString) return backs;
  if (backs == kEmptyString) return fronts;
  uint64_t key = keyOf(Operation::Concatenate, fronts, backs);
  if (auto found = results_.find(key); found != results_.end()) return found->second;
  std::vector<Edge> edges(edgesOf(fronts).begin(), edgesOf(fronts).end());
  for (Edge& edge : edges) edge.rest = concatenate(edge.rest, backs);
  return results_[key] = intern(edges);
}

StringSets::Set StringSets::combine(Operation operation, Set left, Set right) {
  if (left == right) return operation == Operation::Subtract ? kNone : left;
  if (left == kNone) return operation == Operation::Unite ? right : kNone;
  if (right == kNone) return operation == Operation::Intersect ? kNone : left;
  uint64_t key = keyOf(operation, left, right);
  if (auto found = results_.find(key); found != results_.end()) return found->second;
  Set result = combineEdges(operation, left, right);
  return results_[key] = result;
}

// By index, since the recursion moves the edges.
StringSets::Set StringSets::combineEdges(Operation operation, Set left, Set right) {
  auto letterAt = [&](size_t index, Set set) {
    return index < firstEdge_[set + 1] ? edges_[index].letter : std::numeric_limits<Symbol>::max();
  };
  std::vector<Edge> edges;
  size_t i = firstEdge_[left];
  size_t j = firstEdge_[right];
  budget_.spend((edgesOf(left).size() + edgesOf(right).size()) / 4);
  while (i < firstEdge_[left + 1] || j < firstEdge_[right + 1]) {
    Symbol letter = std::min(letterAt(i, left), letterAt(j, right));
    Set leftRest = letterAt(i, left) == letter ? edges_[i++].rest : kNone;
    Set rightRest = letterAt(j, right) == letter ? edges_[j++].rest : kNone;
    Set rest = combine(operation, leftRest, rightRest);
    if (rest != kNone) edges.push_back({letter, rest});
  }
  return intern(edges);
}

std::vector<Symbols> StringSets::firstStrings(Set set, size_t most) const {
  std::vector<Symbols> found;
  Symbols prefix;
  collect(set, most, prefix, found);
  return found;
}

void StringSets::collect(Set set, size_t most, Symbols& prefix, std::vector<Symbols>& found) const {
  if (set == kEmptyString && found.size() < most) found.push_back(prefix);
  for (Edge edge : edgesOf(set)) {
    if (found.size() == most) return;
    prefix.push_back(edge.letter);
    collect(edge.rest, most, prefix, found);
    prefix.pop_back();
  }
}

}  // namespace spl::grammar

#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <vector>

#include "grammar/core/symbol_table.h"

namespace spl::grammar {

// A set of terminals, one bit each. Sets that meet must have been made with the same count.
class TerminalSet {
 public:
  explicit TerminalSet(int terminalCount = 0) : words_((terminalCount + kBits - 1) / kBits) {}

  void insert(Symbol terminal) { words_[terminal / kBits] |= uint64_t{1} << (terminal % kBits); }

  void erase(Symbol terminal) { words_[terminal / kBits] &= ~(uint64_t{1} << (terminal % kBits)); }

  bool contains(Symbol terminal) const {
    return terminal != kNoSymbol && (words_[terminal / kBits] >> (terminal % kBits) & 1) != 0;
  }

  bool empty() const {
    return std::ranges::all_of(words_, [](uint64_t word) { return word == 0; });
  }

  // True if this set grew.
  bool merge(const TerminalSet& other) {
    uint64_t added = 0;
    for (size_t i = 0; i < words_.size(); ++i) {
      added |= other.words_[i] & ~words_[i];
      words_[i] |= other.words_[i];
    }
    return added != 0;
  }

  size_t size() const {
    size_t count = 0;
    for (uint64_t word : words_) count += std::popcount(word);
    return count;
  }

  bool meets(const TerminalSet& other) const {
    for (size_t i = 0; i < words_.size(); ++i) {
      if ((words_[i] & other.words_[i]) != 0) return true;
    }
    return false;
  }

  TerminalSet sharedWith(TerminalSet other) const {
    for (size_t i = 0; i < words_.size(); ++i) other.words_[i] &= words_[i];
    return other;
  }

  Symbols elements() const {
    Symbols terminals;
    for (size_t i = 0; i < words_.size(); ++i) {
      for (uint64_t word = words_[i]; word != 0; word &= word - 1) {
        terminals.push_back(static_cast<Symbol>(i * kBits + std::countr_zero(word)));
      }
    }
    return terminals;
  }

  const std::vector<uint64_t>& words() const { return words_; }
  bool operator==(const TerminalSet&) const = default;

 private:
  static constexpr int kBits = 64;
  std::vector<uint64_t> words_;
};

}  // namespace spl::grammar

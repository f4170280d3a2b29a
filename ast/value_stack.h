#pragma once

#include <utility>
#include <vector>

namespace spl {

// The operands that a pass over the tree has computed and not yet used.
template <typename T>
class ValueStack {
 public:
  void push(T value) { values_.push_back(std::move(value)); }

  T pop() {
    T value = std::move(values_.back());
    values_.pop_back();
    return value;
  }

  size_t size() const { return values_.size(); }

 private:
  std::vector<T> values_;
};

}  // namespace spl

// Each variable's name is looked up once, here. Every later stage uses its index.
#pragma once

#include <cstdint>
#include <string_view>

#include "support/large_vector.h"

namespace spl {

enum class VariableId : uint32_t {};

constexpr uint32_t indexOf(VariableId variable) { return static_cast<uint32_t>(variable); }

// The names are views of the source, which must outlive the table.
class NameTable {
 public:
  // Numbers the names from 0, in order of first appearance.
  VariableId intern(std::string_view name);

  std::string_view operator[](VariableId variable) const { return names_[indexOf(variable)]; }
  size_t size() const { return names_.size(); }

 private:
  // Open addressing: std::unordered_map's chains cost several cache misses for each new name.
  struct Slot {
    static constexpr uint32_t kFree = UINT32_MAX;
    uint32_t hash = 0;
    uint32_t index = kFree;
  };

  Slot& slotFor(std::string_view name, uint32_t hash);
  void grow();

  LargeVector<std::string_view> names_;
  LargeVector<Slot> slots_;
};

}  // namespace spl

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
  VariableId intern(std::string_view name) {
    uint64_t key = keyOf(name);
    const Slot& slot = slotFor(name, key);
    return slot.index != Slot::kFree ? VariableId{slot.index} : add(name, key);
  }

  std::string_view operator[](VariableId variable) const { return names_[indexOf(variable)]; }
  size_t size() const { return names_.size(); }

 private:
  // Open addressing: std::unordered_map's chains cost several cache misses for each new name.
  struct Slot {
    static constexpr uint32_t kFree = UINT32_MAX;
    uint64_t key = 0;
    uint32_t index = kFree;
  };

  static constexpr size_t kLongName = sizeof(uint64_t);

  // A short name is its own key, which spares comparing characters. A long one's is a hash.
  static uint64_t keyOf(std::string_view name) {
    if (name.size() >= kLongName) return hashOf(name);
    uint64_t key = 0;
    for (unsigned char character : name) key = key << 8 | character;
    return key;
  }
  static uint64_t hashOf(std::string_view name);

  Slot& slotFor(std::string_view name, uint64_t key) {
    constexpr uint64_t kGoldenRatio =
        0x9E3779B97F4A7C15;  // Its product's high bits are well mixed.
    for (size_t probe = key * kGoldenRatio >> (64 - slotBits_);; ++probe) {
      Slot& slot = slots_[probe & ((size_t{1} << slotBits_) - 1)];
      if (slot.key == key && (name.size() < kLongName || names_[slot.index] == name)) return slot;
      if (slot.index == Slot::kFree) return slot;
    }
  }

  VariableId add(std::string_view name, uint64_t key);
  void grow();

  LargeVector<std::string_view> names_;
  int slotBits_ = 8;
  LargeVector<Slot> slots_ = LargeVector<Slot>(size_t{1} << slotBits_);
};

}  // namespace spl

#include "ast/names.h"

#include <functional>
#include <utility>

namespace spl {

// The top bit keeps it apart from the key of every short name.
uint64_t NameTable::hashOf(std::string_view name) {
  return std::hash<std::string_view>()(name) | uint64_t{1} << 63;
}

VariableId NameTable::add(std::string_view name, uint64_t key) {
  if (2 * names_.size() >= slots_.size()) grow();
  auto index = static_cast<uint32_t>(names_.size());
  slotFor(name, key) = {key, index};
  names_.push_back(name);
  return VariableId{index};
}

void NameTable::grow() {
  LargeVector<Slot> old(size_t{1} << ++slotBits_);
  std::swap(old, slots_);
  for (Slot slot : old) {
    if (slot.index != Slot::kFree) slotFor(names_[slot.index], slot.key) = slot;
  }
}

}  // namespace spl

#include "ast/names.h"

#include <algorithm>
#include <functional>
#include <utility>

namespace spl {

VariableId NameTable::intern(std::string_view name) {
  if (2 * names_.size() >= slots_.size()) grow();
  auto hash = static_cast<uint32_t>(std::hash<std::string_view>()(name));
  Slot& slot = slotFor(name, hash);
  if (slot.index == Slot::kFree) {
    slot = {hash, static_cast<uint32_t>(names_.size())};
    names_.push_back(name);
  }
  return VariableId{slot.index};
}

NameTable::Slot& NameTable::slotFor(std::string_view name, uint32_t hash) {
  for (size_t probe = hash;; ++probe) {
    Slot& slot = slots_[probe & (slots_.size() - 1)];
    if (slot.index == Slot::kFree || (slot.hash == hash && names_[slot.index] == name)) return slot;
  }
}

void NameTable::grow() {
  LargeVector<Slot> old(std::max<size_t>(4 * slots_.size(), 512));
  std::swap(old, slots_);
  for (Slot slot : old) {
    if (slot.index != Slot::kFree) slotFor(names_[slot.index], slot.hash) = slot;
  }
}

}  // namespace spl

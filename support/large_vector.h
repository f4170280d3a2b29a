// A vector for arrays that grow with the source file.
#pragma once

#include <algorithm>
#include <cstddef>
#include <new>
#include <span>
#include <vector>

#include "support/system/memory.h"

namespace spl {

// Touching fresh memory 4 KB at a time costs more than scanning it, so big blocks ask for huge
// pages, and resize() leaves new elements uninitialised.
template <typename T>
struct LargeAllocator {
  using value_type = T;
  static constexpr size_t kHugePage = size_t{2} << 20;

  LargeAllocator() = default;
  template <typename U>
  explicit LargeAllocator(const LargeAllocator<U>& /*other*/) {}

  T* allocate(size_t count) {
    void* block = ::operator new(count * sizeof(T), alignmentFor(count));
    if (isHuge(count)) os::preferHugePages(block, count * sizeof(T));
    return static_cast<T*>(block);
  }
  void deallocate(T* block, size_t count) { ::operator delete(block, alignmentFor(count)); }

  template <typename U>
  void construct(U* element) {
    ::new (static_cast<void*>(element)) U;
  }

  bool operator==(const LargeAllocator&) const = default;

 private:
  static bool isHuge(size_t count) { return count * sizeof(T) >= kHugePage; }
  static std::align_val_t alignmentFor(size_t count) {
    return std::align_val_t{isHuge(count) ? kHugePage : alignof(std::max_align_t)};
  }
};

template <typename T>
using LargeVector = std::vector<T, LargeAllocator<T>>;

// Visits each element, and frees the memory behind it. What `visit` writes can then go in pages
// that were just in use, which cost far less than fresh ones.
template <typename T>
void consume(LargeVector<T> elements, auto visit) {
  constexpr size_t kPerPage = LargeAllocator<T>::kHugePage / sizeof(T);
  for (std::span<T> rest = elements; !rest.empty();) {
    std::span<T> page = rest.first(std::min(rest.size(), kPerPage));
    for (const T& element : page) visit(element);
    if (page.size() == kPerPage) os::releasePages(page.data(), page.size_bytes());
    rest = rest.subspan(page.size());
  }
}

}  // namespace spl

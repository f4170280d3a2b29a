// A growing run of bytes.
#pragma once

#include <algorithm>
#include <bit>
#include <cstring>
#include <string_view>
#include <utility>

#include "support/large_vector.h"

namespace spl::direct {

static_assert(std::endian::native == std::endian::little, "numbers are copied as they lie");

// Copies a number or a header to `at`, and returns where it ends.
template <typename T>
char* put(char* at, T value) {
  std::memcpy(at, &value, sizeof value);
  return at + sizeof value;
}

constexpr uint32_t roundUp(uint32_t size, uint32_t unit) { return (size + unit - 1) / unit * unit; }

class Bytes {
 public:
  explicit Bytes(size_t expectedSize = 256) { storage_.resize(expectedSize); }

  size_t size() const { return size_; }
  char* data() { return storage_.data(); }
  std::string_view view() const { return {storage_.data(), size_}; }

  // Up to `count` bytes may be put at the result. Then endAt() keeps those that were.
  char* roomFor(size_t count) {
    if (storage_.size() - size_ < count) grow(count);
    return data() + size_;
  }
  void endAt(const char* end) { size_ = end - data(); }

  void append(std::string_view more) { endAt(std::ranges::copy(more, roomFor(more.size())).out); }
  void appendZeros(size_t count) { endAt(std::fill_n(roomFor(count), count, '\0')); }
  void padTo(size_t unit) { appendZeros(roundUp(size_, unit) - size_); }

  LargeVector<char> take() {
    storage_.resize(size_);
    return std::move(storage_);
  }

 private:
  [[gnu::noinline]] void grow(size_t count) {
    LargeVector<char> larger;
    larger.resize(size_ + count + size_ / 2);
    std::memcpy(larger.data(), data(), size_);
    storage_.swap(larger);
  }

  LargeVector<char> storage_;
  size_t size_ = 0;
};

}  // namespace spl::direct

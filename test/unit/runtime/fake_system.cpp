#include "test/unit/runtime/fake_system.h"

#include <algorithm>
#include <array>
#include <memory>

#include "runtime/reader.h"

namespace spl::runtime {

FakeSystem fakeSystem;

system::Result system::read(char* bytes, size_t capacity) {
  size_t count = fakeSystem.input.copy(bytes, std::min(capacity, fakeSystem.bytesPerCall));
  fakeSystem.input.remove_prefix(count);
  return static_cast<Result>(count);
}

system::Result system::write(Stream /*stream*/, const char* bytes, size_t size) {
  size_t count = std::min(size, fakeSystem.bytesPerCall);
  fakeSystem.written.append(bytes, count);
  return static_cast<Result>(count);
}

std::string readAll(std::string_view input, size_t bytesPerCall) {
  constexpr std::array kStatusNames = {"", "end", "not an integer: ", "out of range: ", "error"};
  fakeSystem = {input, bytesPerCall};
  auto reader = std::make_unique<Reader>();
  MessageWriter listing;
  int64_t value = 0;
  Reader::Status status{};
  while ((status = reader->readInteger(value, [](bool) {})) == Reader::Status::Ok) {
    listing << value << " ";
  }
  listing << kStatusNames[static_cast<size_t>(status)];
  reader->word().print(listing);
  listing.flush();
  return fakeSystem.written;
}

}  // namespace spl::runtime

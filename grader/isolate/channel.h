// The conversation between the grader and the supervisor inside a sandbox.
//
// The grader sends the folder to work in, whether its parent is to be a jail, the seccomp filter,
// the account and the filter for a resident program. Then, for each run, it sends Limits, a
// Capture, a command and perhaps an input, and gets back an Outcome and the two streams.
#pragma once

#include <sys/socket.h>

#include <cerrno>
#include <cstdint>
#include <functional>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace spl::grader {

// Where the supervisor finds what it is handed.
inline constexpr int kChannelFd = 0;
inline constexpr int kProcFolderFd = 3;

// The name under which a program finds its input.
inline constexpr const char* kInputName = "case.txt";

// What comes back as a run's output.
enum class Capture {
  Streams,    // standard output, with standard error beside it
  Console,    // both in one
  Sightings,  // the lookout's report
};

struct ChannelClosed : std::runtime_error {
  ChannelClosed() : std::runtime_error("the other end has gone") {}
};

class Channel {
 public:
  // `whileWaiting` is called whenever the socket's time-out for receiving passes.
  explicit Channel(
      int socket, std::function<void()> whileWaiting = [] {})
      : socket_(socket), whileWaiting_(std::move(whileWaiting)) {}

  template <typename T>
    requires std::is_trivially_copyable_v<T>
  void put(const T& value) {
    outgoing_.append(reinterpret_cast<const char*>(&value), sizeof value);
  }

  void putText(std::string_view text) {
    put<uint64_t>(text.size());
    outgoing_ += text;
  }

  void send() {
    std::string message = std::exchange(outgoing_, {});
    for (std::string_view rest = message; !rest.empty();) {
      ssize_t count = ::send(socket_, rest.data(), rest.size(), MSG_NOSIGNAL);
      if (count < 0 && errno != EINTR) throw ChannelClosed();
      if (count > 0) rest.remove_prefix(count);
    }
  }

  template <typename T>
    requires std::is_trivially_copyable_v<T>
  T get() {
    T value;
    receive(reinterpret_cast<char*>(&value), sizeof value);
    return value;
  }

  std::string getText() {
    std::string text(get<uint64_t>(), '\0');
    receive(text.data(), text.size());
    return text;
  }

 private:
  void receive(char* bytes, size_t size) {
    for (size_t done = 0; done < size;) {
      ssize_t count = ::recv(socket_, bytes + done, size - done, 0);
      if (count > 0) {
        done += count;
      } else if (count < 0 && (errno == EINTR || errno == EAGAIN)) {
        whileWaiting_();
      } else {
        throw ChannelClosed();
      }
    }
  }

  int socket_;
  std::function<void()> whileWaiting_;
  std::string outgoing_;
};

}  // namespace spl::grader

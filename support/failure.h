// How a command ends: its exit status, and the exception for a problem that stops it.
#pragma once

#include <cerrno>
#include <cstring>
#include <stdexcept>
#include <string>

namespace spl {

enum class ExitStatus {
  Success = 0,
  BadInput = 1,        // a fault in the user's program or file
  BadEnvironment = 2,  // wrong usage, or a problem with the machine
  RuntimeFailure = 3,
};

// The driver prints "spl: error: " and the message, then exits with the status.
class Failure : public std::runtime_error {
 public:
  Failure(ExitStatus status, const std::string& message)
      : std::runtime_error(message), status_(status) {}

  ExitStatus status() const { return status_; }

 private:
  ExitStatus status_;
};

// "cannot write a.out" becomes "cannot write a.out: Permission denied".
inline Failure systemFailure(const std::string& action, int error = errno) {
  return {ExitStatus::BadEnvironment, action + ": " + std::strerror(error)};
}

}  // namespace spl

#pragma once

#include <sys/types.h>

#include "support/system/linux.h"

namespace spl::grader {

// A number that is no user's, no group's and no process's. While this object lives, no other takes
// it, in any grader on the machine.
class UnusedAccount {
 public:
  // Throws Failure if there is none.
  UnusedAccount();

  uid_t id() const { return id_; }

 private:
  uid_t id_ = 0;
  FileDescriptor claim_;
};

}  // namespace spl::grader

// What Microsoft's C++ headers bring along of each other. These take long to compile, so they are
// read only for a program that does not build without them.
#pragma once
#pragma GCC system_header
#include <math.h>
#include <time.h>

#include <algorithm>
#include <array>
#include <atomic>
#include <cerrno>
#include <cfloat>
#include <clocale>
#include <cmath>
#include <cstddef>
#include <ctime>
#include <cwchar>
#include <exception>
#include <functional>
#include <iterator>
#include <limits>
#include <list>
#include <locale>
#include <memory>
#include <sstream>
#include <tuple>
#include <typeinfo>
#include <unordered_map>
#include <utility>
#include <vector>

// Microsoft's std::exception takes a message. Where a program gives it one, this is put in its
// place.
namespace std {
class __ms_exception : public exception {
 public:
  __ms_exception(const char* __message = "Unknown exception", int = 0) : __message_(__message) {}
  __ms_exception(const exception& __other) : __message_(__other.what()) {}
  const char* what() const noexcept override { return __message_.c_str(); }

 private:
  string __message_;
};
}  // namespace std
using std::__ms_exception;

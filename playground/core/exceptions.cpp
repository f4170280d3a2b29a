// The part of the Itanium C++ ABI that Debian's libc++abi for wasm32 leaves out: throw and catch.
//
// The engine unwinds the stack and runs the destructors. What is left is to own the exception
// object, and to tell a landing pad which of its catch clauses matches. There is no exception_ptr.
#include "playground/core/exceptions.h"

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <new>
#include <typeinfo>

// NOLINTBEGIN(readability-identifier-naming): the ABI gives the names.
namespace __cxxabiv1 {

// libc++abi's base of every type_info. It knows the class hierarchy, for dynamic_cast.
class __shim_type_info : public std::type_info {
 public:
  ~__shim_type_info() override;
  virtual void noop1() const;
  virtual void noop2() const;
  virtual bool can_catch(const __shim_type_info* thrown, void*& adjustedObject) const = 0;
};

}  // namespace __cxxabiv1

namespace spl::playground {
namespace {

using AbiType = __cxxabiv1::__shim_type_info;
using Destructor = void* (*)(void*);  // In WebAssembly a destructor returns `this`.

// Stands just before the thrown object.
struct alignas(std::max_align_t) Thrown {
  const AbiType* type = nullptr;
  Destructor destroy = nullptr;
  void* asCaught = nullptr;  // the object, converted to the type in the catch clause
  Thrown* outer = nullptr;   // the one whose handler was running when this was caught
  int handlers = 0;
  bool isInFlight = false;

  void* object() { return this + 1; }
  static Thrown* of(void* object) { return static_cast<Thrown*>(object) - 1; }
};

Thrown* innermostCaught = nullptr;
int inFlight = 0;

[[noreturn]] void launch(Thrown* thrown) {
  constexpr int kCppTag = 0;
  thrown->isInFlight = true;
  ++inFlight;
  __builtin_wasm_throw(kCppTag, thrown);
}

// The table of one function's catch clauses, which the ABI calls the LSDA.
class CatchTable {
 public:
  explicit CatchTable(const uint8_t* table) : at_(table) {}

  // The number of the first clause of that landing pad that takes the exception, or 0.
  int select(uint32_t landingPad, Thrown& thrown) {
    constexpr uint8_t kOmitted = 0xFF;
    ++at_;  // the encoding of landing pads, which have no addresses here
    if (*at_++ == kOmitted) return 0;
    const uint8_t* typesEnd = readOffset();
    ++at_;  // the encoding of call sites, always LEB128
    const uint8_t* actions = readOffset();
    uint32_t action = 0;
    for (uint32_t pad = 0; pad <= landingPad; ++pad) {
      readUnsigned();
      action = readUnsigned();
    }
    if (action == 0) return 0;

    for (at_ = actions + action - 1;;) {
      int clause = readSigned();
      if (clause > 0 && takes(typesEnd - clause * sizeof(void*), thrown)) return clause;
      const uint8_t* link = at_;
      int distance = readSigned();
      if (distance == 0) return 0;
      at_ = link + distance;
    }
  }

 private:
  static bool takes(const uint8_t* entry, Thrown& thrown) {
    const AbiType* wanted = nullptr;  // stays null for catch (...)
    std::memcpy(static_cast<void*>(&wanted), entry, sizeof(void*));
    thrown.asCaught = thrown.object();
    return wanted == nullptr || wanted->can_catch(thrown.type, thrown.asCaught);
  }

  uint32_t readUnsigned() {
    uint32_t value = 0;
    for (int shift = 0;; shift += 7) {
      value |= (*at_ & 0x7FU) << shift;
      if (*at_++ < 0x80) return value;
    }
  }

  int readSigned() {
    const uint8_t* begin = at_;
    uint32_t value = readUnsigned();
    int unusedBits = 32 - 7 * static_cast<int>(at_ - begin);
    return static_cast<int>(value << unusedBits) >> unusedBits;
  }

  const uint8_t* readOffset() {
    uint32_t distance = readUnsigned();
    return at_ + distance;
  }

  const uint8_t* at_;
};

}  // namespace

bool isUnwinding() { return inFlight > 0; }

extern "C" {

// A landing pad fills in the first two, calls _Unwind_CallPersonality, and reads the third.
struct LandingPadContext {
  uint32_t landingPad;
  const uint8_t* table;
  int clause;
} __wasm_lpad_context;

int _Unwind_CallPersonality(Thrown* thrown) {
  LandingPadContext& context = __wasm_lpad_context;
  context.clause = CatchTable(context.table).select(context.landingPad, *thrown);
  return 0;
}

void* __cxa_allocate_exception(size_t size) noexcept {
  return (new (::operator new(sizeof(Thrown) + size)) Thrown)->object();
}

void __cxa_free_exception(void* object) noexcept { ::operator delete(Thrown::of(object)); }

[[noreturn]] void __cxa_throw(void* object, std::type_info* type, Destructor destroy) {
  Thrown* thrown = Thrown::of(object);
  thrown->type = static_cast<const AbiType*>(type);
  thrown->destroy = destroy;
  launch(thrown);
}

[[noreturn]] void __cxa_rethrow() { launch(innermostCaught); }

void* __cxa_get_exception_ptr(void* exception) noexcept {
  return static_cast<Thrown*>(exception)->asCaught;
}

void* __cxa_begin_catch(void* exception) noexcept {
  auto* thrown = static_cast<Thrown*>(exception);
  thrown->isInFlight = false;
  --inFlight;
  if (thrown->handlers++ == 0) {
    thrown->outer = innermostCaught;
    innermostCaught = thrown;
  }
  return thrown->asCaught;
}

void __cxa_end_catch() {
  Thrown* thrown = innermostCaught;
  if (--thrown->handlers > 0) return;
  innermostCaught = thrown->outer;
  if (thrown->isInFlight) return;
  if (thrown->destroy != nullptr) thrown->destroy(thrown->object());
  __cxa_free_exception(thrown->object());
}
}

}  // namespace spl::playground
// NOLINTEND(readability-identifier-naming)

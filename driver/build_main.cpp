// libexec/spl/spl-build: the only executable that holds LLVM.
//
// A small build spends most of its time on page faults, in LLVM's thousands of global constructors
// and destructors. So their memory is mapped in one go, and the destructors are skipped.
#include <malloc.h>
#include <sys/mman.h>
#include <unistd.h>

#include <cstdint>
#include <cstdlib>

#include "driver/build_command.h"

extern "C" char edata[], end[];  // The linker's bounds of the zero-initialised globals.

namespace {

// Only advice: a kernel that does not know it maps the pages as they are touched.
void mapInOneGo(char* begin, char* stop) {
  begin -= reinterpret_cast<uintptr_t>(begin) % ::getpagesize();
  ::madvise(begin, stop - begin, MADV_POPULATE_WRITE);
}

[[gnu::constructor(101)]] void prepareMemory() {
  constexpr int kHeapOfSmallBuild = 3 << 19;
  ::mallopt(M_MMAP_THRESHOLD, 4 << 20);
  ::mallopt(M_TRIM_THRESHOLD, 64 << 20);  // The next module will need what the last one freed.
  mapInOneGo(edata, end);
  auto* heap = static_cast<char*>(std::malloc(kHeapOfSmallBuild));
  if (heap != nullptr) mapInOneGo(heap, heap + kHeapOfSmallBuild);
  std::free(heap);
}

}  // namespace

int main(int argc, char** argv) {
  using namespace spl::driver;
  auto define = [](CLI::App& command) { return defineBuildWith(command, buildWithLlvm); };
  std::_Exit(runCommandLine(argc, argv, {{"build", define}}));
}

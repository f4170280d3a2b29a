#include "codegen/llvm/compile.h"

#include <atomic>
#include <future>
#include <vector>

#include "ast/fold.h"
#include "codegen/llvm/backend.h"
#include "codegen/llvm/link.h"
#include "codegen/llvm/lower.h"

namespace spl::codegen {
namespace {

class Compilation {
 public:
  Compilation(const Tree& tree, const Options& options, PhaseTimes& times)
      : tree_(tree),
        options_(options),
        times_(times),
        // Every output but an executable is a single module.
        plan_(makePlan(tree, options.emit == Emit::Executable ? Units::Many : Units::One)),
        outputs_(plan_.units.size()) {}

  std::vector<std::string> compileUnits() {
    std::vector<std::future<void>> workers;
    for (size_t i = 1; i < std::min<size_t>(options_.threads, outputs_.size()); ++i) {
      // If no thread can be started, the work is deferred and this thread will have done it.
      workers.push_back(std::async(std::launch::async | std::launch::deferred, [&] { work(); }));
    }
    work();
    for (std::future<void>& worker : workers) worker.get();
    return std::move(outputs_);
  }

 private:
  void work() {
    Backend backend = times_.measure("set up LLVM", [&] { return Backend(options_); });
    for (size_t unit = nextUnit_++; unit < outputs_.size(); unit = nextUnit_++) {
      outputs_[unit] = compileUnit(backend, plan_.units[unit]);
    }
  }

  std::string compileUnit(const Backend& backend, Unit unit) {
    llvm::LLVMContext context;
    context.setDiscardValueNames(options_.emit != Emit::LlvmIr);
    llvm::Module module(printable(tree_.source().name()), context);
    backend.prepare(module);
    times_.measure("lower to IR", [&] { lower(tree_, plan_, unit, options_, module); });
    if (options_.optimise) times_.measure("optimise", [&] { backend.optimise(module); });
    return times_.measure("generate code", [&] { return backend.emit(module); });
  }

  const Tree& tree_;
  const Options& options_;
  PhaseTimes& times_;
  Plan plan_;
  std::vector<std::string> outputs_;
  std::atomic<size_t> nextUnit_ = 0;
};

}  // namespace

std::string compile(Tree& tree, const Options& options, PhaseTimes& times) {
  if (options.optimise) times.measure("fold", [&] { fold(tree); });
  times.measure("set up LLVM", [&] { Backend::initialise(*options.target); });
  std::vector<std::string> outputs = Compilation(tree, options, times).compileUnits();
  if (options.emit != Emit::Executable) return std::move(outputs.front());
  return times.measure("link", [&] { return link(outputs, options); });
}

}  // namespace spl::codegen

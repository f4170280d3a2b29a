// Stands in for parts of LLVM that LLD refers to and spl never uses. See CMakeLists.txt.
#include <llvm/Passes/PassPlugin.h>
#include <llvm/Support/MemoryBuffer.h>
#include <llvm/WindowsManifest/WindowsManifestMerger.h>

extern "C" void spl_skip_initialisation() {}

// Only link-time optimisation asks for this, and we give LLD no bitcode.
llvm::PassPluginLibraryInfo getPollyPluginInfo() {
  return {LLVM_PLUGIN_API_VERSION, "Polly", "", [](llvm::PassBuilder& /*builder*/) {}};
}

// LLD asks isAvailable() before it merges manifests, and our executables have none.
namespace llvm::windows_manifest {

class WindowsManifestMerger::WindowsManifestMergerImpl {};

bool isAvailable() { return false; }
WindowsManifestMerger::WindowsManifestMerger() = default;
WindowsManifestMerger::~WindowsManifestMerger() = default;
Error WindowsManifestMerger::merge(MemoryBufferRef /*Manifest*/) {
  return createStringError("manifests are not supported");
}
std::unique_ptr<MemoryBuffer> WindowsManifestMerger::getMergedManifest() { return nullptr; }

}  // namespace llvm::windows_manifest

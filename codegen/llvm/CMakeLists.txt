spl_library(codegen USES support ast runtime)
spl_embed(codegen ${SPL_RUNTIME_ARCHIVES})
add_dependencies(spl_codegen spl_runtime_archives)
target_include_directories(spl_codegen SYSTEM PUBLIC ${LLVM_INCLUDE_DIRS})

# LLVM and LLD are linked statically: loading the shared library takes longer than a small build.
# The linker takes only the members that are needed, and goes round the archives until it has all.
file(GLOB llvm_archives "${LLVM_LIBRARY_DIR}/libLLVM*.a")
list(FILTER llvm_archives EXCLUDE REGEX "Exegesis|TableGen|Fuzz|Testing")
set(lld_archives lldELF lldCOFF lldCommon)
list(TRANSFORM lld_archives REPLACE ".+" "${LLVM_LIBRARY_DIR}/lib\\0.a")
find_library(SPL_ZLIB libz.a REQUIRED)
find_library(SPL_ZSTD libzstd.a REQUIRED)
list(JOIN lld_archives "," lld_archives)
list(JOIN llvm_archives "," llvm_archives)
target_link_libraries(spl_codegen PUBLIC
  "$<LINK_GROUP:RESCAN,${lld_archives},${llvm_archives}>" "${SPL_ZLIB}" "${SPL_ZSTD}")

# LLD registers every back end, Polly and a manifest tool on libxml2, for jobs that we never give
# it. Pointing those references at unused_llvm.cpp keeps them out. That nearly halves spl-build,
# and saves a fifth of a small build's time. Debian has no static Polly to link in any case.
set(unused)
foreach(target IN LISTS LLVM_TARGETS_TO_BUILD)
  list(APPEND unused LLVMInitialize${target}AsmParser)
  if(NOT target MATCHES "^(X86|AArch64)$")
    foreach(piece TargetInfo Target TargetMC AsmPrinter)
      list(APPEND unused LLVMInitialize${target}${piece})
    endforeach()
  endif()
endforeach()
list(TRANSFORM unused REPLACE ".+" "LINKER:--defsym=\\0=spl_skip_initialisation")
target_link_options(spl_codegen INTERFACE ${unused})

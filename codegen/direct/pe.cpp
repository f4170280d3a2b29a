// The headers of a console program for 64-bit Windows, as in Microsoft's "PE Format".
#include <array>

#include "codegen/direct/layout.h"

namespace spl::direct {
namespace {
namespace pe {

constexpr uint32_t kFileAlignment = 512;
constexpr uint64_t kStackSize = 256 << 10;  // all of it committed, so frames need no probes

struct Section {
  enum Flags : uint32_t {
    Code = 1U << 5,
    Zeros = 1U << 7,
    Execute = 1U << 29,
    Read = 1U << 30,
    Write = 1U << 31,
  };

  std::array<char, 8> name = {};
  uint32_t sizeInMemory = 0;
  uint32_t address = 0;
  uint32_t sizeInFile = 0;
  uint32_t offset = 0;
  std::array<uint32_t, 3> unused = {};
  uint32_t flags = Zeros | Read | Write;
};

using Sections = std::array<Section, 3>;

struct Directory {
  enum Index { Imports = 1, ImportSlots = 12 };

  uint32_t address = 0;
  uint32_t size = 0;
};

struct Version {
  uint16_t major = 0;
  uint16_t minor = 0;
};

// Despite its name, every executable has one.
struct OptionalHeader {
  enum Flags : uint16_t { AnyHighAddress = 1 << 5, AnyAddress = 1 << 6, NoCodeInData = 1 << 8 };

  uint16_t magic = 0x20B;  // PE32+
  uint16_t linkerVersion = 0;
  uint32_t codeSize = 0;
  uint32_t dataSize = 0;
  uint32_t zerosSize = 0;
  uint32_t entry = 0;
  uint32_t codeAddress = runtime::kImageAddress;
  uint64_t preferredBase = 0x140000000;
  uint32_t sectionAlignment = kPageSize;
  uint32_t fileAlignment = kFileAlignment;
  Version systemVersion = {6, 0};
  Version imageVersion = {};
  Version subsystemVersion = {6, 0};
  uint32_t reserved = 0;
  uint32_t sizeInMemory = 0;
  uint32_t headersSize = kPageSize;
  uint32_t checksum = 0;
  uint16_t subsystem = 3;  // the console
  uint16_t flags = AnyHighAddress | AnyAddress | NoCodeInData;
  uint64_t stackReserved = kStackSize;
  uint64_t stackCommitted = kStackSize;
  uint64_t heapReserved = 1 << 20;
  uint64_t heapCommitted = kPageSize;
  uint32_t loaderFlags = 0;
  uint32_t directoryCount = 16;
  std::array<Directory, 16> directories = {};
};

struct FileHeader {
  enum Flags : uint16_t { Executable = 1 << 1, LargeAddresses = 1 << 5 };

  std::array<char, 4> magic = {'P', 'E'};
  uint16_t machine = 0x8664;
  uint16_t sectionCount = std::tuple_size_v<Sections>;
  uint32_t timeStamp = 0;  // The same source gives the same bytes.
  std::array<uint32_t, 2> noSymbols = {};
  uint16_t optionalHeaderSize = sizeof(OptionalHeader);
  uint16_t flags = Executable | LargeAddresses;
};

// All that is left of the header of MS-DOS.
struct DosHeader {
  std::array<char, 60> magic = {'M', 'Z'};
  uint32_t fileHeader = 64;
};
static_assert(sizeof(DosHeader) == 64 && sizeof(FileHeader) == 24);
static_assert(sizeof(OptionalHeader) == 240 && sizeof(Section) == 40);

Sections sections(const Layout& layout) {
  using runtime::kImageAddress, runtime::kStateAddress;
  uint32_t imageSize = layout.tablesEnd - kImageAddress;
  return {{
      {{".state"}, kImageAddress - kStateAddress, kStateAddress},
      {.name = {".text"},
       .sizeInMemory = imageSize,
       .address = kImageAddress,
       .sizeInFile = roundUp(imageSize, kFileAlignment),
       .offset = kImageAddress - kOrigin,
       .flags = Section::Code | Section::Read | Section::Execute},
      {{".bss"}, layout.variableBytes, layout.header.program.variables},
  }};
}

OptionalHeader optionalHeader(const Layout& layout) {
  const runtime::EntryPoints& entryPoints = layout.header.entryPoints;
  OptionalHeader header = {
      .codeSize = roundUp(layout.tablesEnd - runtime::kImageAddress, kFileAlignment),
      .entry = entryPoints.start,
      .sizeInMemory = roundUp(layout.header.program.variables + layout.variableBytes, kPageSize)};
  constexpr uint32_t kOneLibraryAndTheEnd = 2 * 20;
  header.directories[Directory::Imports] = {entryPoints.imports, kOneLibraryAndTheEnd};
  header.directories[Directory::ImportSlots] = {
      entryPoints.importSlots, entryPoints.importSlotsEnd - entryPoints.importSlots};
  return header;
}

}  // namespace pe
}  // namespace

void writePeHeaders(Bytes& file, const Layout& layout) {
  file.padTo(pe::kFileAlignment);
  char* at = put(file.data(), pe::DosHeader{});
  at = put(at, pe::FileHeader{});
  at = put(at, pe::optionalHeader(layout));
  put(at, pe::sections(layout));
}

}  // namespace spl::direct

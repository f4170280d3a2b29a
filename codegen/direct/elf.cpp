// The headers of a static ELF executable, as in the System V ABI.
#include <array>

#include "codegen/direct/layout.h"

namespace spl::direct {
namespace {
namespace elf {

constexpr uint64_t kBase = 0x400000;  // where Linux puts address 0

// Segments tell the kernel what to map.
struct Segment {
  enum Type : uint32_t { Load = 1, GnuStack = 0x6474E551 };
  enum Access : uint32_t { Execute = 1, Write = 2, Read = 4 };

  Type type = Load;
  uint32_t access = Read | Write;
  uint64_t offset = 0;
  uint64_t address = 0;
  uint64_t physicalAddress = 0;
  uint64_t sizeInFile = 0;
  uint64_t sizeInMemory = 0;
  uint64_t alignment = kPageSize;
};

// Sections are only for tools: `objdump -d -j .text` shows the program's own code.
struct Section {
  enum Type : uint32_t { None = 0, Contents = 1, Names = 3 };
  enum Flags : uint64_t { InMemory = 2, Code = 4 };

  uint32_t name = 0;
  Type type = None;
  uint64_t flags = 0;
  uint64_t address = 0;
  uint64_t offset = 0;
  uint64_t size = 0;
  std::array<uint64_t, 3> unused = {};
};

using Segments = std::array<Segment, 4>;
using Sections = std::array<Section, 6>;

constexpr auto kSectionNames = std::to_array("\0.runtime\0.stubs\0.text\0.places\0.shstrtab");
constexpr size_t kHeaderSize = 64;

struct Header {
  std::array<char, 4> magic = {'\177', 'E', 'L', 'F'};
  uint8_t wordSize = 2;   // 64 bits
  uint8_t byteOrder = 1;  // little-endian
  uint8_t headerVersion = 1;
  std::array<uint8_t, 9> padding = {};
  uint16_t type = 2;      // an executable
  uint16_t machine = 62;  // x86-64
  uint32_t version = 1;
  uint64_t entry = 0;
  uint64_t segments = kHeaderSize;
  uint64_t sections = kHeaderSize + sizeof(Segments);
  uint32_t flags = 0;
  uint16_t headerSize = kHeaderSize;
  uint16_t segmentSize = sizeof(Segment);
  uint16_t segmentCount = std::tuple_size_v<Segments>;
  uint16_t sectionSize = sizeof(Section);
  uint16_t sectionCount = std::tuple_size_v<Sections>;
  uint16_t sectionOfNames = std::tuple_size_v<Sections> - 1;
};
static_assert(sizeof(Header) == kHeaderSize && sizeof(Segment) == 56 && sizeof(Section) == 64);

Segments segments(const Layout& layout) {
  using runtime::kImageAddress, runtime::kStateAddress;
  uint64_t imageSize = layout.tablesEnd - kImageAddress;
  return {{
      {.address = kBase + kStateAddress, .sizeInMemory = kImageAddress - kStateAddress},
      {.access = Segment::Read | Segment::Execute,
       .offset = kImageAddress - kOrigin,
       .address = kBase + kImageAddress,
       .sizeInFile = imageSize,
       .sizeInMemory = imageSize},
      {.address = kBase + layout.header.program.variables, .sizeInMemory = layout.variableBytes},
      {.type = Segment::GnuStack},  // Without this, the stack would be executable.
  }};
}

uint32_t nameOffset(std::string_view name) {
  return std::string_view(kSectionNames.data(), kSectionNames.size()).find(name);
}

Section section(std::string_view name, uint64_t flags, uint32_t begin, uint32_t end) {
  return {nameOffset(name), Section::Contents, flags | Section::InMemory,
          kBase + begin,    begin - kOrigin,   end - begin};
}

Sections sections(const Layout& layout) {
  const runtime::Program& program = layout.header.program;
  return {{
      {},
      section(".runtime", Section::Code, runtime::kImageAddress, program.stubs),
      section(".stubs", Section::Code, program.stubs, program.code),
      section(".text", Section::Code, program.code, program.codeEnd),
      section(".places", 0, program.codeEnd, layout.tablesEnd),
      {.name = nameOffset(".shstrtab"),
       .type = Section::Names,
       .offset = kHeaderSize + sizeof(Segments) + sizeof(Sections),
       .size = kSectionNames.size()},
  }};
}

}  // namespace elf
}  // namespace

void writeElfHeaders(Bytes& file, const Layout& layout) {
  char* at = put(file.data(), elf::Header{.entry = elf::kBase + layout.header.entryPoints.start});
  at = put(at, elf::segments(layout));
  at = put(at, elf::sections(layout));
  put(at, elf::kSectionNames);
}

}  // namespace spl::direct

#include "grader/collect/archive_format.h"

#include <fmt/format.h>

#include <cstdint>
#include <fstream>

#include "support/text.h"

namespace spl::grader {
namespace {

using namespace std::string_view_literals;

constexpr auto kRar4Signature = "Rar!\x1A\x07\x00"sv;
constexpr auto kRar5Signature = "Rar!\x1A\x07\x01\x00"sv;

bool startsWithAny(std::string_view start, std::initializer_list<std::string_view> signatures) {
  return std::ranges::any_of(signatures, [&](auto one) { return start.starts_with(one); });
}

size_t twoBytesAt(std::string_view bytes, size_t offset) {
  if (offset + 2 > bytes.size()) return 0;
  return static_cast<uint8_t>(bytes[offset]) | static_cast<uint8_t>(bytes[offset + 1]) << 8;
}

// RAR 5 writes a number seven bits to a byte, the lowest first.
uint64_t readRarNumber(std::istream& file) {
  uint64_t value = 0;
  for (int shift = 0; shift < 56; shift += 7) {
    int byte = file.get();
    if (byte < 0) return 0;
    value |= static_cast<uint64_t>(byte & 0x7F) << shift;
    if (byte < 0x80) break;
  }
  return value;
}

std::streamoff rarOffsetAfterSize(std::istream& file) {
  auto size = static_cast<std::streamoff>(readRarNumber(file));
  return file.tellg() + size;
}

bool hasRar5Encryption(std::istream& file, std::streamoff begin, std::streamoff end) {
  constexpr uint64_t kEncryptionRecord = 1;
  while (begin < end && file.seekg(begin)) {
    begin = rarOffsetAfterSize(file);
    if (readRarNumber(file) == kEncryptionRecord) return true;
  }
  return false;
}

// libarchive takes an encrypted RAR 5 file for a damaged one.
std::string rar5Obstacle(std::istream& file) {
  constexpr uint64_t kMainHeader = 1, kFileHeader = 2, kEncryptionHeader = 4, kEndHeader = 5;
  constexpr std::streamoff kChecksumBytes = 4;
  for (std::streamoff next = kRar5Signature.size(); file.seekg(next + kChecksumBytes);) {
    std::streamoff end = rarOffsetAfterSize(file);
    uint64_t type = readRarNumber(file);
    uint64_t flags = readRarNumber(file);
    auto extra = static_cast<std::streamoff>((flags & 1) != 0 ? readRarNumber(file) : 0);
    auto data = static_cast<std::streamoff>((flags & 2) != 0 ? readRarNumber(file) : 0);
    if (!file || type < kMainHeader || type >= kEndHeader) break;
    if (type == kEncryptionHeader) return kLocked;
    if (type == kMainHeader && (readRarNumber(file) & 1) != 0) return kSplit;
    if (type == kFileHeader && hasRar5Encryption(file, end - extra, end)) return kLocked;
    next = end + data;
  }
  return "";
}

}  // namespace

std::string firstBytesOf(const std::filesystem::path& file) {
  std::string start(kFirstBytes, '\0');
  start.resize(std::ifstream(file, std::ios::binary).read(start.data(), kFirstBytes).gcount());
  return start;
}

ArchiveFormat archiveFormat(std::string_view start) {
  constexpr size_t kTarMagic = 257;  // A tar starts with a file's name, which may be anything.
  std::string_view magic = start.substr(std::min(start.size(), kTarMagic));
  if (startsWithAny(start, {"PK\3\4", "PK\5\6", "PK\7\10", "PK00PK"})) return ArchiveFormat::Zip;
  if (start.starts_with("7z\xBC\xAF\x27\x1C")) return ArchiveFormat::SevenZip;
  if (start.starts_with(kRar4Signature)) return ArchiveFormat::Rar4;
  if (start.starts_with(kRar5Signature)) return ArchiveFormat::Rar5;
  if (startsWithAny(magic, {"ustar\0"sv, "ustar  \0"sv})) return ArchiveFormat::Tar;
  bool isCompressed = startsWithAny(start, {"\x1F\x8B", "BZh", "\xFD\x37zXZ", "\x28\xB5\x2F\xFD"});
  return isCompressed ? ArchiveFormat::CompressedTar : ArchiveFormat::None;
}

std::string whyNoArchive(std::string_view start) {
  if (start.empty()) return "it is empty, so it was cut short or never uploaded";
  if (start.find_first_not_of('\0') == std::string_view::npos) {
    return "it is damaged: it starts with nothing but zero bytes";
  }
  const char* kind = nullptr;
  if (!contains(start, "\0"sv)) kind = "text";
  if (containsAny(lowerCase(start), {"<!doctype html", "<html"})) kind = "a web page";
  if (start.starts_with("%PDF")) kind = "a PDF document";
  if (start.starts_with("\xD0\xCF\x11\xE0")) kind = "an Office document";
  if (start.starts_with("L\0\0\0\x01\x14\x02"sv)) kind = "a Windows shortcut";
  if (startsWithAny(start, {"MZ", "\177ELF"})) kind = "a program";
  if (kind == nullptr) return "it is damaged, or not a zip, 7z, rar or tar archive";
  return fmt::format("it is {}, not an archive", kind);
}

size_t firstZipData(std::string_view start) {
  size_t header = start.starts_with("PK\3\4") ? 0 : 4;  // after the mark of a split archive
  return header + 30 + twoBytesAt(start, header + 26) + twoBytesAt(start, header + 28);
}

std::string rarObstacle(const std::filesystem::path& file, ArchiveFormat format) {
  if (format == ArchiveFormat::Rar5) {
    std::ifstream stream(file, std::ios::binary);
    return rar5Obstacle(stream);
  }
  if (format != ArchiveFormat::Rar4) return "";
  size_t flags = twoBytesAt(firstBytesOf(file), kRar4Signature.size() + 3);
  if ((flags & 0x80) != 0) return kLocked;
  return (flags & 1) != 0 ? kSplit : "";
}

}  // namespace spl::grader

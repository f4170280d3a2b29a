// What a file is, going by its first bytes and never by its name.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace spl::grader {

enum class ArchiveFormat { None, Zip, SevenZip, Rar4, Rar5, Tar, CompressedTar };

// Enough of a file for the functions below.
inline constexpr size_t kFirstBytes = 512;

std::string firstBytesOf(const std::filesystem::path& file);

ArchiveFormat archiveFormat(std::string_view start);

// Why a file that starts so is no archive, such as "it is a web page, not an archive".
std::string whyNoArchive(std::string_view start);

// Where the data of a zip's first entry must begin.
size_t firstZipData(std::string_view start);

// What a rar's headers say that would keep it from being read, or nothing.
std::string rarObstacle(const std::filesystem::path& file, ArchiveFormat format);

inline constexpr const char* kLocked = "it is protected by a password";
inline constexpr const char* kSplit = "it is one part of an archive that was split into several";

}  // namespace spl::grader

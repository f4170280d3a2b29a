// Deflate64, which Windows uses for large zips and libarchive does not know, read by libunarr.
#pragma once

#include <cstdint>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

struct ar_archive_s;
struct ar_stream_s;

namespace spl::grader {

// Follows libarchive through the same zip.
class Deflate64Reader {
 public:
  explicit Deflate64Reader(std::filesystem::path zip) : zip_(std::move(zip)) {}

  // Must be told of every file, so that it can tell files with like names apart.
  void moveTo(std::string_view name, uint64_t size);

  // The next bytes of that file: how many, 0 at its end, or nothing if it is damaged.
  std::optional<size_t> read(std::span<char> block);

 private:
  // The libraries decode names differently, so a file is known by its size and its ASCII letters.
  using Key = std::pair<uint64_t, std::string>;

  void listFiles();
  bool openFile();

  std::filesystem::path zip_;
  std::unique_ptr<ar_stream_s, void (*)(ar_stream_s*)> stream_{nullptr, nullptr};
  std::unique_ptr<ar_archive_s, void (*)(ar_archive_s*)> archive_{nullptr, nullptr};
  std::map<Key, std::vector<int64_t>> offsets_;
  std::map<Key, size_t> seen_;
  Key current_;
  std::optional<uint64_t> left_;  // nothing until the file is opened
};

}  // namespace spl::grader

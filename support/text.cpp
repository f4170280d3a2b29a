#include "support/text.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <bitset>

#include "support/encoding.h"
#include "support/unicode.h"

namespace spl {
namespace {

// The characters from byte 0x80 on. These are tables because iconv loads its own from files that
// a Gradescope container may not have. Past its table, Windows-1252 is the same as Unicode.
constexpr std::u32string_view kWindows1252 = U"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
constexpr std::u32string_view kDos437 = U"ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»";

}  // namespace

bool containsAny(std::string_view text, std::initializer_list<std::string_view> parts) {
  return std::ranges::any_of(parts, [&](std::string_view part) { return contains(text, part); });
}

std::string lowerCase(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c += 'a' - 'A';
  }
  return lower;
}

std::string_view trimEnd(std::string_view text, std::string_view characters) {
  return text.substr(0, text.find_last_not_of(characters) + 1);
}

std::string_view trim(std::string_view text, std::string_view characters) {
  text = trimEnd(text, characters);
  return text.substr(std::min(text.find_first_not_of(characters), text.size()));
}

std::vector<std::string_view> split(std::string_view text, std::string_view separators) {
  std::bitset<256> isSeparator;  // find_first_of would make a call for each byte.
  for (unsigned char separator : separators) isSeparator[separator] = true;
  auto separates = [&](unsigned char byte) -> bool { return isSeparator[byte]; };
  std::vector<std::string_view> pieces;
  while (!text.empty()) {
    size_t end = std::ranges::find_if(text, separates) - text.begin();
    if (end > 0) pieces.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return pieces;
}

std::vector<std::string_view> linesOf(std::string_view text) {
  std::vector<std::string_view> lines;
  while (!text.empty()) {
    size_t end = std::min(text.find('\n'), text.size());
    lines.push_back(text.substr(0, end));
    text.remove_prefix(std::min(end + 1, text.size()));
  }
  return lines;
}

std::vector<std::string_view> wordsOf(std::string_view text) {
  std::vector<std::string_view> words;
  auto begin = std::ranges::find_if(text, isLetterOrDigit);
  while (begin != text.end()) {
    auto end = std::find_if_not(begin, text.end(), isLetterOrDigit);
    words.emplace_back(begin, end);
    begin = std::find_if(end, text.end(), isLetterOrDigit);
  }
  return words;
}

std::string replaceAll(std::string_view text, std::string_view from, std::string_view to) {
  std::string result;
  for (size_t at = text.find(from); at != std::string_view::npos; at = text.find(from)) {
    result.append(text.substr(0, at)).append(to);
    text.remove_prefix(at + from.size());
  }
  return result.append(text);
}

std::string repeated(std::string_view text, size_t times) {
  std::string result;
  for (size_t i = 0; i < times; ++i) result += text;
  return result;
}

std::string indented(std::string_view text, std::string_view margin) {
  std::string result;
  for (std::string_view line : linesOf(text)) {
    std::string shown = std::string(margin) + printable(replaceAll(line, "\t", "    "));
    result.append(trimEnd(shown)).append("\n");
  }
  return result;
}

std::string excerpt(std::string_view text) {
  constexpr size_t kLines = 60;
  constexpr size_t kColumns = 300;
  std::vector<std::string_view> lines = linesOf(text);
  bool isLong = lines.size() > kLines;
  std::string shown;
  for (size_t i = 0; i < std::min(lines.size(), kLines); ++i) {
    shown.append(trimEnd(lines[i].substr(0, kColumns), "\r"));
    shown += lines[i].size() > kColumns ? "...\n" : "\n";
    bool repeats = i >= 3 && std::count(lines.begin() + i - 3, lines.begin() + i, lines[i]) == 3;
    if (isLong && repeats) break;
  }
  return isLong ? shown + "(and more)\n" : shown;
}

std::string counted(size_t count, std::string_view noun) {
  return std::to_string(count) + " " + std::string(noun) + (count == 1 ? "" : "s");
}

std::string listed(const std::vector<std::string>& parts, std::string_view conjunction) {
  if (parts.size() < 2) return parts.empty() ? "" : parts.front();
  return fmt::format("{} {} {}", fmt::join(parts.begin(), parts.end() - 1, ", "), conjunction,
                     parts.back());
}

std::string fillTemplate(std::string_view text,
                         const std::map<std::string_view, std::string>& values) {
  std::string filled;
  for (size_t open = text.find('@'); open != std::string_view::npos; open = text.find('@')) {
    size_t close = text.find('@', open + 1);
    auto value = values.find(text.substr(open + 1, close - open - 1));
    bool isName = close != std::string_view::npos && value != values.end();
    filled.append(text.substr(0, open)).append(isName ? value->second : "@");
    text.remove_prefix((isName ? close : open) + 1);
  }
  return filled.append(text);
}

std::string toUtf8(std::string_view bytes, CodePage fallback) {
  if (isValidUtf8(bytes)) return std::string(bytes);
  std::u32string_view table = fallback == CodePage::Dos437 ? kDos437 : kWindows1252;
  std::string text;
  for (unsigned char byte : bytes) {
    bool inTable = byte >= 0x80 && byte - 0x80U < table.size();
    appendUtf8(text, inTable ? table[byte - 0x80] : byte);
  }
  return text;
}

std::string decodeText(std::string_view bytes) {
  std::string storage;
  std::string text = toUtf8(decode(bytes, detectFormat(bytes), storage), CodePage::Windows1252);
  // CR CR LF is what a CRLF file becomes when it is converted once more.
  return replaceAll(replaceAll(replaceAll(text, "\r\r\n", "\n"), "\r\n", "\n"), "\r", "\n");
}

}  // namespace spl

#include "codegen/direct/places.h"

#include "support/unicode.h"

namespace spl::direct {
namespace {

// LF, CRLF and CR each end a line.
Table lineLengths(std::string_view text) {
  Table lengths;
  size_t lineFeed = text.find('\n');
  size_t carriageReturn = text.find('\r');
  for (size_t begin = 0; std::min(lineFeed, carriageReturn) != std::string_view::npos;) {
    size_t end = std::min(lineFeed, carriageReturn) + 1;
    if (end == lineFeed) ++end;
    lengths.add(end - begin);
    begin = end;
    if (lineFeed < begin) lineFeed = text.find('\n', begin);
    if (carriageReturn < begin) carriageReturn = text.find('\r', begin);
  }
  lengths.add(0);
  return lengths;
}

}  // namespace

Places::Places(const Tree& tree)
    : tree_(tree), nameOffsets_(tree.names().size()), lines_(lineLengths(tree.source().text())) {
  addString(printable(tree.source().name()));
}

void Places::addRead(const Node& node) {
  uint32_t& nameOffset = nameOffsets_[indexOf(node.variable())];
  if (nameOffset == 0) {
    nameOffset = strings_.size();
    addString(tree_.nameOf(node));
  }
  readNames_.add(nameOffset);
  reads_.addPlace(node);
}

void Places::appendTo(Bytes& file, runtime::Address origin, runtime::Program& program) const {
  auto append = [&](const auto& table) {
    runtime::Address address = origin + file.size();
    file.append(table.view());
    return address;
  };
  program.strings = append(strings_);
  program.lines = append(lines_);
  program.checks = append(checks_);
  program.divisions = append(divisions_);
  program.reads = append(reads_);
  program.readNames = append(readNames_);
  program.writes = append(writes_);
}

void Places::addString(std::string_view text) {
  strings_.append(text);
  strings_.appendZeros(1);
}

}  // namespace spl::direct

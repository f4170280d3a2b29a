// Any bytes as a source file: decoding, parsing, recovery, checks, rendering and --fix.
#include <cassert>

#include "ast/walk.h"
#include "parser/analyze.h"
#include "parser/fix.h"
#include "parser/parser.h"

namespace {

using namespace spl;

void checkDiagnostic(const SourceFile& source, const Diagnostic& diagnostic) {
  assert(diagnostic.range.begin <= diagnostic.range.end);
  assert(diagnostic.range.end <= source.text().size());
  std::string text = renderText(source, diagnostic, false);
  assert(isValidUtf8(text) && text.find('\x1B') == std::string::npos);
  assert(isValidUtf8(renderJson(source, diagnostic)));
  if (diagnostic.fix) assert(applyEdits(source.text(), diagnostic.fix->edits) != source.text());
}

struct NodeCounter final : TreeVisitor {
  void enter(const Visit& visit) override {
    bool isWritten = visit.depth == 1 && statement == NodeKind::Write;
    if (visit.depth == 0) statement = visit.node.kind;
    count += isWritten ? 2 : 1;
  }

  NodeKind statement = NodeKind::Read;
  size_t count = 0;
};

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  std::string_view bytes(reinterpret_cast<const char*>(data), size);
  SourceFile source("fuzz", bytes);
  assert(encode(source.text(), source.format()) == bytes);

  Analysis analysis = analyze(source, Warnings::Find);
  assert(analysis.hasErrors || !findSyntaxError(source));
  for (const Diagnostic& diagnostic : analysis.diagnostics) checkDiagnostic(source, diagnostic);

  FixedFile fixed = applyCertainFixes(source);
  assert((fixed.fixCount == 0) == (fixed.bytes == bytes));
  if (analysis.hasErrors) return 0;
  assert(fixed.fixCount == 0);
  NodeCounter counter;
  walkTopDown(analysis.tree, counter);
  assert(counter.count == analysis.tree.nodes().size());
  return 0;
}

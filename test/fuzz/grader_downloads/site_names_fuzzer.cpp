// Any bytes as the name of an entry: what is read out of a name must be in it.
#include <cassert>
#include <cstdint>

#include "grader/collect/entry_names.h"
#include "grader/collect/name_keys.h"
#include "grader/collect/site_names.h"
#include "grader/collect/site_times.h"
#include "grader/files/roles.h"
#include "support/text.h"
#include "support/unicode.h"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  using namespace spl;
  using namespace spl::grader;
  std::string_view bytes(reinterpret_cast<const char*>(data), size);
  std::string path = normalName(bytes, NameOrigin::Dos);
  assert(isValidUtf8(path) && !contains(path, "\\"));
  assert(isValidUtf8(nameKey(bytes)));
  assert(withoutCopyNumber(path).size() <= path.size());
  assert(contains(bytes, readAttemptNotes(bytes).username));
  for (Site site : kSites) {
    std::optional<SiteName> name = parseSiteName(bytes, site);
    if (!name) continue;
    assert(contains(bytes, name->student) && contains(bytes, name->attempt));
    assert(name->id.empty() || isNumber(name->id));
    auto dayFirst = readSiteTime(name->attempt, DateOrder::DayFirst);
    auto monthFirst = readSiteTime(name->attempt, DateOrder::MonthFirst);
    if (!dayFirst || !monthFirst || dayFirst == monthFirst) continue;
    std::swap((*dayFirst)[1], (*dayFirst)[2]);
    assert(dayFirst == monthFirst);
  }
  return 0;
}

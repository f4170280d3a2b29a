// Sorts the entries of a course site's download into students and attempts.
#pragma once

#include <filesystem>
#include <vector>

#include "grader/collect/collect.h"
#include "grader/collect/items.h"

namespace spl::grader {

// The site that named most of these, or None.
Site siteOfItems(const Items& items);

// Takes the items that a course site named out of `items`.
std::vector<Submission> takeSiteSubmissions(Items& items, Site site,
                                            const std::filesystem::path& spool);

}  // namespace spl::grader

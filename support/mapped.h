#pragma once

#include <functional>
#include <iterator>
#include <type_traits>
#include <vector>

namespace spl {

// What `function`, which may be a pointer to a member, gives for each of the items.
template <typename Items, typename Function>
auto mapped(Items&& items, const Function& function) {
  std::vector<std::decay_t<decltype(std::invoke(function, *std::begin(items)))>> results;
  results.reserve(std::size(items));
  for (auto&& item : items) results.push_back(std::invoke(function, item));
  return results;
}

}  // namespace spl

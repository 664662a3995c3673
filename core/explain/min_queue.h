#pragma once

#include <functional>
#include <queue>
#include <utility>
#include <vector>

namespace parsewalk {

/// Values with a price each, the cheapest on top.
template <typename Price, typename Value = int>
using MinQueue = std::priority_queue<std::pair<Price, Value>, std::vector<std::pair<Price, Value>>, std::greater<>>;

} // namespace parsewalk

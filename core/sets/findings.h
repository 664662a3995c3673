#pragma once

#include "core/grammar/diagnostic.h"
#include "core/sets/sets.h"
#include "core/support/digraph.h"

namespace parsewalk {

/// An edge A → B wherever A ⇒ … B … with only nullable symbols before B.
Graph leftCornerGraph(const Sets &sets);
/// An edge A → B wherever A ⇒ … B … with only nullable symbols around B.
Graph unitGraph(const Sets &sets);
bool isLeftRecursive(const Sets &sets);

/// Useless and cyclic symbols, duplicate rules, left recursion and common prefixes.
Diagnostics findings(const Sets &sets);

} // namespace parsewalk

#pragma once

#include "core/parsing/parse_tree.h"
#include "core/sets/sets.h"

namespace parsewalk {

/// The abstract syntax tree of a parse tree that has a root. docs/parsing.md states the rules.
ParseTree syntaxTree(const Sets &sets, const ParseTree &tree);

} // namespace parsewalk

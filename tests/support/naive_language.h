#pragma once

#include "core/parsing/parse_tree.h"

#include <set>

namespace parsewalk::test {

/// Every sentence of at most `longest` tokens, each as its names apart by spaces, by a plain fixpoint.
std::set<std::string> naiveLanguage(const Grammar &grammar, int longest);

/// Every string of terminals of at most `longest` tokens.
std::vector<Symbols> allStrings(const Grammar &grammar, int longest);

/// Whether the root is the start symbol and each nonterminal's children are one of its rules.
bool isDerivation(const Grammar &grammar, const ParseTree &tree);

} // namespace parsewalk::test

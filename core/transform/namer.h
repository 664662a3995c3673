#pragma once

#include "core/grammar/grammar.h"

#include <unordered_set>

namespace parsewalk {

enum class Naming { Primes, Capitals };

/// Hands out names that no symbol of the grammar has. When the capitals run out, primes take over.
class Namer {
public:
    Namer(const Grammar &grammar, Naming naming);

    /// `E'`, `E''`, `E'''`, then `E_4`.
    std::string after(const std::string &nonterminal);
    /// `T_a`, or `T_1` for a terminal that is no plain word.
    std::string forTerminal(const std::string &terminal);

private:
    bool take(const std::string &name) { return taken_.insert(name).second; }
    /// Empty if there is none to be had.
    std::string capital();

    Naming naming_;
    std::unordered_set<std::string> taken_;
    std::unordered_map<std::string, int> tried_;
    int numberedTerminals_ = 0;
};

} // namespace parsewalk

#include "core/transform/namer.h"

#include "core/support/unicode.h"

namespace parsewalk {

Namer::Namer(const Grammar &grammar, Naming naming) : naming_(naming), taken_{grammar.epsilon()} {
    // The added start symbol is left out: it gives way to the names chosen here.
    for (SymbolId terminal = 0; terminal < grammar.terminalCount(); ++terminal) take(grammar.name(terminal));
    for (const SymbolId nonterminal : grammar.nonterminals()) take(grammar.name(nonterminal));
    for (const PrecedenceLevel &level : grammar.draft().precedence)
        taken_.insert(level.terminals.begin(), level.terminals.end());
}

std::string Namer::capital() {
    for (char letter = 'A'; naming_ == Naming::Capitals && letter <= 'Z'; ++letter)
        if (take({letter})) return {letter};
    return {};
}

std::string Namer::after(const std::string &nonterminal) {
    constexpr int mostPrimes = 3;
    if (std::string letter = capital(); !letter.empty()) return letter;
    const std::string stem = nonterminal.substr(0, nonterminal.find_last_not_of('\'') + 1);
    for (;;) {
        const int number = ++tried_[stem];
        std::string name = stem + (number <= mostPrimes ? std::string(number, '\'') : "_" + std::to_string(number));
        if (take(name)) return name;
    }
}

std::string Namer::forTerminal(const std::string &terminal) {
    if (std::string letter = capital(); !letter.empty()) return letter;
    if (std::ranges::all_of(toUtf32(terminal), isNameCharacter) && take("T_" + terminal)) return "T_" + terminal;
    for (;;)
        if (std::string name = "T_" + std::to_string(++numberedTerminals_); take(name)) return name;
}

} // namespace parsewalk

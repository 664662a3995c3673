#include "core/parsing/sentence.h"

#include "core/support/unicode.h"

namespace parsewalk {
namespace {

std::uint64_t edgeKey(int node, char32_t c) { return static_cast<std::uint64_t>(node) << 32 | c; }

/// A terminal with a space in it can only be typed in quotes.
std::string typedName(const Grammar &grammar, SymbolId terminal) {
    return grammar.name(terminal).contains(' ') ? grammar.label(terminal) : grammar.name(terminal);
}

} // namespace

std::string Sentence::spelling(const Grammar &grammar, int position) const {
    const SymbolId token = at(grammar, position);
    return token == none ? strays.at(position) : grammar.name(token);
}

Scanner::Scanner(const Grammar &grammar) : grammar_(grammar) {
    // A later spelling replaces an earlier one, so a terminal's own name wins.
    for (const auto &[alias, name] : grammar.draft().aliases)
        if (const SymbolId terminal = grammar.findTerminal(name); terminal != none && !alias.contains(' '))
            add(toUtf32(alias), terminal);
    for (SymbolId terminal = 0; terminal < grammar.endMarker(); ++terminal)
        add(fold(toUtf32(typedName(grammar, terminal))), terminal);
    for (SymbolId terminal = 0; terminal < grammar.endMarker(); ++terminal)
        add(toUtf32(typedName(grammar, terminal)), terminal);
}

void Scanner::add(std::u32string_view spelling, SymbolId terminal) {
    int node = 0;
    for (const char32_t c : spelling) {
        const auto [edge, fresh] = edges_.try_emplace(edgeKey(node, c), count(endsAt_));
        if (fresh) endsAt_.push_back(none);
        node = edge->second;
    }
    endsAt_[node] = terminal;
}

Scanner::Match Scanner::longest(std::u32string_view text) const {
    Match match;
    int node = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const auto edge = edges_.find(edgeKey(node, text[i]));
        if (edge == edges_.end()) break;
        node = edge->second;
        if (endsAt_[node] != none) match = {endsAt_[node], i + 1};
    }
    return match;
}

Sentence Scanner::scan(std::string_view text) const {
    std::u32string visible = toUtf32(text);
    std::erase_if(visible, isInvisible);
    const std::u32string_view typed = trimmed(visible);
    const std::u32string foldedText = fold(typed);
    const std::u32string_view folded = foldedText;
    const bool foldingMatters = folded != typed;
    const std::u32string endMarker = toUtf32(grammar_.name(grammar_.endMarker()));

    Sentence sentence;
    bool inStray = false;
    for (std::size_t at = 0; at < typed.size();) {
        Match match = folded[at] == U' ' ? Match{} : longest(typed.substr(at));
        if (foldingMatters)
            if (const Match other = longest(folded.substr(at)); other.length > match.length) match = other;
        const std::u32string_view rest = folded.substr(at);
        const bool closes = rest == U"#" || rest == U"$" || rest == endMarker ||
                            (at == 0 && (rest == U"ε" || rest == toUtf32(grammar_.epsilon())));
        if (closes && match.length < rest.size()) break;
        if (match.terminal != none) {
            sentence.tokens.push_back(match.terminal);
        } else if (rest[0] != U' ') {
            if (!inStray) sentence.tokens.push_back(none);
            sentence.strays[sentence.size() - 1] += toUtf8(typed.substr(at, 1));
        }
        inStray = match.terminal == none && rest[0] != U' ';
        at += std::max<std::size_t>(match.length, 1);
    }
    return sentence;
}

std::string sentenceText(const Grammar &grammar, SymbolSpan tokens) {
    std::string text;
    for (const SymbolId token : tokens) text += (text.empty() ? "" : " ") + typedName(grammar, token);
    return text;
}

} // namespace parsewalk

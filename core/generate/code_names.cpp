#include "core/generate/code_names.h"

#include "core/support/unicode.h"

#include <unordered_set>

namespace parsewalk {
namespace {

/// Python folds identifiers, and each compiler has its own list, so only scripts that all leave alone are kept.
bool fitsIdentifier(char32_t c) {
    const auto within = [c](char32_t first, char32_t last) { return c >= first && c <= last; };
    return isDigit(c) || isUpper(c) || isLower(c) || within(U'α', U'ω') || within(U'Α', U'Ρ') || within(U'Σ', U'Ω') ||
           within(U'А', U'я') || within(0x4E00, 0x9FA5);
}

bool isControl(char32_t c) { return c < 0x20 || (c >= 0x7F && c <= 0x9F); }

bool disturbsLayout(char32_t c) { return isControl(c) || (c >= 0x2028 && c <= 0x202E) || (c >= 0x2066 && c <= 0x2069); }

std::string functionName(const std::string &name) {
    std::u32string result = U"parse_";
    for (const char32_t c : toUtf32(name)) {
        if (fitsIdentifier(c)) {
            result += c;
            continue;
        }
        if (result.back() != U'_') result += U'_';
        if (c == U'\'') result += U"prime_";
    }
    if (result.back() == U'_') result.pop_back();
    return result == U"parse" ? "parse_symbol" : toUtf8(result);
}

std::string tokenName(const std::string &name) {
    std::u32string result = toUtf32(name);
    std::ranges::replace_if(result, [](char32_t c) { return c == U' ' || isControl(c); }, U'_');
    return toUtf8(result);
}

} // namespace

std::vector<std::string> codeNames(const Grammar &grammar) {
    std::vector<std::string> names(grammar.symbolCount());
    std::unordered_set<std::string> tokens;
    std::unordered_set<std::string> functions;
    std::unordered_map<std::string, int> repeats;
    // A terminal that needs no change keeps its name, wherever it stands.
    for (SymbolId terminal = 0; terminal < grammar.terminalCount(); ++terminal) tokens.insert(grammar.name(terminal));
    for (SymbolId symbol = 0; symbol < grammar.symbolCount(); ++symbol) {
        const bool terminal = grammar.isTerminal(symbol);
        const std::string wish = terminal ? tokenName(grammar.name(symbol)) : functionName(grammar.name(symbol));
        names[symbol] = wish;
        if (terminal && wish == grammar.name(symbol)) continue;
        while (!(terminal ? tokens : functions).insert(names[symbol]).second)
            names[symbol] = wish + "_" + std::to_string(++repeats[wish] + 1);
    }
    return names;
}

std::string stringLiteral(std::string_view text) {
    std::u32string literal = U"\"";
    for (const char32_t c : toUtf32(text)) {
        if (c == U'?' && literal.back() == U'?') {
            literal += U"\\077"; // or it might begin a trigraph
        } else if (disturbsLayout(c)) {
            literal += U"\\u";
            for (int shift = 12; shift >= 0; shift -= 4) literal += U"0123456789ABCDEF"[(c >> shift) & 0xFU];
        } else {
            if (c == U'"' || c == U'\\') literal += U'\\';
            literal += c;
        }
    }
    return toUtf8(literal) + '"';
}

std::string commentText(std::string_view text) {
    std::u32string result = toUtf32(text);
    std::ranges::replace_if(result, disturbsLayout, U' ');
    return toUtf8(result);
}

} // namespace parsewalk

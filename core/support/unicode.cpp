#include "core/support/unicode.h"

#include <bit>

namespace parsewalk {

std::u32string toUtf32(std::string_view text) {
    std::u32string result;
    result.reserve(text.size());
    for (std::size_t i = 0; i < text.size();) {
        const auto lead = static_cast<unsigned char>(text[i++]);
        const int length = std::countl_one(lead);
        if (length == 0) {
            result += lead;
            continue;
        }
        char32_t c = lead & (0x7FU >> length);
        int taken = 1;
        for (; taken < length && i < text.size() && (text[i] & 0xC0) == 0x80; ++taken)
            c = (c << 6) | (text[i++] & 0x3F);
        const bool valid = length >= 2 && length <= 4 && taken == length &&
                           c >= (length == 2 ? 0x80U : 1U << (5 * length - 4)) && c <= 0x10FFFF &&
                           (c < 0xD800 || c > 0xDFFF);
        result += valid ? c : U'\uFFFD';
    }
    return result;
}

std::string toUtf8(std::u32string_view text) {
    std::string result;
    for (const char32_t c : text) {
        if (c < 0x80) {
            result += static_cast<char>(c);
            continue;
        }
        const int tail = 1 + static_cast<int>(c >= 0x800) + static_cast<int>(c >= 0x10000);
        result += static_cast<char>((0xFF80U >> tail) | (c >> (6 * tail)));
        for (int i = tail - 1; i >= 0; --i) result += static_cast<char>(0x80 | ((c >> (6 * i)) & 0x3F));
    }
    return result;
}

char32_t fold(char32_t c) {
    if (c < 0x80) return c == U'\t' || c == U'\f' || c == U'\v' || c == U'\r' || c == U'\n' ? U' ' : c;
    if (c >= U'！' && c <= U'～') return c - U'！' + U'!';
    if (c == 0xA0 || c == 0x3000 || c == 0x202F || c == 0x205F || (c >= 0x2000 && c <= 0x200A)) return U' ';
    if (c >= 0x2010 && c <= 0x2015) return U'-';
    switch (c) {
    case U'’':
    case U'‘':
    case U'′':
    case U'ʹ':
    case U'´':
    case U'ˊ':
    case U'ʼ': return U'\'';
    case U'“':
    case U'”': return U'"';
    case U'−':
    case U'﹣': return U'-';
    case U'∣':
    case U'│':
    case U'丨':
    case U'︱':
    case U'ǀ': return U'|';
    case U'∗':
    case U'﹡': return U'*';
    case U'。': return U'.';
    case U'∶': return U':';
    case U'⟨':
    case U'〈':
    case U'\u2329': return U'<';
    case U'⟩':
    case U'〉':
    case U'\u232A': return U'>';
    case U'\uF065': return U'ε'; // as Word stores the Symbol font's letter
    default: return c;
    }
}

std::u32string fold(std::u32string_view text) {
    std::u32string result;
    result.reserve(text.size());
    for (const char32_t c : text)
        if (!isInvisible(c)) result += fold(c);
    return result;
}

bool isInvisible(char32_t c) {
    return c == 0xFEFF || c == 0xAD || c == 0x1A || c == 0x2060 || (c >= 0x200B && c <= 0x200F) ||
           (c >= 0x202A && c <= 0x202E);
}

bool isNameCharacter(char32_t c) {
    if (c < 0x80) return isDigit(c) || isUpper(c) || isLower(c) || c == U'_';
    const auto within = [c](char32_t from, char32_t to) { return c >= from && c <= to; };
    return (within(0xC0, 0x1FFF) && c != U'×' && c != U'÷') || within(0x2080, 0x209C) || within(0x3040, 0xD7FF) ||
           within(0xF900, 0xFAFF) || within(0x1D400, 0x1D7FF) || within(0x20000, 0x3FFFF);
}

std::u32string lowered(std::u32string_view text) {
    std::u32string result(text);
    for (char32_t &c : result)
        if (isUpper(c)) c += U'a' - U'A';
    return result;
}

std::u32string_view trimmed(std::u32string_view text) {
    while (!text.empty() && fold(text.front()) == U' ') text.remove_prefix(1);
    while (!text.empty() && fold(text.back()) == U' ') text.remove_suffix(1);
    return text;
}

} // namespace parsewalk

#pragma once

#include <string>
#include <string_view>

namespace parsewalk {

/// A malformed byte becomes U+FFFD.
std::u32string toUtf32(std::string_view text);
std::string toUtf8(std::u32string_view text);

/// The plain character that Word or a Chinese input method replaced: full widths, curly primes, dashes, odd spaces.
char32_t fold(char32_t c);
/// Folds each character and drops the invisible ones.
std::u32string fold(std::u32string_view text);

bool isInvisible(char32_t c);
inline bool isDigit(char32_t c) { return c >= U'0' && c <= U'9'; }
inline bool isUpper(char32_t c) { return c >= U'A' && c <= U'Z'; }
inline bool isLower(char32_t c) { return c >= U'a' && c <= U'z'; }
/// Letters of any script, digits, subscripts and the underscore.
bool isNameCharacter(char32_t c);

std::u32string lowered(std::u32string_view text);
std::u32string_view trimmed(std::u32string_view text);

} // namespace parsewalk

#pragma once

#include "core/reading/source.h"

#include <cstdint>
#include <unordered_map>

namespace parsewalk::reading {

/// A trie of words, for longest matches.
class Lexicon {
public:
    /// Longer words are left out, which bounds the work for each character of the text.
    static constexpr int longestWord = 64;

    void add(View word) {
        if (word.empty() || count(word) > longestWord) return;
        int node = 0;
        for (const char32_t c : word) {
            const auto [edge, fresh] = edges_.try_emplace(key(node, c), count(ends_));
            if (fresh) ends_.push_back(false);
            node = edge->second;
        }
        ends_[node] = true;
    }

    /// The length of the longest word that the text starts with, or 0.
    int match(View text) const {
        int best = 0;
        for (int node = 0, length = 0; length < count(text);) {
            const auto edge = edges_.find(key(node, text[length++]));
            if (edge == edges_.end()) break;
            node = edge->second;
            if (ends_[node]) best = length;
        }
        return best;
    }

    /// Whether the text is nothing but words and spaces.
    bool covers(View text) const {
        while (!text.empty()) {
            const int length = isSpace(text[0]) ? 1 : match(text);
            if (length == 0) return false;
            text.remove_prefix(length);
        }
        return true;
    }

private:
    static std::uint64_t key(int node, char32_t c) { return static_cast<std::uint64_t>(node) << 32U | c; }

    std::unordered_map<std::uint64_t, int> edges_;
    std::vector<bool> ends_{false};
};

} // namespace parsewalk::reading

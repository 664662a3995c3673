#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>
#include <vector>

namespace parsewalk {

using Bits = std::span<std::uint64_t>;
using ConstBits = std::span<const std::uint64_t>;

inline bool contains(ConstBits set, int member) { return ((set[member / 64] >> (member % 64)) & 1U) != 0; }
inline void insert(Bits set, int member) { set[member / 64] |= std::uint64_t{1} << (member % 64); }
inline void clear(Bits set) { std::ranges::fill(set, 0); }
inline void assign(Bits set, ConstBits from) { std::ranges::copy(from, set.begin()); }
inline bool isEmpty(ConstBits set) {
    return std::ranges::all_of(set, [](std::uint64_t word) { return word == 0; });
}

/// Returns whether `set` grew.
inline bool unite(Bits set, ConstBits more) {
    std::uint64_t fresh = 0;
    for (std::size_t i = 0; i < set.size(); ++i) {
        fresh |= more[i] & ~set[i];
        set[i] |= more[i];
    }
    return fresh != 0;
}

/// Adds `more` to `seen`, and what both already held to `twice`.
inline void uniteNotingRepeats(Bits seen, Bits twice, ConstBits more) {
    for (std::size_t i = 0; i < seen.size(); ++i) {
        twice[i] |= seen[i] & more[i];
        seen[i] |= more[i];
    }
}

inline std::vector<int> members(ConstBits set) {
    std::vector<int> found;
    for (std::size_t i = 0; i < set.size(); ++i)
        for (std::uint64_t word = set[i]; word != 0; word &= word - 1)
            found.push_back(static_cast<int>(i * 64) + std::countr_zero(word));
    return found;
}

/// Many sets over one universe, in one block of memory.
class BitMatrix {
public:
    BitMatrix() = default;
    BitMatrix(int rows, int universe) : width_((universe + 63) / 64), words_(rows * width_) {}

    Bits operator[](int row) { return {words_.data() + row * width_, width_}; }
    ConstBits operator[](int row) const { return {words_.data() + row * width_, width_}; }
    int rowCount() const { return static_cast<int>(words_.size() / width_); }

    /// New rows are empty. Spans taken earlier become invalid.
    void resize(int rows) { words_.resize(rows * width_); }

private:
    std::size_t width_ = 1;
    std::vector<std::uint64_t> words_;
};

} // namespace parsewalk

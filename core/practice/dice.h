#pragma once

#include "core/support/containers.h"

#include <cstdint>

namespace parsewalk {

/// SplitMix64 (Steele, Lea and Flood, 2014). The standard library's distributions differ between platforms.
class Dice {
public:
    explicit Dice(std::uint64_t seed) : state_(seed) {}

    /// From 0 to `sides` - 1.
    int roll(int sides) {
        std::uint64_t mixed = state_ += 0x9E3779B97F4A7C15ULL;
        mixed = (mixed ^ (mixed >> 30)) * 0xBF58476D1CE4E5B9ULL;
        mixed = (mixed ^ (mixed >> 27)) * 0x94D049BB133111EBULL;
        return static_cast<int>((mixed ^ (mixed >> 31)) % static_cast<std::uint64_t>(sides));
    }

    template <typename Range> auto pick(const Range &range) { return range[roll(count(range))]; }

private:
    std::uint64_t state_;
};

} // namespace parsewalk

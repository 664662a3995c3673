#pragma once

#include "core/support/containers.h"

#include <cstdint>

namespace parsewalk {

/// Numbers distinct sequences of integers from 0, in the order first seen.
template <typename T> class Interner {
public:
    int intern(std::span<const T> key) {
        std::uint64_t mixed = 0;
        for (const T value : key) {
            mixed = (mixed + static_cast<std::uint64_t>(value) + 1) * 0x9E3779B97F4A7C15ULL;
            mixed ^= mixed >> 32;
        }
        const auto hash = static_cast<std::uint32_t>(mixed);
        const std::size_t mask = slots_.size() - 1;
        std::size_t at = hash & mask;
        for (; slots_[at].id != none; at = (at + 1) & mask)
            if (slots_[at].hash == hash && std::ranges::equal(keys_[slots_[at].id], key)) return slots_[at].id;
        slots_[at] = {hash, size()};
        for (const T value : key) keys_.add(value);
        keys_.closeRow();
        if (size() * 2 > count(slots_)) grow();
        return size() - 1;
    }

    int size() const { return keys_.rowCount(); }
    /// Valid until the next call of intern().
    std::span<const T> operator[](int id) const { return keys_[id]; }

private:
    struct Slot {
        std::uint32_t hash = 0;
        int id = none;
    };

    void grow() {
        std::vector<Slot> larger(slots_.size() * 2);
        const std::size_t mask = larger.size() - 1;
        for (const Slot &slot : slots_) {
            if (slot.id == none) continue;
            std::size_t at = slot.hash & mask;
            while (larger[at].id != none) at = (at + 1) & mask;
            larger[at] = slot;
        }
        slots_ = std::move(larger);
    }

    std::vector<Slot> slots_ = std::vector<Slot>(64);
    Jagged<T> keys_;
};

} // namespace parsewalk

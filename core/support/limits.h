#pragma once

#include <cstdint>
#include <exception>
#include <stop_token>

namespace parsewalk {

/// Budgets count states, steps or symbols, never seconds, so results repeat. docs/limits.md lists them.
namespace limits {
inline constexpr int fileBytes = 8 << 20;
inline constexpr int rules = 200'000;
inline constexpr int nesting = 100;
/// Sets take rules × terminals bits.
inline constexpr std::int64_t setBits = 500'000'000;
inline constexpr int defaultStates = 200'000;
/// A few enormous states cost as much as many small ones, so items count against the state budget too.
inline constexpr int itemsPerState = 200;
inline constexpr int baseSteps = 2'000'000;
inline constexpr int stepsPerToken = 32;
inline constexpr int transformSymbols = 100'000;
inline constexpr int exampleTokens = 2'000;
} // namespace limits

enum class Limit { FileBytes, Rules, Nesting, SetBits, States, Steps, TransformSymbols };

class LimitExceeded : public std::exception {
public:
    LimitExceeded(Limit which, std::int64_t allowed) : limit(which), size(allowed) {}
    const char *what() const noexcept override { return "limit exceeded"; }

    Limit limit;
    std::int64_t size;
};

class Cancelled : public std::exception {
public:
    const char *what() const noexcept override { return "cancelled"; }
};

inline void throwIfStopped(const std::stop_token &stop) {
    if (stop.stop_requested()) throw Cancelled();
}

} // namespace parsewalk

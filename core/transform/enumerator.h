#pragma once

#include "core/grammar/grammar.h"
#include "core/support/limits.h"

#include <map>
#include <set>

namespace parsewalk {

/// Lists a language length by length, bottom up. A node is a symbol, or an item standing for the rest of its rule;
/// it gets only the strings that fit into a sentence of the present length.
class Enumerator {
public:
    /// Each character is a terminal's id.
    using Strings = std::set<std::u32string>;
    static constexpr int tooLong = 1'000'000;

    /// The budget counts strings put together.
    Enumerator(const Grammar &grammar, int budget, std::stop_token stop);

    /// The length of a shortest sentence; `tooLong` at most, also if there is none.
    int shortest() const { return shortest_[grammar_.start()]; }
    /// The sentences of length 0, then on each call one longer; null once the budget is spent. Throws Cancelled.
    const Strings *next();

private:
    int nodeOf(ItemId item) const { return grammar_.symbolCount() + item; }
    /// How long the node's strings are in this round; negative if it has none to make.
    int wanted(int node) const { return length_ - around_[node]; }
    void measureShortest();
    void measureAround();
    void found(int node, std::u32string string);
    void joinKnown(ItemId item);
    void passOn(int node, const std::u32string &string);
    const Strings &stringsOf(int node, int length) const;

    const Grammar &grammar_;
    std::int64_t budget_;
    std::stop_token stop_;
    int length_ = -1;
    /// By node: the fewest tokens that it derives, and the fewest that stand around it in a sentence.
    std::vector<int> shortest_, around_;
    std::vector<std::map<int, Strings>> strings_;
    std::vector<std::pair<int, const std::u32string *>> fresh_;
};

} // namespace parsewalk

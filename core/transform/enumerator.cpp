#include "core/transform/enumerator.h"

#include <queue>

namespace parsewalk {
namespace {

/// Dijkstra's algorithm; `relax(node, offer)` offers values to the nodes that depend on one that is settled.
template <typename Relax> void settle(std::vector<int> &values, Relax relax) {
    std::priority_queue<std::pair<int, int>, std::vector<std::pair<int, int>>, std::greater<>> queue;
    for (int node = 0; node < count(values); ++node)
        if (values[node] < Enumerator::tooLong) queue.emplace(values[node], node);
    const auto offer = [&](int node, int value) {
        if (value >= values[node]) return;
        values[node] = value;
        queue.emplace(value, node);
    };
    while (!queue.empty()) {
        const auto [value, node] = queue.top();
        queue.pop();
        if (value == values[node]) relax(node, offer);
    }
}

} // namespace

Enumerator::Enumerator(const Grammar &grammar, int budget, std::stop_token stop)
    : grammar_(grammar), budget_(budget), stop_(std::move(stop)), shortest_(nodeOf(grammar.itemCount()), tooLong),
      around_(shortest_), strings_(shortest_.size()) {
    for (SymbolId terminal = 0; terminal < grammar.terminalCount(); ++terminal) {
        shortest_[terminal] = 1;
        strings_[terminal][1].emplace(1, static_cast<char32_t>(terminal));
    }
    for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) shortest_[nodeOf(grammar.lastItem(rule))] = 0;
    measureShortest();
    measureAround();
}

void Enumerator::measureShortest() {
    settle(shortest_, [this](int node, const auto &offer) {
        const auto offerItem = [&](ItemId item) {
            offer(nodeOf(item), shortest_[grammar_.next(item)] + shortest_[nodeOf(item + 1)]);
        };
        const ItemId item = node - nodeOf(0);
        if (item < 0)
            std::ranges::for_each(grammar_.usesOf(node), offerItem);
        else if (grammar_.dotOf(item) == 0)
            offer(grammar_.headOf(item), shortest_[node]);
        else
            offerItem(item - 1);
    });
}

void Enumerator::measureAround() {
    around_[grammar_.start()] = 0;
    settle(around_, [this](int node, const auto &offer) {
        const ItemId item = node - nodeOf(0);
        if (item < 0) {
            for (const RuleId rule : grammar_.rulesOf(node)) offer(nodeOf(grammar_.firstItem(rule)), around_[node]);
        } else if (const SymbolId symbol = grammar_.next(item); symbol != none) {
            offer(symbol, around_[node] + shortest_[node + 1]);
            offer(node + 1, around_[node] + shortest_[symbol]);
        }
    });
}

const Enumerator::Strings &Enumerator::stringsOf(int node, int length) const {
    static const Strings nothing;
    const auto found = strings_[node].find(length);
    return found == strings_[node].end() ? nothing : found->second;
}

void Enumerator::found(int node, std::u32string string) {
    throwIfStopped(stop_);
    budget_ -= 1 + count(string) / 16;
    Strings &known = strings_[node][count(string)];
    if (const auto [place, isNew] = known.insert(std::move(string)); isNew) fresh_.emplace_back(node, &*place);
}

void Enumerator::joinKnown(ItemId item) {
    const int node = nodeOf(item);
    const int length = wanted(node);
    if (grammar_.next(item) == none) {
        if (length == 0) found(node, {});
        return;
    }
    for (const auto &[leftLength, lefts] : strings_[grammar_.next(item)]) {
        if (leftLength > length) break;
        --budget_;
        for (const std::u32string &right : stringsOf(node + 1, length - leftLength))
            for (auto left = lefts.begin(); left != lefts.end() && budget_ >= 0; ++left) found(node, *left + right);
    }
}

void Enumerator::passOn(int node, const std::u32string &string) {
    const ItemId item = node - nodeOf(0);
    if (item < 0) {
        budget_ -= count(grammar_.usesOf(node)) / 4;
        for (const ItemId use : grammar_.usesOf(node))
            for (const std::u32string &right : stringsOf(nodeOf(use + 1), wanted(nodeOf(use)) - count(string)))
                if (budget_ >= 0) found(nodeOf(use), string + right);
    } else if (grammar_.dotOf(item) == 0) {
        found(grammar_.headOf(item), string);
    } else {
        for (const std::u32string &left : stringsOf(grammar_.next(item - 1), wanted(node - 1) - count(string)))
            if (budget_ >= 0) found(node - 1, left + string);
    }
}

const Enumerator::Strings *Enumerator::next() {
    throwIfStopped(stop_);
    ++length_;
    budget_ -= grammar_.itemCount() / 4;
    for (ItemId item = 0; item < grammar_.itemCount() && budget_ >= 0; ++item) joinKnown(item);
    while (!fresh_.empty() && budget_ >= 0) {
        const auto [node, string] = fresh_.back();
        fresh_.pop_back();
        passOn(node, *string);
    }
    return budget_ < 0 ? nullptr : &stringsOf(grammar_.start(), length_);
}

} // namespace parsewalk

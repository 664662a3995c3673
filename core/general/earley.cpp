#include "core/general/earley.h"

#include "core/general/block_list.h"
#include "core/support/interner.h"

namespace parsewalk {
namespace {

using NodeKind = PackedForest::Kind;

std::vector<bool> repeatedRules(const Grammar &grammar) {
    std::vector<bool> repeated;
    Interner<SymbolId> seen;
    for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
        Symbols whole{grammar.head(rule)};
        append(whole, grammar.body(rule));
        const int known = seen.size();
        repeated.push_back(seen.intern(whole) < known);
    }
    return repeated;
}

/// Earley's sets. An item names the prediction that it came from in place of its origin, so completing it needs no
/// search.
class EarleyChart {
public:
    /// With `openEnded`, anything may follow the form.
    EarleyChart(const Sets &sets, SymbolSpan form, bool openEnded, StepBudget &budget)
        : sets_(sets), grammar_(sets.grammar()), form_(form), openEnded_(openEnded), budget_(budget),
          repeated_(repeatedRules(grammar_)), latestPrediction_(grammar_.symbolCount(), none) {
        fill();
    }

    /// How many symbols begin some form.
    int reached() const { return position_; }
    bool accepted() const { return position_ == count(form_) && (startIsDerived() || formIsStart()); }

    /// Only of an open-ended chart.
    Symbols expected() const {
        Symbols symbols;
        for (SymbolId symbol = 0; symbol < grammar_.symbolCount(); ++symbol)
            if (symbol == grammar_.endMarker() ? accepted() : wantedAt_[symbol] == position_) symbols.push_back(symbol);
        return symbols;
    }

    /// Only of an accepted form. Leaves out the nodes that are in no tree.
    PackedForest takeForest() {
        const int root = addNode(NodeKind::Prefix, none, none, position_);
        if (startIsDerived()) addWay(root, {.last = predictions_[startPrediction].node});
        if (formIsStart()) addWay(root, {.last = addNode(NodeKind::Leaf, none, none, position_)});

        PackedForest forest;
        std::vector<int> order;
        // Apart from the nodes, so that the many look-ups stay in the cache.
        std::vector<int> numbers(nodes_.size(), none);
        const auto numbered = [&](int node) {
            if (node == none) return none;
            if (numbers[node] == none) {
                numbers[node] = count(order);
                order.push_back(node);
            }
            return numbers[node];
        };
        numbered(root);
        forest.nodes.reserve(nodes_.size());
        forest.ways.reserve(settled_.size());
        for (int i = 0; i < count(order); ++i) {
            unfoldShortcuts(order[i]);
            numbers.resize(nodes_.size(), none);
            const Node &node = nodes_[order[i]];
            const auto copy = [&](const PackedForest::Way &way) {
                forest.ways.add({way.rule, numbered(way.prefix), numbered(way.last)});
            };
            for (int link = node.ways; link != none; link = links_[link].next) copy(links_[link].way);
            for (int way = node.firstSettled; way < node.endSettled; ++way) copy(settled_[way]);
            forest.ways.closeRow();
            forest.nodes.push_back({node.kind, node.to});
        }
        return forest;
    }

private:
    struct Item {
        ItemId item = none;
        int prediction = none;
        /// What stands before the dot, or `none`.
        int node = none;
    };
    /// A nonterminal that is looked for from one position on.
    struct Prediction {
        SymbolId symbol = none;
        int origin = 0;
        int waiters = none;
        /// Its latest completion, and where that ends.
        int node = none;
        int completedAt = none;
        /// Where its chain of forced completions ends, once that is known.
        int chainEnd = none;
    };
    struct Waiter {
        Item item;
        int next = none;
    };
    struct Node {
        NodeKind kind = NodeKind::Leaf;
        /// Of a prefix.
        ItemId item = none;
        int prediction = none;
        int to = 0;
        /// Lists of links. A shortcut's `last` is a node further down a chain of forced completions.
        int ways = none;
        int shortcuts = none;
        /// Its ways in `settled_`.
        int firstSettled = 0;
        int endSettled = 0;
    };
    struct Link {
        PackedForest::Way way;
        int next = none;
    };

    static constexpr int startPrediction = 0;
    static constexpr std::size_t initialSlots = 64;

    bool formIsStart() const { return count(form_) == 1 && form_[0] == grammar_.start(); }
    bool startIsDerived() const { return completion(startPrediction, position_) != none; }

    void fill() {
        wantedAt_.assign(grammar_.symbolCount(), none);
        wantedAt_[grammar_.start()] = 0;
        look();
        predict(grammar_.start());
        for (std::vector<Item> moving;;) {
            close();
            settle();
            const bool startsWithStart = position_ == 0 && symbol_ == grammar_.start();
            if (scanned_.empty() && !startsWithStart) return;
            ++position_;
            look();
            firstNodeOfSet_ = count(nodes_);
            prefixesInSet_ = 0;
            const int leaf = addNode(NodeKind::Leaf, none, none, position_);
            moving.swap(scanned_);
            scanned_.clear();
            for (const Item &item : moving) advance(item, leaf);
        }
    }

    /// Moves the ways of the finished set together, node by node. Later on, following their links would miss the cache.
    void settle() {
        for (int each = firstNodeOfSet_; each < count(nodes_); ++each) {
            Node &node = nodes_[each];
            node.firstSettled = settled_.size();
            for (; node.ways != none; node.ways = links_[node.ways].next) settled_.push_back(links_[node.ways].way);
            node.endSettled = settled_.size();
        }
        links_.clear();
    }

    void look() {
        const bool atEnd = position_ == count(form_);
        symbol_ = atEnd ? none : form_[position_];
        if (atEnd)
            lookahead_ = openEnded_ ? none : grammar_.endMarker();
        else
            lookahead_ = grammar_.isTerminal(symbol_) ? symbol_ : none;
    }

    void close() {
        while (!newItems_.empty() || !newCompletions_.empty()) {
            if (newCompletions_.empty()) {
                const Item item = newItems_.back();
                newItems_.pop_back();
                process(item);
            } else {
                const int node = newCompletions_.back();
                newCompletions_.pop_back();
                complete(node);
            }
        }
    }

    void process(const Item &item) {
        budget_.spend();
        const SymbolId next = grammar_.next(item.item);
        if (next == none) {
            if (const int node = completed(item.prediction); node != none) addWay(node, {grammar_.ruleOf(item.item)});
            return;
        }
        wantedAt_[next] = position_;
        if (next == symbol_) scanned_.push_back(item);
        if (grammar_.isTerminal(next)) return;
        const int prediction = predict(next);
        waiters_.push_back({item, predictions_[prediction].waiters});
        predictions_[prediction].waiters = count(waiters_) - 1;
        // Completions go before items, so one of ε has been passed to all waiters but this.
        if (const int empty = completion(prediction, position_); empty != none) advance(item, empty);
    }

    int predict(SymbolId symbol) {
        int &latest = latestPrediction_[symbol];
        if (latest != none && predictions_[latest].origin == position_) return latest;
        latest = count(predictions_);
        predictions_.push_back({symbol, position_});
        for (const RuleId rule : grammar_.rulesOf(symbol))
            if (!repeated_[rule] && (lookahead_ == none || contains(sets_.select(rule), lookahead_)))
                newItems_.push_back({grammar_.firstItem(rule), latest});
        return latest;
    }

    void advance(const Item &item, int over) {
        const ItemId moved = item.item + 1;
        const int node = grammar_.next(moved) == none ? completed(item.prediction) : prefix(moved, item.prediction);
        if (node == none)
            budget_.spend();
        else
            addWay(node, {grammar_.ruleOf(moved), item.node, over});
    }

    void complete(int node) {
        const int prediction = nodes_[node].prediction;
        if (predictions_[prediction].origin < position_ && isForced(prediction)) {
            if (const int end = completed(chainEnd(prediction)); end != none)
                addLink(shortcuts_, nodes_[end].shortcuts, {.last = node});
            return;
        }
        for (int waiter = predictions_[prediction].waiters; waiter != none;) {
            const auto &[item, next] = waiters_[waiter];
            advance(item, node);
            waiter = next;
        }
    }

    /// Whether completing it can do nothing but complete one other prediction.
    bool isForced(int prediction) const {
        if (prediction == startPrediction) return false;
        const Waiter &waiter = waiters_[predictions_[prediction].waiters];
        return waiter.next == none && grammar_.next(waiter.item.item + 1) == none;
    }
    const Item &onlyWaiter(int prediction) const { return waiters_[predictions_[prediction].waiters].item; }

    /// A prediction's first waiter belongs to an older one, so a chain ends.
    int chainEnd(int prediction) {
        int end = prediction;
        while (predictions_[end].chainEnd == none && isForced(end)) end = onlyWaiter(end).prediction;
        const int known = end;
        if (predictions_[end].chainEnd != none) end = predictions_[end].chainEnd;
        for (; prediction != known; prediction = onlyWaiter(prediction).prediction)
            predictions_[prediction].chainEnd = end;
        return end;
    }

    /// Makes the nodes that the shortcuts to this one passed over. Only this node leads to them.
    void unfoldShortcuts(int end) {
        const Node &top = nodes_[end];
        if (top.shortcuts == none) return;
        noteCompletion(end);
        for (int link = top.shortcuts; link != none; link = shortcuts_[link].next)
            noteCompletion(shortcuts_[link].way.last);
        for (int link = top.shortcuts; link != none; link = shortcuts_[link].next) {
            for (int node = shortcuts_[link].way.last; node != none;) {
                const Item &waiter = onlyWaiter(nodes_[node].prediction);
                int parent = completion(waiter.prediction, top.to);
                const bool fresh = parent == none;
                if (fresh) parent = noteCompletion(addNode(NodeKind::Inner, none, waiter.prediction, top.to));
                addWay(parent, {grammar_.ruleOf(waiter.item), waiter.node, node});
                node = fresh ? parent : none;
            }
        }
    }

    int completion(int prediction, int to) const {
        const Prediction &made = predictions_[prediction];
        return made.completedAt == to ? made.node : none;
    }
    int noteCompletion(int node) {
        Prediction &made = predictions_[nodes_[node].prediction];
        made.completedAt = nodes_[node].to;
        made.node = node;
        return node;
    }

    /// The node for a prediction that ends here, or `none` if the lookahead cannot follow it.
    int completed(int prediction) {
        if (const int node = completion(prediction, position_); node != none) return node;
        if (lookahead_ != none && !contains(sets_.follow(predictions_[prediction].symbol), lookahead_)) return none;
        newCompletions_.push_back(noteCompletion(addNode(NodeKind::Inner, none, prediction, position_)));
        return newCompletions_.back();
    }

    int prefix(ItemId item, int prediction) {
        int &slot = slotOf(item, prediction);
        if (slot >= firstNodeOfSet_) return slot;
        const int node = slot = addNode(NodeKind::Prefix, item, prediction, position_);
        newItems_.push_back({item, prediction, node});
        if (++prefixesInSet_ * 2 > count(slots_)) {
            slots_.assign(slots_.size() * 2, none);
            for (int each = firstNodeOfSet_; each < count(nodes_); ++each)
                if (nodes_[each].kind == NodeKind::Prefix) slotOf(nodes_[each].item, nodes_[each].prediction) = each;
        }
        return node;
    }

    /// A hash table of this set's prefixes. A slot with an older node is free, so it is never cleared.
    int &slotOf(ItemId item, int prediction) {
        const std::uint64_t key = static_cast<std::uint64_t>(item) << 32 | static_cast<std::uint32_t>(prediction);
        for (std::size_t at = key * 0x9E3779B97F4A7C15ULL >> 32;; ++at) {
            int &slot = slots_[at & (slots_.size() - 1)];
            if (slot < firstNodeOfSet_ || (nodes_[slot].item == item && nodes_[slot].prediction == prediction))
                return slot;
        }
    }

    int addNode(NodeKind kind, ItemId item, int prediction, int to) {
        budget_.spend();
        nodes_.push_back({kind, item, prediction, to});
        return count(nodes_) - 1;
    }
    void addLink(std::vector<Link> &links, int &list, const PackedForest::Way &way) {
        budget_.spend();
        links.push_back({way, list});
        list = count(links) - 1;
    }
    void addWay(int node, const PackedForest::Way &way) { addLink(links_, nodes_[node].ways, way); }

    const Sets &sets_;
    const Grammar &grammar_;
    SymbolSpan form_;
    bool openEnded_;
    StepBudget &budget_;
    std::vector<bool> repeated_;

    BlockList<Prediction> predictions_;
    BlockList<Waiter> waiters_;
    BlockList<Node> nodes_;
    BlockList<PackedForest::Way> settled_;
    std::vector<Link> links_, shortcuts_;

    int position_ = 0;
    /// The form's next symbol, or `none`.
    SymbolId symbol_ = none;
    /// The terminal that weeds out items, or `none` to keep all.
    SymbolId lookahead_ = none;
    /// By symbol.
    std::vector<int> latestPrediction_, wantedAt_;
    std::vector<Item> newItems_, scanned_;
    std::vector<int> newCompletions_;
    std::vector<int> slots_ = std::vector<int>(initialSlots, none);
    int firstNodeOfSet_ = 0;
    int prefixesInSet_ = 0;
};

} // namespace

EarleyResult parseEarley(const Sets &sets, SymbolSpan form, StepBudget &budget) {
    int reached = 0;
    {
        EarleyChart chart(sets, form, false, budget);
        if (chart.accepted()) return {.forest = chart.takeForest()};
        reached = chart.reached();
    }
    // The lookahead weeded out what else could have come there.
    // It is made outside the result's braces, where g++ 12 would destroy the omitted forest twice if this throws.
    FormError error{reached, EarleyChart(sets, form.first(reached), true, budget).expected()};
    return {.error = std::move(error)};
}

} // namespace parsewalk

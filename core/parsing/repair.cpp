#include "core/parsing/repair.h"

namespace parsewalk {
namespace {

constexpr int mostEdits = 3;
constexpr int mostInsertionsAtEnd = 12;
constexpr int mostCandidates = 2000;
constexpr int window = 20;
/// Fewer tokens than this after a repair prove nothing, and trusting them breeds false errors.
constexpr int leastProgress = 2;

int advance(Probe probe, const Trace &trace, int from, int until) {
    int at = from;
    while (at < until && at <= trace.sentence.size() && probe.feed(trace.sentence.at(trace.grammar(), at))) ++at;
    return at;
}

struct Insertion {
    Symbols tokens;
    Probe probe;
};

std::vector<Insertion> extended(const std::vector<Insertion> &shorter, const Grammar &grammar) {
    std::vector<Insertion> longer;
    for (const Insertion &base : shorter)
        for (SymbolId terminal = 0; terminal < grammar.endMarker() && count(longer) < mostCandidates; ++terminal) {
            Probe probe = base.probe;
            if (!probe.feed(terminal) || terminal == grammar.errorToken()) continue;
            longer.push_back({base.tokens, std::move(probe)});
            longer.back().tokens.push_back(terminal);
        }
    return longer;
}

} // namespace

int reachOf(const Trace &trace, NodeId top, int position, const Repair &repair, std::int64_t &work) {
    Probe probe(trace, top, work);
    for (const SymbolId token : repair.inserted)
        if (!probe.feed(token)) return none;
    return advance(probe, trace, position + repair.deleted, position + window);
}

std::optional<Repair> findRepair(const Trace &trace, NodeId top, int position, std::int64_t &work) {
    constexpr std::int64_t mostWork = 20'000'000; // for the whole sentence; panic mode takes over after it
    const int size = trace.sentence.size();
    std::vector<std::vector<Insertion>> byLength{{{{}, Probe(trace, top, work)}}};
    for (int edits = 1; edits <= (position == size ? mostInsertionsAtEnd : mostEdits) && work < mostWork; ++edits) {
        byLength.push_back(extended(byLength.back(), trace.grammar()));
        std::optional<Repair> best;
        int bestReach = 0;
        const auto consider = [&](int deleted, int length) {
            const int from = position + deleted;
            for (const Insertion &insertion : byLength[length]) {
                if (from > size || work >= mostWork) return;
                const int reach = advance(insertion.probe, trace, from, position + window);
                if (reach > bestReach && (reach > size || reach >= from + leastProgress)) {
                    best = {deleted, insertion.tokens};
                    bestReach = reach;
                }
            }
        };
        // A deletion and an insertion together are one edit, a replacement. Ties go to the gentler repair.
        consider(0, edits);
        for (int length = 0; length < edits; ++length) consider(edits, length);
        for (int deleted = 1; deleted <= edits; ++deleted) consider(deleted, edits);
        if (best) return best;
    }
    return std::nullopt;
}

} // namespace parsewalk

#include "core/operators/operator_table.h"

#include "core/support/bit_matrix.h"

namespace parsewalk {

OperatorTableOrFaults OperatorTable::of(GrammarPtr grammar, const std::stop_token &stop) {
    std::vector<OperatorFault> faults;
    for (const RuleId rule : grammar->writtenRules()) {
        const SymbolSpan body = grammar->body(rule);
        const auto pair = std::ranges::adjacent_find(
            body, [&](SymbolId a, SymbolId b) { return grammar->isNonterminal(a) && grammar->isNonterminal(b); });
        if (body.empty()) faults.push_back({rule});
        if (pair != body.end()) faults.push_back({rule, static_cast<int>(pair - body.begin())});
    }
    if (!faults.empty()) return std::unexpected(std::move(faults));
    return std::make_shared<const OperatorTable>(OperatorTable(std::move(grammar), stop));
}

OperatorTable::OperatorTable(GrammarPtr grammar, const std::stop_token &stop) : grammar_(std::move(grammar)) {
    StepBudget budget(limits::operatorSteps, stop);
    budget.spend(std::int64_t{grammar_->terminalCount()} * grammar_->terminalCount());
    computeSets(VtSide::First, budget);
    computeSets(VtSide::Last, budget);
    computeRelations(budget);
}

void OperatorTable::computeSets(VtSide side, StepBudget &budget) {
    const Grammar &rules = *grammar_;
    auto &sets = sets_[static_cast<int>(side)];
    sets.resize(rules.symbolCount());
    BitMatrix known(rules.symbolCount(), rules.terminalCount());
    std::vector<std::pair<SymbolId, VtMember>> queue;
    const auto offer = [&](const VtMember &member) {
        budget.spend();
        const SymbolId head = rules.head(member.rule);
        if (contains(known[head], member.terminal)) return;
        insert(known[head], member.terminal);
        queue.emplace_back(head, member);
    };

    // By nonterminal: the rules that have it at this end.
    std::vector<std::vector<RuleId>> heirs(rules.symbolCount());
    for (const RuleId rule : rules.writtenRules()) {
        const SymbolSpan body = rules.body(rule);
        const auto inward = [&](int steps) { return body[side == VtSide::First ? steps : count(body) - 1 - steps]; };
        if (rules.isTerminal(inward(0))) {
            offer({inward(0), 1, rule});
            continue;
        }
        heirs[inward(0)].push_back(rule);
        if (count(body) > 1) offer({inward(1), 1, rule});
    }
    for (int i = 0; i < count(queue); ++i) {
        const auto [owner, member] = queue[i];
        sets[owner].push_back(member);
        rounds_[static_cast<int>(side)] = member.round;
        for (const RuleId rule : heirs[owner]) offer({member.terminal, member.round + 1, rule, owner});
    }
    for (std::vector<VtMember> &members : sets) std::ranges::sort(members, {}, &VtMember::terminal);
}

void OperatorTable::computeRelations(StepBudget &budget) {
    const Grammar &rules = *grammar_;
    cells_.resize(static_cast<std::size_t>(rules.terminalCount()) * rules.terminalCount());
    std::vector<std::pair<int, RelationReason>> found;
    const auto relate = [&](TerminalPair pair, const RelationReason &reason) {
        budget.spend();
        cells_[cellOf(pair)] |= bitOf(reason.relation);
        found.emplace_back(cellOf(pair), reason);
    };
    const auto relateAll = [&](SymbolSpan body, RuleId rule) {
        for (int i = 0; i + 1 < count(body); ++i) {
            const SymbolId left = body[i];
            const SymbolId right = body[i + 1];
            if (rules.isNonterminal(left)) {
                for (const VtMember &member : set(VtSide::Last, left))
                    relate({member.terminal, right}, {Relation::Takes, rule, left});
            } else if (rules.isNonterminal(right)) {
                for (const VtMember &member : set(VtSide::First, right))
                    relate({left, member.terminal}, {Relation::Yields, rule, right});
                if (i + 2 < count(body)) relate({left, body[i + 2]}, {Relation::Equals, rule, right});
            } else {
                relate({left, right}, {Relation::Equals, rule});
            }
        }
    };
    for (const RuleId rule : rules.writtenRules()) relateAll(rules.body(rule), rule);
    relateAll(Symbols{rules.endMarker(), rules.start(), rules.endMarker()}, none);
    reasons_ = {count(cells_), found};

    for (SymbolId left = 0; left < rules.terminalCount(); ++left)
        for (SymbolId right = 0; right < rules.terminalCount(); ++right)
            if (isConflict({left, right})) conflicts_.push_back({left, right});
}

Symbols OperatorTable::terminals(VtSide side, SymbolId nonterminal, int rounds) const {
    Symbols known;
    for (const VtMember &member : set(side, nonterminal))
        if (member.round <= rounds) known.push_back(member.terminal);
    return known;
}

bool OperatorTable::isConflict(TerminalPair pair) const { return std::popcount(cells_[cellOf(pair)]) > 1; }

std::vector<Relation> OperatorTable::relations(TerminalPair pair) const {
    std::vector<Relation> found;
    for (const Relation relation : allRelations)
        if (holds(pair, relation)) found.push_back(relation);
    return found;
}

} // namespace parsewalk

#include "core/practice/marking.h"

namespace parsewalk {
namespace {

/// The strings whose FIRST sets go into the set.
std::vector<SymbolSpan> sourcesOf(const Grammar &grammar, SetCell cell) {
    if (cell.kind == SetKind::Select) return {grammar.body(cell.subject)};
    std::vector<SymbolSpan> sources;
    if (cell.kind == SetKind::First)
        for (const RuleId rule : grammar.rulesOf(cell.subject)) sources.push_back(grammar.body(rule));
    else
        for (const ItemId item : grammar.usesOf(cell.subject)) sources.push_back(grammar.rest(item + 1));
    return sources;
}

Slip whyMissed(const Sets &sets, SetCell cell, SymbolId terminal) {
    const Grammar &grammar = sets.grammar();
    bool pastNullable = false;
    for (const SymbolSpan source : sourcesOf(grammar, cell)) {
        if (!source.empty() && sets.canStart(source[0], terminal)) return Slip::MissingMember;
        pastNullable = pastNullable || sets.canStart(source, terminal);
    }
    if (pastNullable) return Slip::StoppedAtNullable;
    if (cell.kind == SetKind::Select) return Slip::MissedFollowOfHead;
    if (terminal == grammar.endMarker()) return Slip::MissingEndMarker;
    const bool endsRule = std::ranges::any_of(grammar.usesOf(cell.subject), [&](ItemId item) {
        const SymbolId head = grammar.headOf(item);
        return grammar.next(item + 1) == none && head != cell.subject && contains(sets.follow(head), terminal);
    });
    return endsRule ? Slip::MissedFollowOfHead : Slip::StoppedAtNullable;
}

Slip whyAdded(const Sets &sets, SetCell cell, SymbolId symbol) {
    const Grammar &grammar = sets.grammar();
    if (grammar.isNonterminal(symbol)) return Slip::NonterminalInSet;
    if (cell.kind == SetKind::First && symbol == grammar.endMarker()) return Slip::EndMarkerInFirst;
    for (const SymbolSpan source : sourcesOf(grammar, cell))
        if (const std::size_t past = sets.leading(source).size();
            past < source.size() && sets.canStart(source[past], symbol))
            return Slip::LookedTooFar;
    return Slip::ExtraMember;
}

Symbols membersOf(const Sets &sets, SetCell cell) {
    if (cell.kind == SetKind::Select) return members(sets.select(cell.subject));
    return members(cell.kind == SetKind::First ? sets.first(cell.subject) : sets.follow(cell.subject));
}

} // namespace

std::optional<Mistake> markSet(const Sets &sets, const AnswerReader &reader, SetCell cell, std::string_view text) {
    if (cell.kind == SetKind::Nullable) {
        const std::optional<bool> said = AnswerReader::yesOrNo(text);
        if (said == sets.nullable(cell.subject)) return std::nullopt;
        return Mistake{said ? Slip::WrongNullable : Slip::Unreadable};
    }
    const TypedSet typed = reader.set(text);
    if (!typed.unknown.empty()) return Mistake{Slip::Unreadable};
    if (typed.epsilon && cell.kind != SetKind::First)
        return Mistake{cell.kind == SetKind::Follow ? Slip::EpsilonInFollow : Slip::EpsilonInSelect};

    const Symbols right = membersOf(sets, cell);
    for (const SymbolId symbol : typed.symbols)
        if (!std::ranges::binary_search(right, symbol)) return Mistake{whyAdded(sets, cell, symbol), symbol};
    // Whoever has left out the plainest members has not yet come to the subtle ones.
    std::optional<Mistake> missed;
    for (const SymbolId terminal : right) {
        if (std::ranges::binary_search(typed.symbols, terminal)) continue;
        const Mistake mistake{whyMissed(sets, cell, terminal), terminal};
        if (mistake.slip == Slip::MissingMember) return mistake;
        if (!missed) missed = mistake;
    }
    if (missed || cell.kind != SetKind::First || typed.epsilon == sets.nullable(cell.subject)) return missed;
    return Mistake{typed.epsilon ? Slip::ExtraEpsilon : Slip::MissingEpsilon};
}

} // namespace parsewalk

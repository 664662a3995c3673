#include "ui/content/explain/why_parts.h"
#include "ui/text/words/operator_words.h"

#include <set>

namespace parsewalk::ui {
namespace {

const VtMember *findVtMember(const OperatorTable &table, VtSide side, SymbolId nonterminal, SymbolId terminal) {
    const auto set = table.set(side, nonterminal);
    const auto found = std::ranges::find(set, terminal, &VtMember::terminal);
    return found == set.end() ? nullptr : &*found;
}

Text vtEquation(const OperatorTable &table, VtSide side, SymbolId nonterminal) {
    return format("%1 = %2", {vtSetName(table.grammar(), side, nonterminal),
                              setText(table.grammar(), table.terminals(side, nonterminal, table.roundCount(side)))});
}

/// From the member down to the rule that has the terminal itself.
void tellVtChain(Explanation &out, const OperatorTable &table, VtRef member) {
    std::vector<VtMember> chain{*findVtMember(table, member.side, member.nonterminal, member.member)};
    while (chain.back().from != none)
        chain.push_back(*findVtMember(table, member.side, chain.back().from, member.member));
    const bool first = member.side == VtSide::First;
    out.list(chain, [&](const VtMember &link) {
        const Text set = vtSetName(out.grammar(), member.side, out.grammar().head(link.rule));
        if (link.from == none)
            out.say(first ? Tr::tr("%1 is the first terminal of %2, so it is in %3.")
                          : Tr::tr("%1 is the last terminal of %2, so it is in %3."),
                    {out.symbol(link.terminal), out.rule(link.rule), set}, Target::ofRule(link.rule));
        else
            out.say(first ? Tr::tr("%1 begins with %2, so %3 has all of %4.")
                          : Tr::tr("%1 ends with %2, so %3 has all of %4."),
                    {out.rule(link.rule), out.symbol(link.from), set, vtSetName(out.grammar(), member.side, link.from)},
                    Target::ofVt(member.side, link.from, link.terminal));
    });
}

/// What each rule of a nonterminal gives to its set.
void tellVtSources(Explanation &out, const OperatorTable &table, VtRef set) {
    const Grammar &grammar = out.grammar();
    const Explanation::Indent indent(out);
    out.list(grammar.rulesOf(set.nonterminal), [&](RuleId rule) {
        Symbols body(grammar.body(rule).begin(), grammar.body(rule).end());
        if (set.side == VtSide::Last) std::ranges::reverse(body);
        const SymbolId outer = grammar.isNonterminal(body[0]) ? body[0] : none;
        if (outer == none)
            out.say(Tr::tr("%1 gives %2."), {out.rule(rule), out.symbol(body[0])}, Target::ofRule(rule));
        else if (count(body) == 1)
            out.say(Tr::tr("%1 gives %2."), {out.rule(rule), vtEquation(table, set.side, outer)},
                    Target::ofVt(set.side, outer, set.member));
        else if (outer == set.nonterminal)
            out.say(Tr::tr("%1 gives %2."), {out.rule(rule), out.symbol(body[1])}, Target::ofRule(rule));
        else
            out.say(Tr::tr("%1 gives %2, and %3."),
                    {out.rule(rule), out.symbol(body[1]), vtEquation(table, set.side, outer)},
                    Target::ofVt(set.side, outer, set.member));
    });
}

void whyVt(Explanation &out, const OperatorTable &table, VtRef set) {
    const Target self = Target::ofVt(set.side, set.nonterminal, set.member);
    const Text name = vtSetName(out.grammar(), set.side, set.nonterminal);
    if (set.member == none) {
        out.heading("%1", {vtEquation(table, set.side, set.nonterminal)}, self);
        out.say(
            set.side == VtSide::First
                ? Tr::tr(
                      "These can be the first terminal of a form that %1 derives. One nonterminal may stand before it.")
                : Tr::tr(
                      "These can be the last terminal of a form that %1 derives. One nonterminal may stand after it."),
            {out.symbol(set.nonterminal)});
        tellVtSources(out, table, set);
    } else if (findVtMember(table, set.side, set.nonterminal, set.member)) {
        out.heading("%1 ∈ %2", {out.symbol(set.member), name}, self);
        tellVtChain(out, table, set);
    } else {
        out.heading("%1 ∉ %2", {out.symbol(set.member), name}, self);
        out.say(Tr::tr("No rule of %1 gives %2:"), {out.symbol(set.nonterminal), out.symbol(set.member)});
        tellVtSources(out, table, set);
    }
}

/// For ⋖, the nonterminals right after the left terminal; for ⋗, those right before the right one.
void tellMissingRelation(Explanation &out, const OperatorTable &table, TerminalPair pair, VtSide side) {
    const Grammar &grammar = out.grammar();
    const bool after = side == VtSide::First;
    const SymbolId fixed = after ? pair.left : pair.right;
    const SymbolId sought = after ? pair.right : pair.left;
    std::set<SymbolId> found;
    if (fixed == grammar.endMarker()) found.insert(grammar.start());
    for (const RuleId rule : grammar.writtenRules()) {
        const SymbolSpan body = grammar.body(rule);
        for (int i = 0; i + 1 < count(body); ++i)
            if (const SymbolId other = body[after ? i + 1 : i];
                body[after ? i : i + 1] == fixed && grammar.isNonterminal(other))
                found.insert(other);
    }
    const QList<Text> parts{relationSign(after ? Relation::Yields : Relation::Takes), out.symbol(fixed),
                            out.symbol(sought), vtName(side)};
    if (found.empty())
        return out.say(after ? Tr::tr("Not %1: no nonterminal stands right after %2.")
                             : Tr::tr("Not %1: no nonterminal stands right before %2."),
                       parts);
    out.say(after ? Tr::tr("Not %1: no nonterminal right after %2 has %3 in its %4.")
                  : Tr::tr("Not %1: no nonterminal right before %2 has %3 in its %4."),
            parts);
    const Explanation::Indent indent(out);
    out.list(Symbols(found.begin(), found.end()), [&](SymbolId nonterminal) {
        out.say("%1", {vtEquation(table, side, nonterminal)}, Target::ofVt(side, nonterminal, sought));
    });
}

void tellRelationReason(Explanation &out, const OperatorTable &table, TerminalPair pair, const RelationReason &reason) {
    out.say(Tr::tr("%1, since %2."),
            {relationText(out.grammar(), pair, reason.relation), relationReasonText(out.grammar(), pair, reason)},
            reason.rule == none ? Target() : Target::ofRule(reason.rule));
    const Explanation::Indent indent(out);
    if (reason.relation == Relation::Yields) tellVtChain(out, table, {VtSide::First, reason.through, pair.right});
    if (reason.relation == Relation::Takes) tellVtChain(out, table, {VtSide::Last, reason.through, pair.left});
}

Text relationsText(const OperatorTable &table, TerminalPair pair) {
    QList<Text> all;
    for (const Relation relation : table.relations(pair)) all << relationText(table.grammar(), pair, relation);
    return join(all, ",  ");
}

void whyRelation(Explanation &out, const OperatorTable &table, TerminalPair pair) {
    const QList<Text> both{out.symbol(pair.left), out.symbol(pair.right)};
    if (table.relations(pair).empty()) {
        out.heading(Tr::tr("No relation between %1 and %2"), both, Target::ofRelation(pair));
        out.say(Tr::tr("Not ≐: no right side has %1 and then %2 with at most one nonterminal between them."), both);
        for (const VtSide side : {VtSide::First, VtSide::Last}) tellMissingRelation(out, table, pair, side);
        return out.say(Tr::tr("So the parser reports an error here."));
    }
    out.heading("%1", {relationsText(table, pair)}, Target::ofRelation(pair));
    if (table.isConflict(pair))
        out.say(Tr::tr("The cell has more than one relation, which is a conflict."), {}, Target::ofOperatorVerdict());
    for (const Relation relation : table.relations(pair))
        out.list(distinctReasons(table, pair, relation),
                 [&](const RelationReason &reason) { tellRelationReason(out, table, pair, reason); });
}

void whyOperatorVerdict(Explanation &out, const OperatorTable &table) {
    out.heading(table.conflicts().empty() ? Tr::tr("An operator-precedence grammar")
                                          : Tr::tr("No operator-precedence grammar"),
                {}, Target::ofOperatorVerdict());
    out.say(Tr::tr("It is an operator grammar: no right side is empty, and none has two nonterminals side by side."));
    if (table.conflicts().empty())
        return out.say(Tr::tr("Between any two terminals, at most one of ⋖, ≐ and ⋗ holds."));
    out.say(Tr::tr("But these pairs of terminals have more than one relation:"));
    const Explanation::Indent indent(out);
    out.list(table.conflicts(),
             [&](TerminalPair pair) { out.say("%1", {relationsText(table, pair)}, Target::ofRelation(pair)); });
}

void whyNoOperatorGrammar(Explanation &out, const std::vector<OperatorFault> &faults) {
    out.heading(Tr::tr("No operator grammar"), {}, Target::ofOperatorVerdict());
    out.say(Tr::tr("Operator precedence needs a grammar in which no right side is empty, and none has two nonterminals "
                   "side by side."));
    const Explanation::Indent indent(out);
    out.list(faults, [&](const OperatorFault &fault) {
        out.say("%1", {operatorFaultText(out.grammar(), fault)}, Target::ofRule(fault.rule));
    });
}

} // namespace

void whyOperators(Explanation &out, const Analysis &analysis, const Target &target) {
    const auto table = analysis.operatorTable(out.stop());
    if (!table)
        whyNoOperatorGrammar(out, table.error());
    else if (const auto *set = target.as<VtRef>())
        whyVt(out, **table, *set);
    else if (const auto *cell = target.as<RelationRef>())
        whyRelation(out, **table, {cell->left, cell->right});
    else
        whyOperatorVerdict(out, **table);
}

} // namespace parsewalk::ui

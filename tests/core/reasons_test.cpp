#include "core/explain/item_reasons.h"
#include "core/explain/set_reasons.h"
#include "tests/support/grammars.h"

#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;

namespace {

/// The last form, if every step is legal.
std::optional<Symbols> replay(const Sets &sets, const Derivation &derivation) {
    Symbols form{derivation.from};
    for (const Rewrite &step : derivation.steps) {
        if (step.at >= count(form)) return std::nullopt;
        if (step.rule == none ? !sets.nullable(form[step.at]) : sets.grammar().head(step.rule) != form[step.at])
            return std::nullopt;
        step.applyTo(form, sets.grammar());
    }
    return form;
}

/// How many rules the shortest chain has, by widening the set of leading symbols one rule at a time.
int naiveChainLength(const Sets &sets, SymbolId nonterminal, SymbolId terminal) {
    Symbols leading{nonterminal};
    int length = 0;
    for (; !has(leading, terminal); ++length)
        for (const SymbolId symbol : Symbols(leading))
            for (const RuleId rule : sets.grammar().rulesOf(symbol))
                for (const SymbolId next : sets.leading(sets.grammar().body(rule)))
                    if (!has(leading, next)) leading.push_back(next);
    return length;
}

bool firstReasonHolds(const Sets &sets, SymbolId nonterminal, SymbolId terminal) {
    const FirstChain chain = firstReason(sets, nonterminal, terminal);
    if (!contains(sets.first(nonterminal), terminal)) return chain.empty();
    if (count(chain) != naiveChainLength(sets, nonterminal, terminal)) return false;
    const Derivation derivation = firstDerivation(sets, chain);
    const auto form = replay(sets, derivation);
    return derivation.from == nonterminal && form && form->at(0) == terminal;
}

bool followReasonHolds(const Sets &sets, SymbolId nonterminal, SymbolId terminal) {
    const auto reason = followReason(sets, nonterminal, terminal);
    if (!contains(sets.follow(nonterminal), terminal)) return !reason;
    const Derivation derivation = followDerivation(sets, reason.value());
    auto form = replay(sets, derivation);
    if (!form || (isReduced(sets.grammar()) && derivation.from != sets.grammar().start())) return false;
    form->push_back(sets.grammar().endMarker());
    return !std::ranges::search(*form, Symbols{nonterminal, terminal}).empty();
}

bool lookaheadChainHolds(const LrTable &table, const std::vector<Place> &chain, SymbolId terminal) {
    const Grammar &grammar = table.grammar();
    for (int i = 1; i < count(chain); ++i) {
        const Place from = chain[i];
        const Place to = chain[i - 1];
        if (!has(table.automaton().closure(from.state).items(), from.item)) return false;
        if (grammar.dotOf(to.item) > 0) {
            if (from.item != to.item - 1 || table.automaton().go(from.state, grammar.next(from.item)) != to.state)
                return false;
            continue;
        }
        if (from.state != to.state || grammar.next(from.item) != grammar.headOf(to.item)) return false;
        if (table.sets().canStart(grammar.rest(from.item + 1), terminal)) return i + 1 == count(chain);
        if (!table.sets().allNullable(grammar.rest(from.item + 1))) return false;
    }
    return chain.back() == Place{0, grammar.firstItem(0)} && terminal == grammar.endMarker();
}

bool lookaheadReasonsHold(const LrTable &table, StateId state) {
    for (const StateItem &item : table.items(state))
        for (SymbolId terminal = 0; terminal < table.grammar().terminalCount(); ++terminal) {
            const std::vector<Place> chain = lookaheadReason(table, {state, item.item}, terminal);
            if (chain.empty() == has(item.lookaheads, terminal)) return false;
            if (!chain.empty() && !lookaheadChainHolds(table, chain, terminal)) return false;
        }
    return true;
}

} // namespace

class ReasonsTest : public QObject {
    Q_OBJECT

private slots:
    void everyMemberHasAValidReasonAndNothingElseHas() {
        std::mt19937 dice(51);
        for (int round = 0; round < 1000; ++round) {
            const Sets sets(randomGrammar(dice));
            const Grammar &grammar = sets.grammar();
            for (const SymbolId nonterminal : grammar.nonterminals()) {
                if (sets.nullable(nonterminal))
                    VERIFY_FOR(grammar, replay(sets, nullableDerivation(sets, nonterminal)) == Symbols());
                for (SymbolId terminal = 0; terminal < grammar.terminalCount(); ++terminal) {
                    VERIFY_FOR(grammar, firstReasonHolds(sets, nonterminal, terminal));
                    VERIFY_FOR(grammar, followReasonHolds(sets, nonterminal, terminal));
                }
            }
        }
    }

    void everyLookaheadHasAValidReasonAndNothingElseHas() {
        std::mt19937 dice(52);
        for (int round = 0; round < 150; ++round) {
            const Analysis analysis(randomGrammar(dice));
            for (const Method method : {Method::Lalr1, Method::Lr1}) {
                const LrTable &table = *asLr(*analysis.table(method));
                for (StateId state = 0; state < table.rowCount(); ++state)
                    VERIFY_FOR(analysis.grammar(), lookaheadReasonsHold(table, state));
            }
        }
    }

    void aDoublingEmptyTreeIsNotSpeltOut() {
        std::string text;
        for (int level = 0; level < 60; ++level)
            text += QString("N%1: N%2 N%2 ; ").arg(level).arg(level + 1).toStdString();
        const Sets sets(grammarOf(text + "N60:"));
        QCOMPARE(count(nullableReason(sets, sets.grammar().start())), 61);
        QVERIFY(replay(sets, nullableDerivation(sets, sets.grammar().start())) == Symbols());
    }

    void theBooksInadequateStatesAndPrefixes() {
        const AutomatonPtr automaton = analysisOf(expressionLr)->automaton(false);
        QCOMPARE(inadequateStates(*automaton, true), (std::vector{1, 2, 9}));
        QCOMPARE(inadequateStates(*automaton, false), (std::vector{2, 9}));
        QCOMPARE(namesOf(automaton->grammar(), shortestPrefix(*automaton, 11)), "( E )");
    }
};

QTEST_APPLESS_MAIN(ReasonsTest)
#include "reasons_test.moc"

#include "core/analysis/analysis.h"
#include "core/cyk/cyk.h"
#include "core/explain/steering.h"
#include "core/general/big_count.h"
#include "core/general/forest.h"
#include "core/general/form_scanner.h"
#include "core/operators/operator_parser.h"
#include "core/operators/precedence_functions.h"
#include "core/parsing/parser.h"
#include "tests/support/grammars.h"
#include "tests/support/naive_language.h"

#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;

namespace {

Forest forestOf(const GrammarPtr &grammar, const std::string &form) {
    return {std::make_shared<Sets>(grammar), scanForm(*grammar, form)};
}

std::string repeated(const std::string &text, int times) {
    std::string all;
    while (times-- > 0) all += text;
    return all;
}

Symbols symbolsInPreorder(const ParseTree &tree) {
    Symbols symbols;
    for (const NodeId node : tree.preorder(tree.root())) symbols.push_back(tree[node].symbol);
    return symbols;
}

/// Counts trees by their height, up to a cap. A count that still grows past the greatest height that a tree without a
/// cycle can have is infinite.
class NaiveCount {
public:
    static constexpr std::int64_t cap = 1'000'000;

    NaiveCount(const Grammar &grammar, const Symbols &form) : grammar_(grammar), form_(form) {
        for (const RuleId rule : grammar.writtenRules())
            rules_.emplace(grammar.head(rule), Symbols(grammar.body(rule).begin(), grammar.body(rule).end()));
    }

    /// `cap` for infinitely many.
    std::int64_t trees() {
        const int tallest = count(grammar_.nonterminals()) * (count(form_) + 1) + 1;
        const std::int64_t withoutCycles = grown(tallest);
        return grown(2 * tallest) == withoutCycles ? withoutCycles : cap;
    }

private:
    std::int64_t grown(int levels) {
        while (levels-- > 0) {
            decltype(counts_) taller;
            for (const auto &[head, body] : rules_)
                for (int from = 0; from <= count(form_); ++from)
                    for (int to = from; to <= count(form_); ++to)
                        if (const std::int64_t more = splits(body, from, to); more > 0)
                            taller[{head, from, to}] += more;
            if (std::exchange(counts_, taller) == taller) break;
        }
        return countOf(grammar_.start(), 0, count(form_));
    }
    std::int64_t countOf(SymbolId symbol, int from, int to) const {
        const auto found = counts_.find({symbol, from, to});
        return std::min(cap, (found == counts_.end() ? 0 : found->second) + (to == from + 1 && form_[from] == symbol));
    }
    std::int64_t splits(SymbolSpan body, int from, int to) const {
        if (body.empty()) return from == to ? 1 : 0;
        std::int64_t total = 0;
        for (int middle = from; middle <= to; ++middle)
            if (const std::int64_t first = countOf(body[0], from, middle); first > 0)
                total += first * splits(body.subspan(1), middle, to);
        return std::min(cap, total);
    }

    const Grammar &grammar_;
    Symbols form_;
    std::set<std::pair<SymbolId, Symbols>> rules_;
    std::map<std::array<int, 3>, std::int64_t> counts_;
};

/// Whether each step rewrites its rule's left side, and the last form is `form`.
bool derives(const Grammar &grammar, const FormTree &tree, DerivationOrder order, const Symbols &form) {
    Symbols now{grammar.start()};
    bool strict = true;
    for (const DerivationStep &step : derivationSteps(tree, order)) {
        if (now.at(step.position) != grammar.head(tree.rules[step.node])) return false;
        const SymbolSpan passed = order == DerivationOrder::Leftmost ? SymbolSpan(now).first(step.position)
                                                                     : SymbolSpan(now).subspan(step.position + 1);
        strict &= std::ranges::all_of(passed, [&](SymbolId symbol) { return grammar.isTerminal(symbol); });
        applyStep(grammar, tree, step, now);
    }
    return now == form && strict == isStrictDerivation(grammar, tree, order);
}

Symbols randomForm(const Grammar &grammar, std::mt19937 &dice, bool rightmost) {
    constexpr int longest = 4;
    Symbols form{grammar.start()};
    for (auto steps = dice() % 8; steps > 0 && !form.empty() && count(form) < longest; --steps) {
        int at = rightmost ? count(form) - 1 : static_cast<int>(dice() % form.size());
        while (at > 0 && grammar.isTerminal(form[at])) --at;
        const auto rules = grammar.rulesOf(form[at]);
        if (rules.empty()) continue;
        const SymbolSpan body = grammar.body(rules[dice() % rules.size()]);
        form.insert(form.erase(form.begin() + at), body.begin(), body.end());
    }
    return form;
}

OperatorTablePtr operatorTableOf(const std::string &shorthand) { return *OperatorTable::of(grammarOf(shorthand)); }

} // namespace

class DerivationsTest : public QObject {
    Q_OBJECT
private slots:
    void agreesWithTheNaiveLanguageAndTheTables() {
        std::mt19937 dice(1);
        int compared = 0;
        for (int round = 0; round < 150; ++round) {
            const GrammarPtr grammar = randomGrammar(dice);
            const Analysis analysis(grammar);
            const auto sets = std::make_shared<Sets>(grammar);
            const std::set<std::string> language = naiveLanguage(*grammar, 4);
            for (const Symbols &tokens : allStrings(*grammar, 4)) {
                const Forest forest(sets, {tokens});
                VERIFY_FOR(*grammar, forest.isForm() == language.contains(namesOf(*grammar, tokens)));
                for (const Method method : allMethods) {
                    if (!analysis.table(method)->conflicts().empty()) continue;
                    const TracePtr trace = parse(analysis.table(method), {tokens});
                    VERIFY_FOR(*grammar, trace->accepted() == forest.isForm());
                    if (forest.isForm()) {
                        ++compared;
                        VERIFY_FOR(*grammar, forest.treeCount() == "1");
                        VERIFY_FOR(*grammar,
                                   symbolsInPreorder(forest.tree(0).tree) == symbolsInPreorder(trace->tree()));
                    } else if (isReduced(*grammar)) {
                        Symbols expected = forest.error()->expected;
                        std::erase_if(expected, [&](SymbolId symbol) { return grammar->isNonterminal(symbol); });
                        VERIFY_FOR(*grammar, forest.error()->position == trace->errors[0].position);
                        VERIFY_FOR(*grammar, expected == trace->errors[0].expected);
                    }
                }
            }
        }
        QVERIFY(compared > 100);
    }

    void countsAndListsTheTreesOfForms() {
        constexpr std::int64_t listed = 30;
        std::mt19937 dice(2);
        std::map<std::string, int> seen;
        for (int round = 0; round < 1500; ++round) {
            const GrammarPtr grammar = randomGrammar(dice);
            const bool rightmost = round % 2 == 0;
            const Symbols form = randomForm(*grammar, dice, rightmost);
            const Forest forest(std::make_shared<Sets>(grammar), {form});
            const std::int64_t trees = NaiveCount(*grammar, form).trees();
            VERIFY_FOR(*grammar, std::min(forest.cappedTreeCount(), NaiveCount::cap) == trees);
            VERIFY_FOR(*grammar, forest.hasInfinitelyManyTrees() == (trees == NaiveCount::cap));
            std::set<std::vector<RuleId>> distinct;
            bool anyStrict = false;
            for (std::int64_t index = 0; index < std::min(trees, listed); ++index) {
                const FormTree tree = forest.tree(index);
                VERIFY_FOR(*grammar, distinct.insert(tree.rules).second);
                VERIFY_FOR(*grammar, derives(*grammar, tree, DerivationOrder::Leftmost, form));
                VERIFY_FOR(*grammar, derives(*grammar, tree, DerivationOrder::Rightmost, form));
                anyStrict |= isStrictDerivation(*grammar, tree, DerivationOrder::Rightmost);
            }
            if (rightmost || anyStrict) VERIFY_FOR(*grammar, forest.isRightSentential());
            if (trees <= listed) VERIFY_FOR(*grammar, forest.isRightSentential() == anyStrict);
            ++seen[trees == 1 ? "one" : trees == NaiveCount::cap ? "infinite" : "several"];
            if (!forest.isRightSentential()) ++seen["not right-sentential"];
        }
        QCOMPARE(count(seen), 4);
    }

    void countsPastMachineWords() {
        const Forest forest = forestOf(grammarOf("E: E + E ¦ i"), "i" + repeated("+i", 100));
        QCOMPARE(*forest.treeCount(), "896519947090131496687170070074100632420837521538745909320"); // Catalan(100)
        QCOMPARE(forest.tree(Forest::manyTrees - 1).tree.tokens(forest.grammar()), forest.form().tokens);
        QVERIFY_THROWS_EXCEPTION(std::out_of_range, forestOf(grammarOf("S: a"), "a").tree(1));
        BigCount square;
        square.addProduct(BigCount(1'000'000'000), BigCount(1'000'000'000));
        square.addProduct(BigCount(999'999'999'999'999'999), BigCount(9));
        QCOMPARE(square.decimal(), "9999999999999999991");
    }

    void namesPhrases() {
        const GrammarPtr grammar = grammarOf(expressionLr);
        const Forest forest = forestOf(grammar, "T+T*F+id");
        const FormTree tree = forest.tree(0);
        const auto stretches = [&](const std::vector<NodeId> &nodes) {
            std::vector<Stretch> all;
            for (const NodeId node : nodes) all.push_back(tree.stretches[node]);
            return all;
        };
        const Phrases phrases = phrasesOf(*grammar, tree);
        QVERIFY(stretches(phrases.all) == (std::vector<Stretch>{{0, 1}, {2, 5}, {0, 5}, {6, 7}, {0, 7}}));
        QVERIFY(stretches(phrases.simple) == (std::vector<Stretch>{{0, 1}, {2, 5}, {6, 7}}));
        QVERIFY(stretches(phrases.prime) == (std::vector<Stretch>{{2, 5}, {6, 7}}));
        QCOMPARE(occurrenceNumbers(forest.form().tokens), (std::vector{1, 1, 2, 0, 0, 2, 0}));
        QVERIFY(!forest.isRightSentential());
        QVERIFY(forestOf(grammar, "E+T*F+id").isRightSentential());
    }

    void saysWhereAStringStopsBeingAForm() {
        const GrammarPtr grammar = grammarOf(expressionLr);
        const auto error = [&](const char *form) {
            const FormError found = *forestOf(grammar, form).error();
            return std::to_string(found.position) + ": " + namesOf(*grammar, found.expected);
        };
        QCOMPARE(error("T*E"), "2: ( id F");
        QCOMPARE(error("E E"), "1: + $");
        QCOMPARE(error("(T"), "2: + * )");
        QCOMPARE(error("?"), "0: ( id E T F");
    }

    void scansNonterminals() {
        Draft draft = draftOf("S: S' x a ; S': b ; a: c");
        draft.productions[0].body.push_back({"a", true});
        draft.productions[0].body.push_back({"if part", false});
        const Grammar grammar(draft);
        const auto symbol = [&](const char *name) { return grammar.findNonterminal(name); };
        QCOMPARE(scanForm(grammar, "S’S<S>a'a'<if part>#").tokens,
                 (Symbols{symbol("S'"), symbol("S"), symbol("S"), symbol("a"), grammar.findTerminal("a"),
                          symbol("if part")}));
    }

    void isLinearOnLrGrammars() {
        const std::vector<std::array<const char *, 3>> cases{
            {expressionLr, "id+id*", "id"},
            {expressionLl, "id+id*", "id"},
            {"S: a S ¦", "a", ""},
            {"S: a S N ¦ a ; N:", "a", ""},
            {"S: A a b ; A: a A ¦", "a", "b"}, // LR(2), where one symbol of lookahead
                                               // does not help
            {"S: X S ¦ ; X: a", "X", ""}};
        for (const auto &[shorthand, part, end] : cases) {
            const GrammarPtr grammar = grammarOf(shorthand);
            const Forest large = forestOf(grammar, repeated(part, 20'000) + end);
            VERIFY_FOR(*grammar, large.steps() <= 11 * forestOf(grammar, repeated(part, 2'000) + end).steps());
            VERIFY_FOR(*grammar, large.treeCount() == "1");
            VERIFY_FOR(*grammar, large.tree(0).stretches[0].to == large.form().size());
        }
    }

    void stopsWhenToldOrPastItsBudget() {
        const GrammarPtr grammar = grammarOf("S: S S ¦ a");
        const auto sets = std::make_shared<Sets>(grammar);
        const Sentence sentence{Symbols(1000, 0)};
        std::stop_source stopped;
        stopped.request_stop();
        QVERIFY_THROWS_EXCEPTION(LimitExceeded, Forest(sets, sentence, {}, 10'000));
        QVERIFY_THROWS_EXCEPTION(Cancelled, Forest(sets, sentence, stopped.get_token()));
        QVERIFY_THROWS_EXCEPTION(LimitExceeded, QVERIFY(parseCyk(grammar, sentence)));
        QVERIFY_THROWS_EXCEPTION(Cancelled, QVERIFY(parseCyk(grammar, {{0}}, stopped.get_token())));
    }

    void cykAgreesWithTheNaiveLanguage() {
        std::mt19937 dice(3);
        for (int round = 0; round < 40; ++round) {
            const GrammarPtr grammar = randomGrammar(dice);
            const std::set<std::string> language = naiveLanguage(*grammar, 4);
            for (const Symbols &tokens : allStrings(*grammar, 4)) {
                const auto table = parseCyk(grammar, {tokens});
                VERIFY_FOR(*grammar, table.has_value() == productiveSymbols(*grammar)[grammar->start()]);
                if (!table) break;
                const CykTable &cyk = **table;
                VERIFY_FOR(*grammar, cyk.accepted() == language.contains(namesOf(*grammar, tokens)));
                if (!cyk.accepted()) continue;
                VERIFY_FOR(*grammar, isDerivation(*cyk.grammar, cyk.tree()));
                QCOMPARE(namesOf(*cyk.grammar, cyk.tree().tokens(*cyk.grammar)), namesOf(*grammar, tokens));
            }
        }
    }

    void findsWhatBreaksTheOperatorForm() {
        const auto faults = OperatorTable::of(grammarOf("S: a A A ¦ b ; A: ¦ c")).error();
        QCOMPARE(count(faults), 2);
        QCOMPARE(std::tuple(faults[0].rule, faults[0].position, faults[1].rule, faults[1].position),
                 std::tuple(1, 1, 3, none));
    }

    void anAnalysisKeepsItsOperatorTable() {
        const Analysis analysis(grammarOf(expressionLr));
        std::stop_source stopped;
        stopped.request_stop();
        const OperatorTablePtr table = *analysis.operatorTable();
        QCOMPARE(*analysis.operatorTable(stopped.get_token()), table);
    }

    void relatesTheOperatorsOfExpressions() {
        const OperatorTablePtr table = operatorTableOf(expressionLr);
        const Grammar &grammar = table->grammar();
        QCOMPARE(table->roundCount(VtSide::First), 3);
        QCOMPARE(namesOf(grammar, table->terminals(VtSide::First, grammar.start(), 2)), "+ *");
        QCOMPARE(namesOf(grammar, table->terminals(VtSide::Last, grammar.start(), 3)), "+ * ) id");
        std::string signs;
        for (SymbolId left = 0; left < grammar.terminalCount(); ++left) {
            for (SymbolId right = 0; right < grammar.terminalCount(); ++right) {
                const std::vector<Relation> found = table->relations({left, right});
                signs += found.empty() ? '.' : "<=>"[static_cast<int>(found[0])];
            }
            signs += ' ';
        }
        QCOMPARE(signs, "><<><> >><><> <<<=<. >>.>.> >>.>.> <<<.<= ");
        QCOMPARE(precedenceFunctions(*table, FunctionMethod::LongestPath)->f, (std::vector{2, 4, 0, 4, 4, 0}));
        QCOMPARE(precedenceFunctions(*table, FunctionMethod::Floyd)->g, (std::vector{2, 4, 6, 1, 6, 1}));
        QCOMPARE(precedenceFunctions(*table, FunctionMethod::Bell)->f, (std::vector{6, 8, 2, 8, 8, 2}));
    }

    void operatorPrecedenceKeepsItsPromises() {
        std::mt19937 dice(4);
        std::map<std::string, int> seen;
        for (int round = 0; round < 400; ++round) {
            const GrammarPtr grammar = randomOperatorGrammar(dice);
            const OperatorTablePtr table = *OperatorTable::of(grammar);
            for (const auto method : {FunctionMethod::LongestPath, FunctionMethod::Bell, FunctionMethod::Floyd}) {
                const auto functions = precedenceFunctions(*table, method);
                ++seen[functions ? "functions" : table->conflicts().empty() ? "cycle" : "conflict"];
                VERIFY_FOR(*grammar, functions ? obeys(*table, *functions) : forbids(*table, functions.error()));
            }
            const std::set<std::string> language = naiveLanguage(*grammar, 3);
            for (const Symbols &tokens : allStrings(*grammar, 3)) {
                const OperatorTracePtr trace = parseByPrecedence(table, {tokens});
                VERIFY_FOR(*grammar, count(trace->steps) <= 2 * count(tokens) + 1);
                if (trace->accepted()) VERIFY_FOR(*grammar, trace->tree().tokens(*grammar) == tokens);
                if (!table->conflicts().empty()) continue;
                if (language.contains(namesOf(*grammar, tokens)))
                    VERIFY_FOR(*grammar, trace->accepted());
                else if (trace->accepted())
                    ++seen["accepted outside the language"];
            }
        }
        QCOMPARE(count(seen), 4);
    }

    void choicesSteerEveryParserToEverySentence() {
        std::mt19937 dice(6);
        int rescued = 0;
        for (int round = 0; round < 300; ++round) {
            const GrammarPtr grammar = round % 2 == 0 ? randomReducedGrammar(dice) : randomOperatorGrammar(dice);
            const Analysis analysis(grammar);
            const TablePtr table = analysis.table(allMethods[round % count(allMethods)]);
            const auto relations = OperatorTable::of(grammar);
            for (const Symbols &tokens : allStrings(*grammar, 3)) {
                const Forest forest(std::make_shared<Sets>(grammar), {tokens});
                if (!forest.isForm()) continue;
                const ParseTree tree = forest.tree(0).tree;
                VERIFY_FOR(*grammar, parse(table, {tokens}, {.choices = choicesFor(*table, tree).value()})->accepted());
                rescued += parse(table, {tokens})->accepted() ? 0 : 1;
                if (relations)
                    VERIFY_FOR(*grammar,
                               parseByPrecedence(*relations, {tokens}, choicesFor(**relations, tree))->accepted());
            }
        }
        QVERIFY(rescued > 50);
    }

    void everyFunctionValueHasItsGrounds() {
        std::mt19937 dice(7);
        int highest = 0;
        for (int round = 0; round < 300; ++round) {
            const OperatorTablePtr table = *OperatorTable::of(randomOperatorGrammar(dice));
            for (const auto method : {FunctionMethod::LongestPath, FunctionMethod::Bell, FunctionMethod::Floyd}) {
                const auto functions = precedenceFunctions(*table, method);
                for (SymbolId terminal = 0; functions && terminal < table->grammar().terminalCount(); ++terminal) {
                    const auto grounds = groundsOf(*table, *functions, method, {false, terminal});
                    const auto drops = static_cast<int>(std::ranges::count_if(grounds, &FunctionValue::exceedsNext));
                    QCOMPARE(functions->g[terminal], method == FunctionMethod::Bell
                                                         ? count(grounds)
                                                         : drops + (method == FunctionMethod::Floyd ? 1 : 0));
                    highest = std::max(highest, drops);
                }
            }
        }
        QVERIFY(highest >= 3);
    }

private:
    static bool obeys(const OperatorTable &table, const PrecedenceFunctions &functions) {
        for (SymbolId left = 0; left < table.grammar().terminalCount(); ++left) {
            for (SymbolId right = 0; right < table.grammar().terminalCount(); ++right) {
                const int gap = std::clamp(functions.f[left] - functions.g[right], -1, 1);
                for (const Relation relation : table.relations({left, right}))
                    if (relation != allRelations[gap + 1]) return false;
            }
        }
        return true;
    }

    static bool forbids(const OperatorTable &table, const FunctionCycle &cycle) {
        for (int i = 0; i < count(cycle); ++i) {
            const FunctionValue &value = cycle[i];
            const FunctionValue &next = cycle[(i + 1) % count(cycle)];
            const Relation strict = value.isF ? Relation::Takes : Relation::Yields;
            const auto pair =
                value.isF ? TerminalPair{value.terminal, next.terminal} : TerminalPair{next.terminal, value.terminal};
            if (value.isF == next.isF || !table.holds(pair, value.exceedsNext ? strict : Relation::Equals))
                return false;
        }
        return std::ranges::any_of(cycle, &FunctionValue::exceedsNext);
    }
};

QTEST_APPLESS_MAIN(DerivationsTest)
#include "derivations_test.moc"

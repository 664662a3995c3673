#include "core/transform/language.h"
#include "core/transform/transform.h"
#include "tests/support/grammars.h"
#include "tests/support/naive_language.h"

#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;

namespace {

TransformationPtr run(const std::string &shorthand, Goal goal, const TransformOptions &options = {}) {
    return transform(grammarOf(shorthand), {{goal}}, options).value();
}

QString after(const std::string &shorthand, Goal goal, const TransformOptions &options = {}) {
    return QString::fromStdString(shorthandOf(*run(shorthand, goal, options)->result));
}

std::string wideRule(int width) {
    std::string rule = "S:";
    std::string rest;
    for (int i = 0; i < width; ++i) {
        rule += " N" + std::to_string(i);
        rest += " ; N" + std::to_string(i) + ": n" + std::to_string(i) + " ¦";
    }
    return rule + rest;
}

} // namespace

class TransformTest : public QObject {
    Q_OBJECT

private slots:
    void givesTheBooksAnswers() {
        QCOMPARE(after(expressionLr, Goal::LeftRecursion), expressionLl);
        QCOMPARE(after("S: A a ¦ b ; A: A c ¦ S d ¦", Goal::LeftRecursion),
                 "S: A a ¦ b ; A: b d A' ¦ A' ; A': c A' ¦ a d A' ¦");
        QCOMPARE(after("S: i E t S ¦ i E t S e S ¦ a ; E: b", Goal::LeftFactor),
                 "S: i E t S S' ¦ a ; S': e S ¦ ; E: b");
        QCOMPARE(after("S: a S b S ¦", Goal::Epsilon), "S': S ¦ ; S: a S b S ¦ a S b ¦ a b S ¦ a b");
        QCOMPARE(after("S: a A ¦ b ; A:", Goal::Epsilon), "S: a ¦ b");
        QCOMPARE(after("S: S + T ¦ T ; T: n", Goal::Unit), "S: S + T ¦ n ; T: n");
        QCOMPARE(after("S: A ¦ a ; A: S ¦ b A", Goal::Cycles), "S: a ¦ b S");
        QCOMPARE(after("S: a S b ¦ c", Goal::Cnf), "S: T_a S' ¦ c ; S': S T_b ; T_a: a ; T_b: b");
    }

    void dependsOnTheOrder() {
        const std::string rules = "A: B x ¦ y ; B: A z ¦ w";
        QCOMPARE(after(rules, Goal::LeftRecursion), "A: B x ¦ y ; B: y z B' ¦ w B' ; B': x z B' ¦");
        QCOMPARE(after(rules, Goal::LeftRecursion, {.order = {"B"}}), "A: w x A' ¦ y A' ; A': z x A' ¦");
        QCOMPARE(transform(grammarOf(rules), {{Goal::LeftRecursion}}, {.order = {"x"}}).error().name, "x");
    }

    void saysWhyItPrepares() {
        QCOMPARE(run("S: A S b ¦ c ; A: a ¦", Goal::LeftRecursion)->history.steps[0].kind,
                 StepKind::HiddenRecursionFound);
    }

    void keepsWhatWasUselessBefore() {
        QCOMPARE(after("S: S a ¦ b ; U: u", Goal::LeftRecursion), "S: b S' ; S': a S' ¦ ; U: u");
    }

    void namesNeverCollide() {
        QCOMPARE(after("E: E E' ¦ E''", Goal::LeftRecursion), "E: E'' E''' ; E''': E' E''' ¦");
        QCOMPARE(after("A: A B ¦ c", Goal::LeftRecursion, {.naming = Naming::Capitals}), "A: c C ; C: B C ¦");
    }

    void chainsOperations() {
        const auto made = transform(grammarOf("P: x ¦ Q ; Q: x y"), {{Goal::Expand, "Q"}, {Goal::LeftFactor}});
        QCOMPARE(shorthandOf(*made.value()->result), "P: x P' ; P': y ¦");
    }

    void reachesLl1WhereExpandingHelps() {
        for (const char *rules :
             {"S: A ¦ B ; A: x A ¦ a ; B: x B ¦ b", "S: X a ; X: a ¦", "S: A z ¦ B ; A: B y ; B: b"})
            QVERIFY2(run(rules, Goal::Ll1)->ll1Table->conflicts().empty(), rules);
        QCOMPARE(count(run("S: i S ¦ i S e S ¦ a", Goal::Ll1)->ll1Table->conflicts()), 1);
        QCOMPARE(after("S: A ¦ B ; A: a A b ¦ c ; B: a B b b ¦ d", Goal::Ll1),
                 "S: A ¦ B ; A: a A b ¦ c ; B: a B b b ¦ d");
    }

    void keepsSettings() {
        Draft draft = draftOf("E: E + E ¦ - E ¦ n ; U: U * n");
        draft.endMarker = "#";
        draft.precedence = {{.terminals = {"+"}}, {.terminals = {"*"}}, {.terminals = {"NEG"}}};
        draft.productions[1].precedence = "NEG";
        const GrammarPtr result = transform(std::make_shared<Grammar>(draft), {{Goal::Useless}}).value()->result;
        QCOMPARE(result->name(result->endMarker()), "#");
        QCOMPARE(count(result->draft().precedence), 2);
        QCOMPARE(result->rulePrecedence(2).level, 2);
    }

    void stopsWhereItMust() {
        QCOMPARE(transform(grammarOf("P: P x"), {{Goal::Unit}}).error().kind, TransformError::Kind::EmptyLanguage);
        QVERIFY_THROWS_EXCEPTION(LimitExceeded, run(wideRule(30), Goal::Epsilon));
        QCOMPARE(firstToMiss(Goal::Cnf, run(wideRule(30), Goal::Cnf)->result), none);
        const std::stop_source source;
        source.request_stop();
        QVERIFY_THROWS_EXCEPTION(Cancelled,
                                 transform(grammarOf(expressionLr), {{Goal::Ll1}}, {}, source.get_token()).value());
    }

    void keepsTheLanguageAndMeetsTheGoal() {
        std::mt19937 dice(4);
        std::set<Goal> missedBefore;
        for (int round = 0; round < 150; ++round) {
            const GrammarPtr grammar = randomGrammar(dice);
            if (!productiveSymbols(*grammar)[grammar->start()]) continue;
            const auto language = naiveLanguage(*grammar, 4);
            for (const Goal goal : allGoals) {
                const TransformOptions options{.order = {round % 2 == 0 ? "A" : "S"},
                                               .naming = round % 3 == 0 ? Naming::Capitals : Naming::Primes};
                const TransformationPtr made = transform(grammar, {{goal, "A"}}, options).value();
                VERIFY_FOR(*grammar, naiveLanguage(*made->result, 4) == language);
                VERIFY_FOR(*grammar, firstToMiss(goal == Goal::Ll1 ? Goal::LeftRecursion : goal, made->result) == none);
                const int version = static_cast<int>(dice() % (made->stepCount() + 1));
                VERIFY_FOR(*grammar, !compareLanguages(*grammar, *made->history.grammarIn(version), 4).difference);
                if (firstToMiss(goal, grammar) != none) missedBefore.insert(goal);
            }
        }
        QCOMPARE(missedBefore.size(), allGoals.size() - 1);
    }

    void listsTheShortestSentences() {
        std::mt19937 dice(5);
        for (int round = 0; round < 100; ++round) {
            const GrammarPtr grammar = randomGrammar(dice);
            const auto language = naiveLanguage(*grammar, 5);
            std::set<std::string> listed;
            for (const Symbols &sentence : shortestSentences(*grammar, count(language)))
                listed.insert(namesOf(*grammar, sentence));
            VERIFY_FOR(*grammar, listed == language);
        }
        QCOMPARE(count(shortestSentences(*grammarOf("S: a ¦ b c"), 10)), 2);
    }

    void comparesByName() {
        const GrammarPtr lr = grammarOf(expressionLr);
        const Comparison same = compareLanguages(*lr, *grammarOf(expressionLl));
        QVERIFY(!same.difference && !same.cutShort);
        QCOMPARE(same.agreedLength, 11);
        const Comparison other = compareLanguages(*grammarOf("E: T + T ¦ T ; T: T * F ¦ F ; F: id ¦ ( E )"), *lr);
        QVERIFY(other.difference && !other.difference->inFirst);
        QCOMPARE(namesOf(*lr, other.difference->sentence), "id + id + id");
        const GrammarPtr dense = grammarOf("S: S S ¦ a ¦ b ¦ c ¦ d ¦ e ¦ f ¦ g");
        QVERIFY(compareLanguages(*dense, *dense).cutShort);
    }
};

QTEST_APPLESS_MAIN(TransformTest)
#include "transform_test.moc"

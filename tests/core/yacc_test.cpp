#include "tests/support/readings.h"

#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;

namespace {

const char *const project = "%{\n"
                            "const char *marks = \"%} %%\"; /* %} */\n"
                            "%}\n"
                            "%code requires { struct Node { int depth; }; }\n"
                            "%define api.value.type {std::variant<int, Node>}\n"
                            "%name-prefix=\"calc\"\n"
                            "%token <std::vector<int>> WORD 258 \"word\" ARROW _(\"=>\")\n"
                            "%left '+' \"=>\"\n"
                            "%precedence LOW\n"
                            "%start items\n"
                            "%%\n"
                            "item[out]: WORD[w] { $out = R\"(} \")\"; n = 1'000; }\n"
                            "    | item \"=>\" <int>{ open('{'); } item { close(); /* } */ } %prec LOW\n"
                            "    | '\\x41' '\\'' '\\n' error\n"
                            "items: %empty ;\n"
                            "    | { begin(); } { more(); } items item // }\n"
                            "%%\n"
                            "unbalanced { ' \"\n"
                            "%input word\n";

} // namespace

class YaccTest : public QObject {
    Q_OBJECT

private slots:
    void readsAProjectFile() {
        const Reading reading = readGrammar(project);
        QCOMPARE(rulesOf(reading), shorthand("item: WORD ; $@1: ; item: item ARROW $@1 item ¦ A ' \\n error ; items: ; "
                                             "$@2: ; $@3: ; items: $@2 $@3 items item"));
        QVERIFY(reading.diagnostics.empty());
        const Draft &draft = reading.grammar->draft();
        QCOMPARE(draft.start, "items");
        QVERIFY(draft.alwaysAugment);
        QCOMPARE(draft.productions[2].precedence, "LOW");
        QCOMPARE(draft.precedence[0].terminals, (std::vector<std::string>{"+", "ARROW"}));
        QVERIFY(has(draft.aliases, std::pair<std::string, std::string>("word", "WORD")));
        QCOMPARE(reading.inputs, std::vector<std::string>{"word"});
    }

    void startsFromTheFirstWrittenRule() { QCOMPARE(readGrammar("%%\ns: { go(); } 'x';").grammar->draft().start, "s"); }

    void keepsTokensApart() {
        QCOMPARE(rulesOf(readGrammar("%token x\n%%\ns: x 'x' \"x\" '+' \"+\" \"error\";")),
                 shorthand("s: x 'x' \"x\" + \"+\" \"error\""));
    }

    void tellsRulesAloneFromPlainText() {
        const auto notation = [](const char *text) { return readGrammar(text).interpretation.notation; };
        QCOMPARE(notation("e : e '+' N | N ;"), Notation::Yacc);
        QCOMPARE(notation("e : e PLUS N { $$ = $1 + $3; } | N"), Notation::Yacc);
        QCOMPARE(notation("s : { x = e ; } s | ;"), Notation::Plain);
        QCOMPARE(notation("s : 'x' s | epsilon ;"), Notation::Plain);
        QCOMPARE(notation("s : N { ',' N } ;"), Notation::Ebnf);
    }

    void reportsFaults() {
        const Reading reading = readGrammar("%token t\n%%\ns: t + missing ;\nt: 'x ;\nu: { open");
        QVERIFY(!reading.grammar);
        QCOMPARE(linesWith(reading, Severity::Error, Problem::RuleForToken), QList{1});
        QCOMPARE(linesWith(reading, Severity::Error, Problem::Unexpected), QList{3});
        QCOMPARE(linesWith(reading, Severity::Warning, Problem::NoRuleForName), QList{3});
        QCOMPARE(linesWith(reading, Severity::Error, Problem::Unclosed), (QList{4, 5}));
    }

    void readsDeeplyNestedCode() {
        const std::string code = std::string(100'000, '{') + std::string(100'000, '}');
        QCOMPARE(rulesOf(readGrammar("%%\ns: 'x' " + code + ";")), shorthand("s: x"));
    }
};

QTEST_APPLESS_MAIN(YaccTest)
#include "yacc_test.moc"

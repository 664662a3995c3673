#include "tests/support/grammars.h"
#include "tests/widgets/page_driver.h"
#include "ui/content/explain/lines_text.h"
#include "ui/content/explain/why.h"
#include "ui/content/runs/second_opinion.h"
#include "ui/content/sheets/operator_sheets.h"
#include "ui/content/shows/operator_shows.h"
#include "ui/content/shows/report.h"
#include "ui/widgets/parse/parse_page.h"
#include "ui/widgets/views/lines_view.h"
#include "ui/widgets/views/pane.h"

#include <QComboBox>
#include <QRegularExpression>

using namespace parsewalk;
using namespace parsewalk::ui;
using namespace parsewalk::test;

namespace {

const char *const expressions = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | i";

struct OperatorWindow : PageDriver {
    OperatorWindow(PageId page, const QString &grammar) : PageDriver(page, grammar) {
        session().appearance().setAnimates(false);
        click("operator");
    }
    QString why() { return plainText(find<LinesView>("why")->lines()); }
    const ParseRun &run() { return *window.workbench().parsePage().run(); }
};

QStringList cellsOf(const Part &part) {
    const Sheet &sheet = *std::get<SheetPtr>(part);
    QStringList cells;
    for (int row = 0; row < sheet.rowCount(); ++row)
        for (int column = 1; column < sheet.columnCount(); ++column) cells << sheet.cell(row, column).text.plain();
    return cells;
}

} // namespace

class OperatorsTest : public QObject {
    Q_OBJECT
    std::optional<FreshUser> user_;

private slots:
    void init() { user_.emplace(); }

    void everySetCellAndValueHasItsReason() {
        const QRegularExpression placeholder("%\\d");
        std::mt19937 dice(8);
        for (int round = 0; round < 40; ++round) {
            const GrammarPtr grammar = randomOperatorGrammar(dice);
            const Analysis analysis(grammar);
            const OperatorTablePtr table = *OperatorTable::of(grammar);
            QList<Target> targets{Target::ofOperatorVerdict()};
            for (SymbolId terminal = 0; terminal < grammar->terminalCount(); ++terminal) {
                for (SymbolId right = 0; right < grammar->terminalCount(); ++right)
                    targets << Target::ofRelation({terminal, right});
                for (const SymbolId symbol : grammar->nonterminals())
                    targets << Target::ofVt(VtSide::First, symbol, terminal)
                            << Target::ofVt(VtSide::Last, symbol, terminal) << Target::ofVt(VtSide::Last, symbol);
            }
            const Part functions = precedenceFunctionsPart(table, static_cast<FunctionMethod>(round % 3));
            if (const auto *sheet = std::get_if<SheetPtr>(&functions)) targets << (*sheet)->cell(round % 2, 1).target;
            for (qsizetype i = 0; i < targets.size(); ++i) {
                const Lines lines = explain(analysis, Method::Ll1, targets[i]);
                VERIFY_FOR(*grammar, lines.size() > 1 && lines[0].heading && !plainText(lines).contains(placeholder));
                for (const Line &line : lines)
                    if (!line.link.isNone() && !targets.contains(line.link)) targets << line.link;
            }
        }
    }

    void theStoriesStartEmptyAndEndInTheResult() {
        std::mt19937 dice(9);
        for (int round = 0; round < 60; ++round) {
            const OperatorTablePtr table = *OperatorTable::of(randomOperatorGrammar(dice));
            for (const auto &[show, whole] :
                 {std::pair{vtSetsShow(table), vtSetsSheet(table)}, {relationsShow(table), relationsSheet(table)}}) {
                QCOMPARE(cellsOf(show.parts(0)[0]).join("").remove("{ }"), "");
                QCOMPARE(cellsOf(show.parts(show.stepCount - 1)[0]), cellsOf(whole));
                for (int step = 1; step < show.stepCount; ++step) {
                    if (show.focus(step).isNone()) continue;
                    const SheetPtr sheet = std::get<SheetPtr>(show.parts(step)[0]);
                    const auto [row, column] = sheet->locate(show.focus(step));
                    VERIFY_FOR(table->grammar(), sheet->cell(row, column).fill != Fill::None);
                }
            }
        }
    }

    void theStripSwitchesThePages() {
        OperatorWindow app(PageId::Sets, expressions);
        QCOMPARE(app.find<QAbstractButton>("operator")->text(), "Operator precedence  ✓");
        QCOMPARE(app.cell("vtSets", 1, 0), "{ *, (, i }");
        app.window.workbench().showPage(PageId::Table);
        app.settle();
        QCOMPARE(app.cell("relations", 0, 1), "⋖");
        app.clickCell("relations", 0, 1);
        QVERIFY2(app.why().contains("+ ⋖ *, since E → E + T has + T, and * ∈ FIRSTVT(T)."), qPrintable(app.why()));
        QCOMPARE(app.cell("functions", 0, 0), "2");
        app.find<QComboBox>("functionMethod")->setCurrentIndex(static_cast<int>(FunctionMethod::Bell));
        app.settle();
        app.clickCell("functions", 0, 0);
        QVERIFY2(app.why().startsWith("f(+) = 6"), qPrintable(app.why()));
        app.click("slr1");
        QVERIFY(app.find("table")->isVisible() && !app.find("relations")->isVisible());
    }

    void namesTheRuleThatBreaksTheOperatorForm() {
        OperatorWindow app(PageId::Parse, "S -> a A A\nA -> b");
        QVERIFY(app.find<TextLabel>("notice")->text().plain().contains(
            "S → a A A has the nonterminals A and A side by side."));
        app.session().edit({"S -> a A\nA -> b"});
        app.settle();
        QVERIFY(app.run().accepted() && app.run().title() == "Operator-precedence parse");
    }

    void pushesTheLeftSideOrN() {
        OperatorWindow app(PageId::Parse, expressions);
        app.type("sentence", "i+i");
        QCOMPARE(app.find<Pane>("treePane")->title(), "Skeleton tree");
        QCOMPARE(app.cell("steps", 3, 0), "$ F +");
        app.session().setStepForm({.pushesN = true});
        app.settle();
        QCOMPARE(app.cell("steps", 3, 0), "$ N +");
        QVERIFY(!app.find("opinionBar")->isVisible());
    }

    void saysWhenItAcceptsTooMuch() {
        OperatorWindow app(PageId::Parse, "S -> V = V\nV -> i");
        app.type("sentence", "i");
        QVERIFY(app.run().accepted());
        QVERIFY(app.find<TextLabel>("secondOpinion")->text().plain().contains("not in the language"));
        QVERIFY(!app.find("acceptingChoices")->isVisible());
        const Exhibit solution = operatorReport(app.session().analysis(), "i", PushedName::N, FunctionMethod::Floyd);
        QVERIFY(std::ranges::any_of(solution.parts, [](const Part &part) {
            return std::holds_alternative<Lines>(part) &&
                   plainText(std::get<Lines>(part)).contains("not in the language");
        }));
    }

    void aConflictIsAForkAndEarlierForksKeepTheirWays() {
        OperatorWindow app(PageId::Parse, "E -> E + E | i");
        app.type("sentence", "i+i+i+i");
        QList<int> forks;
        for (int step = 0; step < app.run().stepCount(); ++step)
            if (app.run().fork(step)) forks << step;
        app.playback().seek(forks[1]);
        app.settle();
        app.choose("branch", "+ ⋗ +  (reduce)");
        QCOMPARE(app.run().fork(forks[0])->taken, 0);
        QCOMPARE(app.run().fork(forks[1])->taken, 1);
        QVERIFY(app.run().accepted());
    }

    void offersTheChoicesThatAcceptASentence() {
        for (const Method method : allMethods) {
            OperatorWindow app(PageId::Parse, "S -> a S a | b S b | ε");
            app.session().setMethod(method);
            app.type("sentence", "abba");
            QVERIFY(!app.run().accepted());
            app.click("acceptingChoices");
            QVERIFY(app.run().accepted() && !app.find("opinionBar")->isVisible());
            QCOMPARE(app.run().fork(app.playback().step()).value().taken, 1);
            app.type("sentence", "abab");
            QVERIFY(!app.run().accepted() && !app.find("opinionBar")->isVisible());
        }
    }

    void blamesPrecedenceWhereNoChoiceHelps() {
        const Analysis analysis(readGrammar("%nonassoc '<'\n%%\ne: e '<' e | 'n' ;\n", {}).grammar);
        const auto opinion = secondOpinion(*runParser(analysis.table(Method::Lalr1), QString("n < n < n")));
        QVERIFY(opinion && !opinion->choices && opinion->text.contains("forbid each of its trees"));
    }
};

QTEST_MAIN(OperatorsTest)
#include "operators_test.moc"

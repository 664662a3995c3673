#include "tests/support/grammars.h"
#include "ui/content/sheets/transform_sheets.h"
#include "ui/text/words/transform_words.h"

#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;
using namespace parsewalk::ui;

class TransformSheetsTest : public QObject {
    Q_OBJECT

private slots:
    void showsAStepSideBySide() {
        const TransformationPtr made = transform(grammarOf(expressionLr), {{Goal::LeftRecursion}}).value();
        const SheetPtr sheet = stepSheet(made, 0);
        QCOMPARE(sheet->rowCount(), 4);
        QCOMPARE(sheet->cell(0, 1).text.plain(), "→ E + T | T");
        QCOMPARE(sheet->cell(0, 2).text.plain(), "→ T E'");
        QVERIFY(sheet->cell(1, 1).text.isEmpty());
        QCOMPARE(sheet->cell(1, 2).fill, Fill::Changed);
        QCOMPARE(sheet->cell(2, 2).fill, Fill::None);
        QCOMPARE(stepsSheet(made)->cell(1, 3).text.plain(), "T → F T'\nT' → * F T' | ε");
    }

    void theFocusOfEachStepIsAChangedCell() {
        const TransformationPtr made = transform(grammarOf(expressionLl), {{Goal::Cnf}}).value();
        QVERIFY(stepFocus(made->history, 0).isNone()); // it only finds the nullable symbols
        for (int step = 1; step < made->stepCount(); ++step) {
            const SheetPtr sheet = stepSheet(made, step);
            const auto [row, column] = sheet->locate(stepFocus(made->history, step));
            QVERIFY(row != none);
            QCOMPARE(sheet->cell(row, column).fill, Fill::Changed);
        }
    }

    void aCaptionWritesOutTheRulesThatFit() {
        const auto caption = [](const char *grammar) {
            return stepText(transform(grammarOf(grammar), {{Goal::LeftRecursion}}).value()->history, 0).plain();
        };
        QCOMPARE(caption(expressionLr),
                 "Remove the direct left recursion of E: E → E + T | T becomes E → T E' and E' → + T E' | ε.");
        for (const char *large : {"S: S a ¦ b ¦ c ¦ d ¦ e ¦ f ¦ g",
                                  "S: S , a_rather_long_name_for_a_terminal ¦ a_rather_long_name_for_a_terminal"})
            QVERIFY(caption(large).contains("moves to a new nonterminal S'"));
    }

    void admitsTheConflictsThatAreLeft() {
        const Lines lines = verdictLines(*transform(grammarOf("S: i S ¦ i S e S ¦ a"), {{Goal::Ll1}}).value());
        QVERIFY(lines[0].text.plain().contains("not LL(1)"));
        QCOMPARE(lines[1].text.plain(), "M[S', e]: S' → e S can start with e. S' → ε also fits, because its right side "
                                        "is nullable and e can follow S'.");
    }
};

QTEST_GUILESS_MAIN(TransformSheetsTest)
#include "transform_sheets_test.moc"

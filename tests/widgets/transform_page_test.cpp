#include "tests/widgets/page_driver.h"
#include "ui/widgets/transform/order_list.h"
#include "ui/widgets/transform/transform_page.h"
#include "ui/widgets/views/sheet_view.h"

#include <QComboBox>
#include <QMenu>
#include <QPlainTextEdit>
#include <QSignalSpy>

using namespace parsewalk;
using namespace parsewalk::ui;

namespace {

const QString expressions = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id\n";

struct Transforming : test::PageDriver {
    explicit Transforming(const QString &grammar) : PageDriver(PageId::Transform, grammar) {}

    /// A column of a sheet, a line for each row.
    QStringList column(const char *view, int index) {
        const SheetPtr sheet = find<SheetView>(view)->sheet();
        QStringList rows;
        for (int row = 0; sheet && row < sheet->rowCount(); ++row)
            rows << (sheet->cell(row, 0).text.plain() + " " + sheet->cell(row, index).text.plain()).trimmed();
        return rows;
    }
    QStringList result() { return column("resultGrammar", 1); }
    QString verdict() { return find<LinesView>("transformVerdictLines")->lines().value(0).text.plain(); }
    QString label(const char *name) { return find<TextLabel>(name)->text().plain(); }
    void chooseMore(const char *name) {
        emit find<QToolButton>("moreGoals")->menu()->aboutToShow();
        window.findChild<QAction *>(name)->trigger();
        settle();
    }
    bool canApply() { return find<QToolButton>("applyTransformation")->isEnabled(); }
};

} // namespace

class TransformPageTest : public QObject {
    Q_OBJECT
    std::optional<test::FreshUser> user_;

private slots:
    void init() { user_.emplace(); }
    void cleanup() { user_.reset(); }

    void stepsAppliesAndUndoesOnce() {
        Transforming app(expressions);
        app.session().setOwnSentences({"id + id"});
        app.choose("advice", "Make it LL(1)");
        QCOMPARE(app.verdict(), "The resulting grammar is LL(1).");
        QCOMPARE(app.column("transformStep", 1).mid(0, 2), QStringList({"E → E + T | T", "E'"}));
        QCOMPARE(app.column("transformStep", 2).mid(0, 2), QStringList({"E → T E'", "E' → + T E' | ε"}));
        QVERIFY(app.label("caption").contains("left recursion of E"));
        app.click("forward");
        QVERIFY(app.label("caption").contains("left recursion of T"));
        QVERIFY(app.column("transformStep", 2).contains("T → F T'"));
        QCOMPARE(app.session().content().text, expressions);

        app.click("applyTransformation");
        QCOMPARE(app.session().result(Method::Ll1).conflicts, 0);
        QVERIFY(app.session().content().text.contains("-> T E'"));
        QCOMPARE(app.session().sentences(), QStringList{"id + id"});
        QVERIFY(!app.find<QToolButton>("applyTransformation")->isVisible());
        app.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.session().content().text, expressions);
    }

    void chainsAndExpands() {
        Transforming app("S -> A b | a c\nA -> a\n");
        QMenu *menu = app.find<QToolButton>("goal-expand")->menu();
        menu->popup({});
        QCOMPARE(menu->actions().size(), 1);
        QTest::keyClick(menu, Qt::Key_Down);
        QTest::keyClick(menu, Qt::Key_Return);
        app.settle();
        app.click("goal-left-factor");
        QCOMPARE(app.result(), QStringList({"S → a S'", "S' → b | c"}));
        QVERIFY(app.label("caption").contains("S'"));
        app.chooseMore("goal-cycles");
        QCOMPARE(app.verdict(), "“Remove cycles” found nothing to change.");
        app.click("dropLast");
        app.click("dropLast");
        QCOMPARE(app.result(), QStringList{"S → a b | a c"});
        app.click("dropAll");
        QVERIFY(!app.window.findChild<TransformPage *>()->playback());
    }

    void followsTheOrderAndTheNaming() {
        const QString indirect = "S -> A a | b\nA -> S c | d\n";
        {
            Transforming app(indirect);
            app.click("goal-left-recursion");
            QVERIFY(app.result().contains("A' → a c A' | ε"));
            app.find<OrderList>("nonterminalOrder")->setFocus();
            app.press(Qt::Key_Down, Qt::AltModifier);
            QVERIFY(app.result().contains("S' → c a S' | ε"));
            app.click("moveUp");
            QVERIFY(app.result().contains("A' → a c A' | ε"));
            app.chooseMore("capitalNames");
            QCOMPARE(app.result().size(), 3);
            QVERIFY(!app.result().join(' ').contains('\''));
        }
        Transforming later(indirect);
        later.click("goal-left-recursion");
        QVERIFY(!later.result().join(' ').contains('\''));
    }

    void doesNotApplyOverABrokenText() {
        Transforming app(expressions);
        app.click("goal-ll1");
        app.session().edit({expressions + "-> x\n"});
        QVERIFY(!app.canApply());
        app.settle();
        QVERIFY(app.session().isStale());
        QVERIFY(!app.canApply());
        app.session().edit({"L -> L , x | x\n"});
        app.settle();
        QVERIFY(app.canApply());
        QCOMPARE(app.result().value(0), "L → x L'");
    }

    void mendsAWarningFromAnotherPage() {
        Transforming app("S -> a b | a c\n");
        app.window.workbench().showPage(PageId::Sets);
        emit app.session().fixRequested(Problem::CommonPrefix);
        app.settle();
        QCOMPARE(app.result(), QStringList({"S → a S'", "S' → b | c"}));
        QVERIFY(app.canApply());
    }

    void claimsNoFalseSuccess() {
        Transforming app("S -> if S | if S else S | x\n");
        app.click("goal-ll1");
        QVERIFY(app.verdict().contains("not LL(1)"));
        app.session().edit({"S -> S a\n"});
        app.settle();
        QVERIFY(app.verdict().contains("derives no sentence"));
        QVERIFY(!app.canApply());
    }

    void comparesWithAPastedGrammar() {
        Transforming app("S -> S a | b\n");
        app.choose("tab", "Compare");
        auto *other = app.find<QPlainTextEdit>("otherGrammar");
        other->setFocus();
        app.write("S -> b R\nR -> a R");
        QVERIFY(app.label("comparison").endsWith("only the first derives: b"));
        app.write(" | eps");
        QVERIFY(app.label("comparison").contains("agree on all sentences up to length 11"));
    }

    void stepsAShortSentence() {
        Transforming app(expressions);
        app.choose("tab", "Sentences");
        const QSignalSpy requests(&app.session(), &Session::stepRequested);
        auto *list = app.find<SheetView>("shortestSentences");
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {}, list->visualRect(list->model()->index(1, 0)).center());
        QCOMPARE(requests.size(), 1);
        QCOMPARE(requests[0][0].toString().remove(' '), "(id)");
    }
};

QTEST_MAIN(TransformPageTest)
#include "transform_page_test.moc"

#include "tests/widgets/page_driver.h"
#include "tests/widgets/screen_faults.h"
#include "ui/widgets/derive/derive_page.h"
#include "ui/widgets/views/drawing_view.h"
#include "ui/widgets/views/pane.h"

#include <QComboBox>
#include <QSpinBox>

using namespace parsewalk;
using namespace parsewalk::test;
using namespace parsewalk::ui;

namespace {

const char *const levels = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | i";

class DeriveDriver : public PageDriver {
public:
    explicit DeriveDriver(const QString &grammar) : PageDriver(PageId::Derive, grammar) {}

    QString label(const QString &name) { return find<TextLabel>(name)->text().plain(); }
    const Drawing &drawing(const QString &view) { return find<DrawingView>(view)->drawing(); }

    void chooseWay(DeriveWay way) {
        find<QComboBox>("way")->setCurrentIndex(static_cast<int>(way));
        settle();
    }

    /// The last box with this title.
    void clickBox(const QString &name, const QString &title) {
        auto *view = find<DrawingView>(name);
        QPointF centre;
        for (const Box &box : view->drawing().boxes)
            if (!box.hidden && box.title.plain() == title) centre = box.rect.center();
        if (centre.isNull()) qFatal("no box %s", qUtf8Printable(title));
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->mapFromScene(centre));
        settle();
    }

    QString litIn(const QString &view) {
        QStringList titles;
        for (const Box &box : drawing(view).boxes)
            if (box.lit) titles << box.title.plain();
        return titles.join(u' ');
    }
};

} // namespace

class DerivePageTest : public QObject {
    Q_OBJECT

    FreshUser user_;

private slots:
    void startsWithAString() {
        DeriveDriver driver(levels);
        QVERIFY(!driver.find<QLineEdit>("form")->text().isEmpty());
        QVERIFY(driver.label("formVerdict").startsWith("This is a sentence"));
        QVERIFY(!driver.find("treeChooser")->isVisible());
        driver.session().replace({.text = levels, .sentences = {"x", "T * F", "i + i"}});
        driver.settle();
        QCOMPARE(driver.find<QLineEdit>("form")->text(), "T * F");
        driver.chooseWay(DeriveWay::Cyk);
        QCOMPARE(driver.find<QLineEdit>("form")->text(), "i + i");
    }

    void answersAnExamQuestion() {
        DeriveDriver driver(levels);
        driver.type("form", "#(T*F+i1)#");
        QVERIFY(driver.label("formVerdict").startsWith("This is a right-sentential form"));
        QCOMPARE(driver.cell("formDerivation", 4, 0), "⇒ ( E + T )");
        driver.clickBox("formPhrases", "T * F");
        QVERIFY(driver.caption().startsWith("T * F is the leftmost prime phrase"));
        QCOMPARE(driver.litIn("formTree"), "T * F");
        QVERIFY(driver.text("why").contains("T * F is the handle"));
        driver.clickCell("formDerivation", 5, 1);
        QCOMPARE(driver.caption(), "Apply T → F to the rightmost nonterminal.");
        driver.click("back");
        QCOMPARE(driver.caption(), "Apply E → E + T to the rightmost nonterminal.");
        driver.type("form", "T*+");
        QVERIFY(driver.label("formVerdict").contains("Symbol 3: found +"));
        QVERIFY(driver.find("formError")->isVisible());
        QVERIFY(driver.session().selection().isNone());
    }

    void browsesAndComparesTrees() {
        DeriveDriver driver("E -> E + E | i");
        driver.type("form", "i+i+i+i");
        QCOMPARE(driver.find<QSpinBox>("treeNumber")->text(), "Tree 1 / 5");
        driver.click("previousTree");
        QCOMPARE(driver.drawing("formTree").title, "Tree 5");
        driver.click("compareTrees");
        QCOMPARE(driver.drawing("secondTree").title, "Tree 2");
        driver.click("nextTree");
        driver.click("nextTree");
        QCOMPARE(driver.drawing("firstTree").title, "Tree 2");
        QCOMPARE(driver.drawing("secondTree").title, "Tree 3");
        driver.type("form", "i+i");
        QCOMPARE(driver.drawing("formTree").title, "Parse tree");
        QVERIFY(!driver.find("treeChooser")->isVisible());
    }

    void explainsACykEntry() {
        DeriveDriver driver("S -> A B | A C\nC -> S B\nA -> a\nB -> b");
        driver.chooseWay(DeriveWay::Cyk);
        driver.type("form", "aabb");
        driver.click("last");
        const int last = driver.playback().step();
        driver.clickBox("cykTriangle", "C");
        QCOMPARE(driver.playback().step(), last);
        QCOMPARE(driver.drawing("cykTriangle").edges.size(), 2);
        QVERIFY(driver.text("why").startsWith("C[2…4] derives a b b"));
        driver.clickCell("why", 2);
        QVERIFY(driver.text("why").startsWith("S[2…3] derives a b"));
        QCOMPARE(driver.litIn("cykTriangle"), "A B S a b");
        QCOMPARE(driver.cell("formTable", 3, 0), "S");
    }

    void keepsTheFieldWhenAWayRefuses() {
        DeriveDriver driver(levels);
        driver.chooseWay(DeriveWay::Backtracking);
        QVERIFY(driver.label("formVerdict").startsWith("Left recursion"));
        driver.type("form", "T*i");
        QVERIFY(driver.label("formMessage").endsWith("T is a nonterminal."));
        QVERIFY(driver.find("form")->isVisible());
        driver.click("offer");
        QVERIFY(driver.find("formTree")->isVisible());
    }

    void stepsBacktrackingBothWays() {
        DeriveDriver driver("S -> x A y\nA -> a b | a");
        driver.chooseWay(DeriveWay::Backtracking);
        driver.type("form", "xay\n");
        driver.press(Qt::Key_End);
        QVERIFY(driver.caption().endsWith("tries, 1 of 3; matches, 1 of 4."));
        driver.press(Qt::Key_Left);
        QCOMPARE(driver.caption(), "y is expected, and token 3 matches it.");
        driver.clickCell("triedSteps", 2, 2);
        QCOMPARE(driver.playback().step(), 2);
        QVERIFY(driver.text("why").contains("Step 6 undoes it"));
    }

    void takesALongString() {
        DeriveDriver driver("S -> a S | b");
        DerivePage &page = driver.window.workbench().derivePage();
        page.setForm(QString(20'000, u'a') + "b", 10'000);
        driver.settle();
        QCOMPARE(driver.caption(), "Apply S → a S to the leftmost nonterminal.");
        QCOMPARE(driver.drawing("formTree").title, "Parse tree, in part");
        driver.chooseWay(DeriveWay::Cyk);
        QVERIFY(driver.label("formMessage").contains("limit"));
    }

    void fitsAndExports_data() {
        QTest::addColumn<QString>("example");
        QTest::addColumn<int>("way");
        QTest::newRow("phrases") << "phrases" << 0;
        QTest::newRow("cyk") << "cyk" << 1;
        QTest::newRow("converted") << "expression" << 1;
        QTest::newRow("backtracking") << "backtracking" << 2;
    }

    void fitsAndExports() {
        QFETCH(QString, example);
        QFETCH(int, way);
        test::WindowDriver driver(
            {.path = PARSEWALK_SOURCE_DIR "/resources/examples/" + example + ".pwg", .page = PageId::Derive});
        DerivePage &page = driver.window.workbench().derivePage();
        page.setWay(static_cast<DeriveWay>(way));
        driver.settle();
        const auto geometry = [&] {
            QList<QRect> all;
            for (const Pane *pane : page.findChildren<Pane *>())
                all << (pane->isVisible() ? pane->geometry() : QRect());
            return all;
        };
        const QList<QRect> atFirst = geometry();
        for (int step = 0; step < driver.playback().stepCount(); step += 3) {
            driver.playback().seek(step);
            driver.settle();
            QCOMPARE(faultsOf(driver.window, 12), QStringList());
            QCOMPARE(geometry(), atFirst);
        }
        for (const Pane *pane : page.findChildren<Pane *>()) QVERIFY(!pane->exhibit()({})->parts.isEmpty());
    }
};

QTEST_MAIN(DerivePageTest)
#include "derive_page_test.moc"

#include "tests/widgets/driver.h"
#include "tests/widgets/screen_faults.h"
#include "ui/document/settings.h"
#include "ui/widgets/derive/derive_page.h"
#include "ui/widgets/lecture/lecture.h"
#include "ui/widgets/parse/stack_view.h"
#include "ui/widgets/parse/tape_view.h"
#include "ui/widgets/views/drawing_view.h"
#include "ui/widgets/views/stage.h"

#include <QAccessible>
#include <QMenu>
#include <QTemporaryFile>

using namespace parsewalk;
using namespace parsewalk::ui;
using namespace parsewalk::test;

namespace {

struct Course {
    const char *grammar;
    const char *sentence;
    Technique method;
};

const Course expression{"E -> E + T | T\nT -> T * F | F\nF -> ( E ) | id", "id + id * id", Method::Slr1};
const Course predictive{expression.grammar, expression.sentence, Method::Ll1};
const Course assignments{"S -> L = R | R\nL -> * R | id\nR -> L", "* id = id", Method::Lalr1};
const Course pairs{"S -> C C\nC -> c C | d", "c d d", Method::Lr1};
const Course operators{"E -> E + T | T\nT -> T * F | F\nF -> P ^ F | P\nP -> ( E ) | i", "i + i * i",
                       Technique::operatorPrecedence()};
const Course ambiguous{"E -> E + E | n", "n + n + n", Method::Slr1};

/// The window without motion, on a course's grammar.
struct Classroom : WindowDriver {
    Classroom(const Course &course, PageId page) : WindowDriver({.method = course.method, .page = page}) {
        session().appearance().setAnimates(false);
        window.file().begin({.text = course.grammar, .sentences = {course.sentence}});
        session().setTechnique(course.method);
        settle();
    }

    void present() {
        window.presenter().start();
        settle();
    }
    QString faults() { return faultsOf(window, session().appearance().isPresenting() ? 768 / 45 : 12).join(", "); }
    /// Tells one screen from another.
    QString screen() {
        const Workbench &bench = window.workbench();
        QString text = bench.lecture().placeName() + (bench.playbackBar().playback() ? num(playback().step()) : "");
        for (const SheetView *view : bench.currentPage().findChildren<SheetView *>())
            for (int row = 0; view->isVisible() && row < view->model()->rowCount(); ++row)
                text += view->model()->index(row, 0).data().toString();
        return text;
    }
    QList<QRect> places() {
        QList<QRect> found;
        for (const Pane *pane : window.workbench().currentPage().findChildren<Pane *>())
            if (pane->isVisible()) found << pane->geometry();
        return found;
    }
};

QStringList namesIn(QWidget *view) {
    const QAccessibleInterface *list = QAccessible::queryAccessibleInterface(view);
    QStringList names;
    for (int i = 0; i < list->childCount(); ++i) names << list->child(i)->text(QAccessible::Name);
    return names;
}

} // namespace

class LectureTest : public QObject {
    Q_OBJECT
    std::optional<FreshUser> user_;

private slots:
    void init() { user_.emplace(); }

    void theCheckOfFitCanFail() {
        Classroom app({expression.grammar, expression.sentence, Method::Lr1}, PageId::Table);
        app.window.resize(720, 480);
        app.settle();
        QVERIFY(app.faults().contains("table scrolls"));
        QVERIFY(faultsOf(app.window, 30).join(u' ').contains("is tiny"));
    }

    void everyPageFitsALaptop() {
        for (const char *language : {"en", "zh_CN"})
            for (const Course &course : {expression, pairs, ambiguous, operators}) {
                setLanguage(language);
                Classroom app(course, PageId::Sets);
                app.window.resize(1366, 700); // under a title bar, over a task bar
                for (const PageId page : {PageId::Sets, PageId::Table, PageId::Automaton, PageId::Parse}) {
                    app.window.workbench().showPage(page);
                    app.settle();
                    QCOMPARE(app.faults(), "");
                }
            }
    }

    void theWaysOfTheDerivePageJoinTheLesson() {
        Classroom app(ambiguous, PageId::Derive);
        const Lecture &lecture = app.window.workbench().lecture();
        Settings::addedTopics.set({"cyk"});
        app.present();
        QVERIFY(!lecture.isInLesson());
        app.press(Qt::Key_End);
        app.press(Qt::Key_PageDown);
        QVERIFY(lecture.isInLesson() && lecture.place().topic == LessonTopic::Sets);
        app.press(Qt::Key_PageUp, Qt::ControlModifier);
        QVERIFY(lecture.place().topic == LessonTopic::Trees);
        QCOMPARE(app.faults(), "");
        app.window.workbench().lecture().jump({LessonTopic::Cyk});
        app.settle();
        app.press(Qt::Key_PageDown);
        app.press(Qt::Key_Escape);
        const DerivePage &page = app.window.workbench().derivePage();
        QVERIFY(page.isVisible() && page.way() == DeriveWay::Cyk && page.step() == 1);
    }

    void theFirstWindowLeavesRoomForTheBars() {
        const MainWindow window;
        QVERIFY(window.isMaximized() && window.height() <= 768 - 70);
    }

    void pageDownGivesTheLectureAndEveryScreenFits() {
        for (const Course &course : {expression, predictive, assignments, pairs, ambiguous, operators}) {
            setLanguage(course.method == Method::Lr1 ? "zh_CN" : "en");
            Classroom app(course, PageId::Sets);
            app.present();
            QString chapter;
            QList<QRect> places;
            int presses = 0;
            for (QString before; std::exchange(before, app.screen()) != app.screen(); ++presses) {
                QVERIFY2(app.faults().isEmpty(), qPrintable(app.screen() + ": " + app.faults()));
                if (std::exchange(chapter, app.window.workbench().lecture().placeName()) !=
                    app.window.workbench().lecture().placeName())
                    places = app.places();
                QCOMPARE(app.places(), places);
                app.press(Qt::Key_PageDown);
            }
            QVERIFY(presses > 25);
            QVERIFY(app.playback().show().run->accepted() && app.playback().step() + 1 == app.playback().stepCount());
        }
    }

    void pageUpUndoesEveryPress() {
        Classroom app(ambiguous, PageId::Sets);
        app.present();
        app.press(Qt::Key_H, Qt::ControlModifier);
        QStringList screens;
        while (screens.isEmpty() || screens.back() != app.screen()) {
            screens << app.screen();
            app.press(Qt::Key_PageDown);
        }
        QVERIFY(screens.front().contains(u'?') && screens.size() > 20);
        for (screens.removeLast(); !screens.isEmpty(); screens.removeLast()) {
            app.press(Qt::Key_PageUp);
            QCOMPARE(app.screen(), screens.back());
        }
    }

    void chaptersAreLeftOutAndJumpedTo() {
        Classroom app(expression, PageId::Transform);
        const Lecture &lecture = app.window.workbench().lecture();
        Settings::leftOut.set({"automaton"});
        app.present();
        app.press(Qt::Key_PageDown);
        QCOMPARE(lecture.placeName(), "1/3  FIRST and FOLLOW");
        app.press(Qt::Key_PageDown, Qt::ControlModifier);
        QCOMPARE(lecture.placeName(), "2/3  Table");
        auto *menu = app.window.findChild<QMenu *>("lessonMenu");
        emit menu->aboutToShow();
        menu->actions().at(2)->trigger();
        app.press(Qt::Key_PageDown);
        app.press(Qt::Key_Escape);
        QCOMPARE(app.window.workbench().pageId(), PageId::Parse);
        QCOMPARE(app.playback().step(), 1);
    }

    void coveringHidesTheTableOfAParse() {
        Classroom app(expression, PageId::Parse);
        app.press(Qt::Key_H, Qt::ControlModifier);
        QCOMPARE(app.cell("parseTable", 1, 0), "?");
    }

    void aStepTellsOneStory() {
        Classroom app(expression, PageId::Parse);
        app.session().appearance().setAnimates(true);
        app.playback().seek(10);
        QCOMPARE(app.caption(), "ACTION[5, $] is r6: reduce by F → id. Then GOTO[7, F] gives state 10.");
        QVERIFY(app.find("parseProductions")->isVisible());
        app.playback().seek(11);
        QVERIFY(app.window.findChild<StackView *>()->isAnimating() && app.caption().contains("r6"));
        QTRY_VERIFY(app.caption().contains("r3"));
    }

    void theFormOfTheStepTableIsRemembered() {
        {
            Classroom app(expression, PageId::Parse);
            auto *menu = app.window.findChild<QMenu *>("conventions");
            emit menu->aboutToShow();
            for (QAction *action : menu->actions())
                if (action->text().contains("GOTO")) action->trigger();
            QCOMPARE(app.cell("steps", 1, 3), "r6");
        }
        Classroom again(expression, PageId::Parse);
        QCOMPARE(again.cell("steps", 1, 4), "3");
    }

    void aPaneFillsThePageAndAFoldedOneComesOut() {
        Classroom app(expression, PageId::Parse);
        const QList<QRect> usual = app.places();
        QTest::mouseDClick(app.find<SheetView>("parseTable")->viewport(), Qt::LeftButton);
        app.settle();
        QCOMPARE(app.places(), QList{app.find("parseStage")->rect()});
        app.press(Qt::Key_F6);
        QCOMPARE(app.places(), usual);
        QVERIFY(!app.find("parseAutomaton")->isVisible());
        for (QToolButton *tab : app.window.findChildren<QToolButton *>("foldedPane"))
            if (tab->isVisible() && tab->text() == "Automaton") tab->click();
        app.settle();
        QVERIFY(app.find("parseAutomaton")->isVisible());
        app.press(Qt::Key_F6, Qt::ShiftModifier);
        QCOMPARE(app.places(), usual);
        app.press(Qt::Key_Backslash, Qt::ControlModifier);
        QVERIFY(!app.find("editor")->isVisible() && app.find("parseStage")->width() > 1300);
    }

    void aDraggedGapStaysUntilItIsHandedBack() {
        Classroom app(expression, PageId::Table);
        const QList<QRect> usual = app.places();
        QWidget *stage = app.find("tableStage");
        const QPoint gap = app.find("tablePane")->geometry().topRight() + QPoint(3, 40);
        QTest::mousePress(stage, Qt::LeftButton, {}, gap);
        QTest::mouseMove(stage, gap - QPoint(200, 0));
        QTest::mouseRelease(stage, Qt::LeftButton, {}, gap - QPoint(200, 0));
        app.type("editor", pairs.grammar);
        QVERIFY(std::abs(app.find("tablePane")->width() - (usual[0].width() - 200)) < 6);
        app.type("editor", expression.grammar);
        app.click("handBack");
        // Only across: with Qt 6.12 the stage is a pixel less tall by now.
        QVERIFY(std::ranges::equal(app.places(), usual, {}, &QRect::width, &QRect::width));
    }

    void aScreenReaderReachesEverything() {
        Classroom app(pairs, PageId::Parse);
        app.playback().seek(2);
        app.settle();
        QCOMPARE(QAccessible::queryAccessibleInterface(app.find("caption"))->text(QAccessible::Name), app.caption());
        QCOMPARE(QAccessible::queryAccessibleInterface(app.find("caption"))->role(), QAccessible::Notification);
        QCOMPARE(namesIn(app.window.findChild<StackView *>()).join(u' '), "d c $");
        QCOMPARE(namesIn(app.window.findChild<TapeView *>()).join(u' '), "c d d $");
        QCOMPARE(namesIn(app.find("tree")).join(u' '), "c d");
        app.window.workbench().showPage(PageId::Automaton);
        app.settle();
        QCOMPARE(namesIn(app.find("automaton")).size(), 10);
        QVERIFY(QAccessible::queryAccessibleInterface(app.find("automaton"))
                    ->child(0)
                    ->text(QAccessible::Description)
                    .contains("S → · C C"));
    }
};

int main(int argc, char *argv[]) {
    QTemporaryFile screens;
    if (!screens.open()) return 1;
    screens.write(R"({"screens": [{"name": "projector", "width": 1024, "height": 768}]})");
    screens.flush();
    qputenv("QT_QPA_PLATFORM", "offscreen:configfile=" + screens.fileName().toUtf8());
    const QApplication application(argc, argv);
    LectureTest test;
    return QTest::qExec(&test, argc, argv);
}

#include "lecture_test.moc"

#include "tests/widgets/driver.h"
#include "ui/widgets/parse/parse_page.h"
#include "ui/widgets/parse/stack_view.h"
#include "ui/widgets/views/automaton_view.h"
#include "ui/widgets/views/stage.h"

#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QMenuBar>
#include <QMimeData>
#include <QSlider>
#include <QTextBlock>

using namespace parsewalk;
using namespace parsewalk::ui;
using namespace parsewalk::test;

namespace {

const char *const predictive = "E->TE'\nE'->+TE'|ε\nT->FT'\nT'->*FT'|ε\nF->(E)|id";

/// About 3 × `size` states.
QString wideGrammar(int size) {
    QString text = "S -> x";
    for (int i = 0; i < size; ++i) text += QString(" | k%1 S e%1").arg(i);
    return text;
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT
    std::optional<FreshUser> user_;
    std::optional<Answers> answers_;

private slots:
    void init() {
        user_.emplace();
        answers_.emplace();
    }
    void cleanup() { QVERIFY(answers_->allGiven()); }

    void theFirstLaunchIsReadyToStep() {
        WindowDriver app;
        QCOMPARE(app.playback().stepCount(), 14);
        QCOMPARE(app.find("keepSentence")->font().families(), Style().font().families());
        app.press(Qt::Key_Right);
        QVERIFY(app.window.findChild<StackView *>()->isAnimating());
        QTRY_VERIFY(app.caption().startsWith("ACTION[5, +] is r6"));
        app.click("forward");
        app.press(Qt::Key_F8);
        QCOMPARE(app.window.findChild<StackView *>()->accessibleDescription(), "$ T");
        QTRY_COMPARE(app.playback().toldStep(), 3);
        const Drawing &automaton = app.find<DrawingView>("parseAutomaton")->drawing();
        QCOMPARE(automaton.boxes.size(), 12);
        QVERIFY(automaton.boxes[0].lit && automaton.boxes[2].current && !automaton.boxes[5].lit);
        app.press(Qt::Key_End);
        QVERIFY(app.caption().contains("accepts"));
        app.press(Qt::Key_F7);
        QCOMPARE(app.find<QSlider>("scrubber")->value(), 12);
        app.find<Stage>("parseStage")->bringOut(app.find<Pane>("stepsPane"));
        app.clickCell("steps", 10);
        QCOMPARE(app.playback().step(), 10);
        app.find<QComboBox>("speed")->setCurrentIndex(5);
        app.press(Qt::Key_F9);
        QTRY_COMPARE(app.playback().step(), 13);
        QVERIFY(!app.playback().isPlaying());
    }

    void fromTypingToTheExportedFile() {
        WindowDriver app;
        app.type("editor", predictive);
        QCOMPARE(app.find<QToolButton>("ll1")->text(), "LL(1)  ✓");
        QCOMPARE(app.find<QToolButton>("lr0")->text(), "LR(0)  ✗ 4");
        app.press(Qt::Key_2, Qt::ControlModifier);
        QCOMPARE(app.cell("symbolSets", 1, 1), "{ +, ε }");
        QCOMPARE(app.cell("symbolSets", 4, 2), "{ +, *, ), $ }");
        app.click("ll1");
        app.press(Qt::Key_3, Qt::ControlModifier);
        QCOMPARE(app.cell("table", 1, 0), "E' → + T E'");
        answers_->chooseFile(user_->path("table.csv"));
        app.press(Qt::Key_E, Qt::ControlModifier);
        QCOMPARE(QString(user_->read("table.csv")).section("\r\n", 4, 4), "T',T' → ε,T' → * F T',,T' → ε,,T' → ε");
        answers_->chooseFile(user_->path("table.png"));
        app.trigger("exportToFile", app.find("tablePane"));
        QVERIFY(QImage(user_->path("table.png")).width() > 800);
        app.trigger("copy", app.find("tablePane"));
        QVERIFY(QApplication::clipboard()->mimeData()->html().contains("<table"));
        app.trigger("copyAsPicture", app.find("tablePane"));
        QVERIFY(QApplication::clipboard()->image().width() > 800 && !QApplication::clipboard()->mimeData()->hasHtml());

        app.press(Qt::Key_5, Qt::ControlModifier);
        app.type("sentence", "id+*id\n");
        QVERIFY(app.session().content().sentences.contains("id+*id"));
        app.click("last");
        QCOMPARE(app.caption(), "Token 3: found * but expected ( or id");
        QVERIFY(app.text("callStack").size() > 0);
        for (const auto &[action, file] : {std::pair{"exportSlides", "slides.pdf"}, {"exportReport", "report.pdf"}}) {
            answers_->chooseFile(user_->path(file));
            app.trigger(action);
            QVERIFY(user_->read(file).startsWith("%PDF"));
        }
        app.find<QComboBox>("recovery")->setCurrentIndex(1);
        app.settle();
        QVERIFY(app.text("errors").contains("Repair"));
    }

    void brokenTextKeepsTheLastGoodResults() {
        WindowDriver app({.page = PageId::Sets});
        app.type("editor", "语句 -> a 语句 | b");
        app.window.workbench().editor().insertPlainText("\n-> c");
        app.settle();
        QVERIFY(app.find("veil")->isVisible());
        QCOMPARE(app.cell("symbolSets", 0, 1), "{ a, b }");
        QVERIFY(app.cell("problems", 0).contains("2:1"));
        QCOMPARE(app.window.workbench().editor().extraSelections().size(), 1);
        QVERIFY(!app.session().textDocument().firstBlock().layout()->formats().isEmpty());
        app.press(Qt::Key_Z, Qt::ControlModifier);
        QVERIFY(!app.find("veil")->isVisible());
        app.type("editor", "");
        QVERIFY(app.find<TextLabel>("notice")->text().plain().startsWith("Type or paste"));
    }

    void aVerdictThatRestsOnPrecedenceSaysSo() {
        WindowDriver app;
        app.type("editor", "%left +\nE -> E + E | n");
        app.click("lalr1");
        QCOMPARE(app.find<QToolButton>("lalr1")->text(), "LALR(1)  ✓*");
        QVERIFY(app.text("why").contains("the grammar is not LALR(1)"));
        QString large = "%left +\nE -> E + E";
        for (int operand = 0; operand < 70; ++operand) large += " | n" + num(operand);
        app.session().edit({large});
        app.settle();
        QVERIFY(!app.session().result(Method::Lr1).table);
        QCOMPARE(app.find<QToolButton>("lr1")->text(), "LR(1)  ✓*");
    }

    void aGrammarWithoutSentencesGetsOne() {
        WindowDriver app;
        app.session().replace({"S -> a S b | c"});
        app.settle();
        QCOMPARE(app.find<QLineEdit>("sentence")->text(), "a a a c b b b");
        app.click("scrubber");
        QVERIFY(app.playback().step() == 5 || app.playback().step() == 6); // the middle of 12
    }

    void theReadAsLineChangesAGuess() {
        WindowDriver app({.page = PageId::Sets});
        app.type("editor", "S -> ab | c");
        QCOMPARE(app.cell("symbolSets", 0, 1), "{ a, c }");
        QMenu *menu = app.find<QToolButton>("readAs1")->menu();
        emit menu->aboutToShow();
        menu->actions().at(2)->trigger();
        app.settle();
        QCOMPARE(app.cell("symbolSets", 0, 1), "{ ab, c }");
    }

    void aRivalReadingIsOneClickAway() {
        WindowDriver app({.page = PageId::Sets});
        app.type("editor", "S -> a S | e");
        QCOMPARE(app.cell("symbolSets", 0, 1), "{ a, e }");
        app.click("rival0");
        QCOMPARE(app.session().content().options.epsilon, "e");
        QVERIFY(app.session().analysis()->sets().nullable(app.session().analysis()->grammar().start()));
        QVERIFY(!app.session().lastRead().reading.sickness);
        app.type("editor", "S -> A B");
        QVERIFY(app.find<QLabel>("sickness")->isVisible());
        QCOMPARE(app.find<QToolButton>("ll1")->property("verdict").toString(), "");
    }

    void whyFollowsTheSelectionAndItsLinks() {
        WindowDriver app({.page = PageId::Table});
        app.clickCell("table", 2, 0);
        QVERIFY(app.text("why").contains("ACTION[2, +]"));
        QCOMPARE(app.window.workbench().editor().extraSelections().front().cursor.selectedText(), "T");
        const Target cell = app.session().selection();
        const Lines lines = app.find<LinesView>("why")->lines();
        const auto link =
            std::ranges::find_if(lines, [&](const Line &line) { return !line.link.isNone() && line.link != cell; });
        app.clickCell("why", static_cast<int>(link - lines.begin()));
        QVERIFY(app.session().selection() == link->link);
        app.click("whyBack");
        QVERIFY(app.session().selection() == cell);
    }

    void aConflictIsShownAndEitherBranchCanBeTaken() {
        WindowDriver app;
        app.type("editor", "E -> E - E | n");
        app.press(Qt::Key_F4);
        QCOMPARE(app.cell("table", 4, 0), "s3\nr1");
        QCOMPARE(app.find<Pane>("conflictPane")->title(), "Ambiguous: one sentence, two trees");
        app.click("stepExample");
        QCOMPARE(app.window.workbench().parsePage().sentence(), "n - n - n");
        const ParsePage &page = app.window.workbench().parsePage();
        int fork = 0;
        while (!page.run()->fork(fork)) ++fork;
        for (const auto &[key, motion] : {std::pair{Qt::Key_2, Motion::Gather}, {Qt::Key_1, Motion::Pass}}) {
            app.playback().seek(fork);
            app.settle();
            app.press(key, Qt::AltModifier);
            QTRY_COMPARE(app.playback().step(), fork + 1);
            QCOMPARE(page.run()->at(fork).motion, motion);
        }
    }

    void theListOfSentencesIsCheckedAndStepped() {
        WindowDriver app;
        answers_->with([](QWidget *dialog) {
            dialog->findChild<QPlainTextEdit *>()->setPlainText("id\n\n(id id)");
            static_cast<QDialog *>(dialog)->accept();
        });
        app.click("editSentences");
        QCOMPARE(app.cell("sentences", 0, 1), "accepted");
        QVERIFY(app.cell("sentences", 1, 1).startsWith("Token 3: found id"));
        app.clickCell("sentences", 1);
        QCOMPARE(app.window.workbench().parsePage().sentence(), "(id id)");
        app.find("sentences")->setFocus();
        app.press(Qt::Key_Delete);
        QCOMPARE(app.session().content().sentences, QStringList{"id"});
    }

    void constructionsPlayToTheirResult() {
        WindowDriver app({.method = Method::Lalr1});
        for (const auto &[page, button] : {std::pair{PageId::Sets, "watchSets"},
                                           {PageId::Table, "watchTable"},
                                           {PageId::Automaton, "watchAutomaton"},
                                           {PageId::Automaton, "watchMerging"}}) {
            app.window.workbench().showPage(page);
            app.settle();
            app.click(button);
            QSet<QString> captions;
            for (int step = 0; step < app.playback().stepCount(); ++step) {
                app.playback().seek(step);
                captions << app.caption();
            }
            QVERIFY2(captions.size() > 5, button);
            app.click(button);
            QVERIFY(!app.window.workbench().playbackBar().isVisible());
        }
    }

    void aStubIsALinkAndAllEdgesAreRemembered() {
        {
            WindowDriver app({.method = Method::Slr1, .page = PageId::Automaton});
            auto *view = app.find<AutomatonView>("automaton");
            const Stub stub = view->drawing().stubs.front();
            view->ensureVisible(stub.rect);
            QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->mapFromScene(stub.rect.center()));
            QCOMPARE(app.session().selection(), Target::ofState(2));
            app.click("allEdges");
        }
        WindowDriver app({.method = Method::Slr1, .page = PageId::Automaton});
        const Drawing &drawing = app.find<AutomatonView>("automaton")->drawing();
        QVERIFY(drawing.stubs.isEmpty() && !drawing.edges.isEmpty());
    }

    void conventionsAreRememberedAndYieldToTheDocument() {
        const auto markerOf = [](WindowDriver &app, const QString &text) {
            app.session().replace({text});
            app.settle();
            const Grammar &grammar = app.session().analysis()->grammar();
            return qs(grammar.name(grammar.endMarker()));
        };
        {
            WindowDriver app;
            QCOMPARE(markerOf(app, "S -> a"), "$");
            app.window.switchLanguage("zh_CN");
            QCOMPARE(markerOf(app, "S -> a"), "#");
            app.window.switchLanguage("en");
            auto *menu = app.find<QMenu>("conventions");
            emit menu->aboutToShow();
            for (QAction *action : menu->actions())
                if (action->text().contains("Prefer #") || action->text().contains("Terminals First"))
                    action->trigger();
            app.settle();
            QCOMPARE(app.session().analysis()->stateOrder(), StateOrder::Terminals);
        }
        WindowDriver app;
        QCOMPARE(markerOf(app, "S -> a"), "#");
        QCOMPARE(app.session().content(), DocumentContent{"S -> a"});
        QCOMPARE(app.session().analysis()->stateOrder(), StateOrder::Terminals);
        for (const char *text : {"%end $\nS -> a", "S -> A $\nA -> a", "S -> a # S | b", "%epsilon #\nS -> a S | #"})
            QCOMPARE(markerOf(app, text), "$");
    }

    void aLargeAutomatonIsWalkedAndItsTableFiltered() {
        WindowDriver app({.page = PageId::Automaton});
        app.session().replace({wideGrammar(40)});
        app.settle();
        auto *view = app.find<AutomatonView>("automaton");
        QCOMPARE(view->drawing().boxes.size(), 9);
        const ui::Box box = view->drawing().boxes[1];
        view->ensureVisible(box.rect);
        QTest::mouseClick(view->viewport(), Qt::LeftButton, {},
                          view->mapFromScene(box.rect.topLeft() + QPointF(12, 8)));
        app.settle();
        QCOMPARE(view->shownStates().front(), box.id);
        app.type("stateSearch", "k30 S . e30");
        app.click("showPath");
        QCOMPARE(std::ranges::count(view->drawing().boxes, true, &ui::Box::lit), 3);

        app.press(Qt::Key_3, Qt::ControlModifier);
        app.type("tableFilter", "k7 0-2");
        QCOMPARE(app.text("table"), "s10\n\n");
        app.type("tableJump", "100 e17\n");
        QCOMPARE(app.session().selection().state(), 100);
        auto *table = app.find<SheetView>("table");
        QVERIFY(table->viewport()->rect().intersects(
            table->visualRect(table->model()->index(100, app.session().selection().as<CellRef>()->symbol))));
    }

    void theStateBudgetOffersLalr() {
        WindowDriver app({.method = Method::Lr1, .page = PageId::Table});
        app.session().setStateBudget(15);
        app.settle();
        QCOMPARE(app.find<QToolButton>("lr1")->text(), "LR(1)  ✓");
        QVERIFY(app.find<TextLabel>("notice")->text().plain().contains("15"));
        app.click("offer");
        QCOMPARE(app.cell("table", 1, 5), "acc");
    }

    void aClickerDrivesThePresentation() {
        WindowDriver app;
        app.press(Qt::Key_F5);
        QVERIFY(app.window.isFullScreen() && !app.window.menuBar()->isVisible() && !app.find("editor")->isVisible());
        app.press(Qt::Key_PageDown);
        app.press(Qt::Key_PageDown);
        app.press(Qt::Key_PageUp);
        QCOMPARE(app.playback().step(), 1);
        app.press(Qt::Key_B);
        QVERIFY(app.find("blank")->isVisible());
        app.press(Qt::Key_B);
        app.press(Qt::Key_H, Qt::ControlModifier);
        app.press(Qt::Key_3, Qt::ControlModifier);
        QCOMPARE(app.cell("table", 0, 2), "?");
        app.press(Qt::Key_PageDown);
        app.press(Qt::Key_Right);
        QCOMPARE(app.cell("table", 0, 2) + app.cell("table", 1, 0) + app.cell("table", 1, 5), "s4s6?");
        app.press(Qt::Key_Escape);
        QVERIFY(!app.window.isFullScreen() && app.find("editor")->isVisible());
    }

    void switchingLanguageKeepsTheWork() {
        WindowDriver app({.input = "id*id", .step = 2});
        app.window.switchLanguage("zh_CN");
        app.settle();
        QCOMPARE(app.playback().step(), 2);
        QVERIFY(app.caption().contains("归约"));
        QCOMPARE(app.window.menuBar()->actions().size(), 5);
    }

    void settingsOutliveTheWindow() {
        {
            WindowDriver app({.method = Method::Lr1, .page = PageId::Table});
            app.session().appearance().setTheme(*Theme::named("dark"));
            app.trigger("motion");
            app.find<Pane>("whyPane")->setWanted(false);
            app.window.close();
        }
        WindowDriver again;
        QCOMPARE(again.window.workbench().pageId(), PageId::Table);
        QCOMPARE(again.session().method(), Method::Lr1);
        QCOMPARE(again.session().appearance().theme().name, "dark");
        QVERIFY(!again.session().appearance().animates() && !again.find("whyPane")->isVisible());
    }

    void everyModelIsSoundAndEveryControlHasAName() {
        WindowDriver app;
        for (QAbstractItemView *view : app.window.findChildren<QAbstractItemView *>())
            if (qobject_cast<SheetView *>(view) || qobject_cast<LinesView *>(view))
                new QAbstractItemModelTester(view->model(), view);
        for (const char *grammar : {predictive, "S -> S S | a | ε"}) {
            app.session().replace({.text = grammar, .sentences = {"id", "a a"}});
            for (const char *method : {"ll1", "lalr1"})
                for (int page = 0; page < count(pageKeys()); ++page) {
                    app.window.workbench().showPage(static_cast<PageId>(page));
                    app.click(method);
                    for (const QWidget *widget : app.window.workbench().findChildren<QWidget *>()) {
                        const auto *button = qobject_cast<const QAbstractButton *>(widget);
                        if (widget->isVisible() && (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                            !widget->focusProxy() && !(button && !button->text().isEmpty()))
                            QVERIFY2(!widget->accessibleName().isEmpty(),
                                     qPrintable(widget->metaObject()->className() + (" " + widget->objectName())));
                    }
                }
        }
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"

#include "tests/widgets/page_driver.h"
#include "tests/widgets/screen_faults.h"
#include "ui/content/practice/saved_work.h"
#include "ui/document/file_io.h"
#include "ui/document/settings.h"
#include "ui/export/export.h"
#include "ui/widgets/parse/stack_view.h"
#include "ui/widgets/practice/stretch_picker.h"
#include "ui/widgets/views/drawing_view.h"
#include "ui/widgets/views/lines_view.h"
#include "ui/widgets/views/sheet_view.h"

#include <QCheckBox>
#include <QClipboard>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>

using namespace parsewalk;
using namespace parsewalk::ui;

namespace {

const QString pairs = "S -> a S b | eps\n";
const QString expression = "E -> E + T | T\nT -> T * F | F\nF -> ( E ) | i\n";
const QString list = "L -> L a | b\n";

struct Practising : test::PageDriver {
    explicit Practising(const QString &grammar, Method method = Method::Slr1)
        : PageDriver(PageId::Practice, grammar, method) {}

    QString feedback() {
        QStringList lines;
        for (const Line &line : find<LinesView>("feedbackWhy")->lines()) lines << line.text.plain();
        return lines.join('\n');
    }
    QString progress() { return find<QLabel>("exerciseProgress")->text(); }
    Cell cell(int row, int column) { return find<SheetView>("exerciseCells")->sheet()->cell(row, column); }
    void fill(int row, int column, const QString &text) {
        auto *cells = find<SheetView>("exerciseCells");
        QTest::mouseClick(cells->viewport(), Qt::LeftButton, {},
                          cells->visualRect(cells->sheetModel().indexAt(row, column)).center());
        write(text + "\n");
    }
    void pick(const char *combo, const QString &text) { find<QComboBox>(combo)->setCurrentText(text); }
    StackView *stack() { return find("practiceStack")->findChild<StackView *>(); }
    const Drawing &drawing() { return find<DrawingView>("builtAutomaton")->drawing(); }
    void drag(int from, int to) {
        auto *picker = find<StretchPicker>("stretchPicker");
        QTest::mousePress(picker, Qt::LeftButton, {}, picker->cellRect(from).center());
        QTest::mouseRelease(picker, Qt::LeftButton, {}, picker->cellRect(to).center());
        settle();
    }
    QString faults() { return test::faultsOf(window, 12).join(", "); }
    bool hasFinished(int wrongAnswers) {
        return feedback().contains(QString("Finished.\nWrong answers: %1.").arg(wrongAnswers)) &&
               !session().hidesAnswers();
    }
};

} // namespace

class PracticePageTest : public QObject {
    Q_OBJECT
    std::optional<test::FreshUser> user_;

private slots:
    void init() { user_.emplace(); }
    void cleanup() { user_.reset(); }

    void fillsInTheSetsByKeyboard() {
        Practising app(pairs);
        app.click("startSets");
        QVERIFY(app.session().hidesAnswers());
        app.write("yes\n{a, eps}\nb\n");
        QCOMPARE(app.cell(0, 3).fill, Fill::Wrong);
        QVERIFY(app.feedback().contains("Mind the end marker"));
        QVERIFY(!app.feedback().contains("start symbol, so"));
        app.click("moreHelp");
        QVERIFY(app.feedback().contains("start symbol, so"));
        QVERIFY(!app.feedback().contains("{ b, $ }"));
        app.click("moreHelp");
        QVERIFY(app.feedback().contains("{ b, $ }"));
        app.write("b #\na\nb $\n");
        QVERIFY(app.hasFinished(1));
    }

    void reachesEveryControlByTab() {
        Practising app(list);
        const auto reached = [&app] {
            QStringList names;
            for (int presses = 0; presses < 60; ++presses) {
                QTest::keyClick(app.window.focusWidget(), Qt::Key_Tab);
                names << app.window.focusWidget()->objectName();
            }
            return names;
        };
        const QStringList onStart = reached();
        for (const char *name :
             {"startSets", "startTransform", "exerciseSentence", "derivedForm", "openTask", "freshGrammar"})
            QVERIFY2(onStart.contains(name), name);
        QVERIFY(!onStart.contains("gradeFiles"));
        app.find("forStudents")->setFocus();
        app.press(Qt::Key_Right);
        QVERIFY(reached().contains("gradeFiles"));
        app.click("forStudents");
        app.click("startAutomaton");
        const QStringList onBoard = reached();
        for (const char *name : {"answer", "choice", "noMoreItems", "moreHelp", "closeExercise"})
            QVERIFY2(onBoard.contains(name), name);
    }

    void fillsInAnLlTable() {
        Practising app(pairs, Method::Ll1);
        app.click("startTable");
        app.write("S->aSb\n2\n");
        app.click("handIn");
        QCOMPARE(app.cell(0, 3).fill, Fill::Wrong);
        app.write("S -> eps\n");
        QVERIFY(app.hasFinished(1));
    }

    void fillsInAnLrTable() {
        Practising app("S -> a\n");
        app.click("startTable");
        app.fill(2, 1, "r1");
        QCOMPARE(app.cell(2, 1).fill, Fill::Wrong);
        QCOMPARE(app.find<LinesView>("exerciseState")->lines().back().text.plain(), "(1)  S → a ·");
        app.press(Qt::Key_Delete);
        app.fill(0, 1, "S2");
        app.fill(0, 3, "1");
        app.fill(1, 2, "acc");
        app.fill(2, 2, "r1");
        QVERIFY(app.hasFinished(1));
    }

    void takesPastedRowsInAnyNumbering() {
        Practising app("S -> a\n");
        app.click("startTable");
        QApplication::clipboard()->setText("5\ts6\t\t7\n6\t\tr1\n7\t\tacc\n");
        app.press(Qt::Key_V, Qt::ControlModifier);
        QCOMPARE(app.cell(1, 0).text.plain(), "6");
        QVERIFY(app.hasFinished(0));
    }

    void leadsFromPastedHomeworkToTheReason() {
        test::PageDriver app(PageId::Table, "S -> a S | b\n");
        QApplication::clipboard()->setText(
            "state\tb\ta\t#\tS\n10\ts11\ts14\t\t13\n11\tr2\t\tr2\n12\t\t\tr1\n13\t\t\tacc\n14\ts11\ts14\t\t12\n");
        app.click("checkMyAnswer");
        app.click("pasteAnswer");
        QVERIFY(app.find<TextLabel>("markedScore")->text().plain().contains("9 of 10"));
        const SheetPtr marked = app.find<SheetView>("markedTable")->sheet();
        QCOMPARE(marked->cell(1, 0).text.plain(), "11");
        QCOMPARE(marked->cell(1, 1).fill, Fill::Wrong);
        QCOMPARE(marked->cell(0, 1).fill, Fill::None);
        app.clickCell("markedTable", 1, 0);
        const QString reason = app.text("markedWhy");
        QVERIFY2(reason.contains("ACTION[11, b]") && reason.contains("I₁₁") && reason.contains("FOLLOW(S)"),
                 qPrintable(reason));
        app.session().setMethod(Method::Lr0);
        app.settle();
        QVERIFY(app.find<TextLabel>("markedScore")->text().plain().contains("10 of 13"));
    }

    void buildsTheAutomaton() {
        Practising app("S -> a S | b\n");
        app.click("startAutomaton");
        QCOMPARE(app.drawing().boxes.size(), 1);
        app.choose("choice", "S → a · S");
        QVERIFY(app.feedback().contains("dot is at the start"));
        QCOMPARE(app.drawing().boxes[0].lines.size(), 1);
        app.choose("choice", "S → · a S");
        app.write("S->.b\n");
        QCOMPARE(app.drawing().boxes[0].lines.size(), 3);
        app.click("noMoreItems");
        app.write("S'->S.\n\n");
        app.choose("choice", "new");
        QCOMPARE(app.drawing().boxes.size(), 2);
        QCOMPARE(app.drawing().edges.size(), 1);
        app.write("\nS->a.S\n\nnew\nS->.aS\nS->.b\n\nS->b.\n\nnew\n\nS->aS.\n\nnew\n\nS->a.S\n\nnew\n");
        QVERIFY(app.feedback().contains("Look again"));
        app.choose("choice", "I₂");
        app.write("S->b.\n\n3\n");
        QVERIFY(app.hasFinished(2));
        QCOMPARE(app.drawing().boxes.size(), 5);
        QCOMPARE(app.drawing().edges.size(), 6);
    }

    void asksForTheLookaheadsOfAClickedItem() {
        Practising app("S -> a\n", Method::Lr1);
        app.click("startAutomaton");
        app.choose("choice", "S → · a");
        app.write("$\n");
        QCOMPARE(app.drawing().boxes[0].lines.back().text.plain(), "S → · a, $");
    }

    void isTheParser() {
        Practising app(list);
        app.pick("exerciseSentence", "b a");
        app.click("startParse");
        app.choose("choice", "shift");
        QVERIFY(app.stack()->accessibleDescription().endsWith("$ b"));
        app.write("r1\n");
        QVERIFY(app.feedback().contains("not the production"));
        app.write("r2\n");
        QVERIFY(app.stack()->accessibleDescription().endsWith("$ L"));
        app.write("shift\n");
        app.choose("choice", "reduce L → L a");
        app.write("acc\n");
        QVERIFY(app.hasFinished(1));
    }

    void transformsByHand() {
        Practising app(list);
        app.click("startTransform");
        app.press(Qt::Key_A, Qt::ControlModifier);
        app.write("L -> b R\nR -> a R | a");
        app.press(Qt::Key_Return, Qt::ControlModifier);
        QVERIFY(app.feedback().contains("does not derive b,"));
        app.write(" | eps");
        app.click("check");
        QVERIFY(app.hasFinished(1));
        QVERIFY(app.feedback().contains("up to length 11"));
    }

    void derivesAFormAcrossARestart() {
        {
            Practising app(expression);
            QCOMPARE(app.faults(), "");
            app.pick("derivedForm", "(T*F+i)");
            app.pick("derivationOrder", "rightmost");
            app.click("startDerive");
            app.choose("choice", "E → T");
            app.write("T->F\n(E)\n1\n");
            app.choose("choice", "E → T");
            QVERIFY(app.feedback().contains("in order, from the right"));
        }
        Practising app(list);
        QCOMPARE(app.progress(), "Done: 4 of 8");
        QCOMPARE(app.find<DrawingView>("exerciseTree")->drawing().boxes.size(), 9);
        app.find("answer")->setFocus();
        app.write("T->F\nF->i\nE->T\nT->F\n");
        app.click("moreHelp");
        QVERIFY(app.feedback().contains("Here T has to become T * F."));
        QCOMPARE(app.faults(), "");
        app.write("T*F\n");
        QVERIFY(app.hasFinished(2));
        QVERIFY(app.text("exerciseDerivation").endsWith("⇒ ( T * F + i )"));
    }

    void picksAndTypesPhrases() {
        Practising app(expression);
        QVERIFY(app.find<QComboBox>("phrasedForm")->currentText().contains(QRegularExpression("[ETF]")));
        app.pick("phrasedForm", "i +");
        app.click("startPhrases");
        QVERIFY(app.find<TextLabel>("practiceMessage")->text().plain().contains("ends too soon"));
        app.pick("phrasedForm", "(T*F+i)*i");
        app.click("startPhrases");
        app.drag(3, 1);
        app.drag(5, 5);
        app.drag(4, 5);
        QVERIFY(app.feedback().contains("+ i₁ is no phrase."));
        app.write("T*F+i, (T*F+i), i2\n");
        app.drag(0, 8);
        app.click("noMorePhrases");
        app.write("T*F,i,i\n\nT*F\ni1,i2,T*F\n");
        QCOMPARE(app.faults(), "");
        app.write("\n");
        app.drag(1, 3);
        QVERIFY(app.hasFinished(1));
    }

    void practisesOperatorPrecedence() {
        Practising app(expression);
        app.session().setTechnique(Technique::operatorPrecedence());
        app.click("startSets");
        app.write("( i\n");
        app.click("moreHelp");
        QVERIFY(app.feedback().contains("+ ∈ FIRSTVT(E)"));
        QCOMPARE(app.faults(), "");
        app.write("+*(i\n+*)i\n*(i\n*)i\n(i\n)i\n");
        QVERIFY(app.hasFinished(1));
        app.click("closeExercise");

        app.click("startTable");
        app.write(">\n>\n");
        app.click("moreHelp");
        QVERIFY(app.feedback().contains("+ ⋖ *"));
        QCOMPARE(app.faults(), "");
        QApplication::clipboard()->setText("\t+\t*\ti\t(\t)\n+\t>\t<\t<\t<\t>\n*\t>\t>\t<\t<\t>\ni\t>\t>\t\t\t>\n"
                                           "(\t<\t<\t<\t<\t=\n)\t>\t>\t\t\t>\n");
        app.click("pasteRows");
        QVERIFY(app.hasFinished(0));
        app.click("closeExercise");

        app.pick("exerciseSentence", "i+i");
        app.click("startParse");
        app.write("shift\nreduce\nshift\nshift\nreduce\n");
        QCOMPARE(app.faults(), "");
        app.write("E->E+T\nacc\n");
        QVERIFY(app.hasFinished(0));
        app.click("closeExercise");
        app.click("freshGrammar");
        QVERIFY(app.session().content().text != expression && app.session().operators().table);
    }

    void checksOperatorHomework() {
        for (const auto &[page, homework, score] :
             {std::tuple{PageId::Sets, "FIRSTVT(E)={+,*,(,i}\nFIRSTVT(T)={(,i}\nFIRSTVT(F)={(,i}", "2 of 3"},
              {PageId::Table, ",+,*,(,),i\n+,>,<,<,>,>", "4 of 21"}}) {
            test::PageDriver app(page, expression);
            app.session().setTechnique(Technique::operatorPrecedence());
            app.settle();
            QApplication::clipboard()->setText(homework);
            app.click("checkMyAnswer");
            app.click("pasteAnswer");
            QVERIFY2(app.find<TextLabel>("markedScore")->text().plain().contains(score), score);
            QVERIFY(app.text("markedWhy").contains("VT("));
        }
    }

    void handsOutALanguageTask() {
        const QString path = user_->path("homework.pwtask");
        {
            Practising teacher("Hidden -> a Hidden b | c\n");
            FileWriter write;
            disconnect(&teacher.session(), &Session::fileRequested, nullptr, nullptr);
            connect(&teacher.session(), &Session::fileRequested, this,
                    [&write](const QString &, const QStringList &, const FileWriter &asked) { write = asked; });
            teacher.click("forTeachers");
            QCOMPARE(teacher.faults(), "");
            teacher.click("makeTask");
            QVERIFY(!teacher.find("saveTask")->isEnabled());
            teacher.type("taskDescription", "A c between n a's and n b's.");
            teacher.click("saveTask");
            QVERIFY(write(path, {}) && !write(user_->path("homework.txt"), {}));
        }
        {
            Practising student("");
            student.click("openTask");
            auto *dialog = student.window.findChild<QFileDialog *>();
            emit dialog->fileSelected(path);
            dialog->close();
            student.settle();
            student.press(Qt::Key_End);
            student.write("S -> aSb | ab");
            student.click("check");
            QVERIFY(student.feedback().contains("c is in the language"));
            student.click("moreHelp");
            QVERIFY(!student.find("moreHelp")->isEnabled());
            QVERIFY(student.window.findChildren<QWidget *>("exerciseRules").isEmpty());
            QCOMPARE(student.faults(), "");
        }
        Practising student("");
        QVERIFY(student.text("taskSentences").startsWith("A c between"));
        student.type("rewriting", "S -> aSb | c");
        student.click("check");
        QVERIFY(student.hasFinished(1));
        QVERIFY(student.feedback().contains("Longer ones were not compared."));
        student.click("closeExercise");
        student.pick("exerciseTask", "Palindromes");
        student.click("startLanguage");
        for (int level = 0; level < 3; ++level) student.click("moreHelp");
        QVERIFY(student.feedback().contains("S -> a S a"));
    }

    void opensATaskAsAFile() {
        const QString path = user_->path("homework.pwtask");
        QVERIFY(saveTask({{"One a"}, "S -> a"}, path));
        test::WindowDriver app({.path = path});
        QCOMPARE(app.window.workbench().pageId(), PageId::Practice);
        QVERIFY(app.text("taskSentences").startsWith("One a"));
        QVERIFY(!app.session().content().text.contains("S -> a"));
    }

    void keepsItsGrammarAndItsProgressOverARestart() {
        {
            Practising app(pairs);
            app.click("startSets");
            app.write("yes\n");
            app.fill(0, 2, "a");
        }
        {
            Practising app(list);
            QVERIFY(app.session().hidesAnswers());
            QCOMPARE(app.progress(), "Done: 1 of 5");
            QCOMPARE(app.cell(0, 2).fill, Fill::Wrong);
            app.fill(0, 2, "a eps");
            app.click("closeExercise");
            QVERIFY(!app.session().hidesAnswers());
        }
        Practising app(list);
        QVERIFY(!app.session().hidesAnswers());
        app.click("resumeExercise");
        QCOMPARE(app.progress(), "Done: 2 of 5");
        app.session().edit({});
        app.settle();
        app.fill(0, 3, "b $");
        QCOMPARE(app.progress(), "Done: 3 of 5");
    }

    void keepsTheConventionsThatItBeganWith() {
        Settings::stateOrder.set("terminals");
        Settings::endMarker.set("#");
        {
            Practising app(list);
            app.click("startTable");
            app.fill(0, 2, "s1");
        }
        Settings::stateOrder.forget();
        Settings::endMarker.forget();
        Practising app(list);
        QCOMPARE(app.cell(0, 2).fill, Fill::Right);
        QCOMPARE(app.find<SheetView>("exerciseCells")->sheet()->column(3).title.plain(), "#");
    }

    void keepsAnUncheckedDraft() {
        {
            Practising app(list);
            app.click("startTransform");
            app.press(Qt::Key_A, Qt::ControlModifier);
            app.write("L -> b");
        }
        Practising app(pairs);
        QCOMPARE(app.find<QPlainTextEdit>("rewriting")->toPlainText(), "L -> b");
    }

    void opensAnExerciseSavedBeforeThereWereMoreKinds() {
        QVERIFY(QDir().mkpath(WindowFile::dataFolder()));
        QVERIFY(writeAtomically(WindowFile::dataFolder() + "/practice.json", R"({"version": 2, "stateOrder": "book",
            "endMarker": "#", "document": "L -> L a | b\n", "draft": "", "open": true, "exercise": {"version": 1,
            "kind": "parse", "method": "slr1", "sentence": "b a", "goal": "left-recursion", "grammar": "L -> L a | b\n",
            "moves": [{"slot": 0, "answer": "shift"}, {"slot": 0, "answer": "r2"}]}})"));
        Practising app(pairs);
        QCOMPARE(app.progress(), "Done: 2 of 5");
    }

    void saysWhySavedWorkIsRefused() {
        for (const auto &[bytes, reason] : {std::pair{"{\"version\": 99}", "newer version"}, {"{\"vers", "damaged"}}) {
            QVERIFY(QDir().mkpath(WindowFile::dataFolder()));
            QVERIFY(writeAtomically(WindowFile::dataFolder() + "/practice.json", bytes).has_value());
            Practising app(list);
            QVERIFY(app.find<TextLabel>("practiceMessage")->text().plain().contains(reason));
            QVERIFY(!app.session().hidesAnswers());
        }
    }

    void makesUpAGrammarThatCanBeUndone() {
        Practising app(list);
        app.pick("wantedClass", "LALR(1)");
        app.pick("unwantedClass", "but not SLR(1)");
        app.click("freshGrammar");
        QCOMPARE(app.session().result(Method::Lalr1).conflicts, 0);
        QVERIFY(app.session().result(Method::Slr1).conflicts > 0);
        app.session().textDocument().undo();
        QCOMPARE(app.session().content().text, list);
    }

    void theMadeUpClassFollowsTheMethodUntilItIsSetApart() {
        Practising app(list);
        const auto classUnder = [&app](Technique technique) {
            app.session().setTechnique(technique);
            return app.find<QComboBox>("wantedClass")->currentText();
        };
        QCOMPARE(classUnder(Technique::operatorPrecedence()), "Operator precedence");
        QCOMPARE(classUnder(Method::Lr1), "LR(1)");
        app.pick("unwantedClass", "but not LALR(1)");
        QCOMPARE(classUnder(Method::Lalr1), "LR(1)");
    }

    void refusesAWorksheetBeforeAskingForAFile() {
        Practising app(expression);
        app.click("forTeachers");
        app.find<QCheckBox>("ask-phrases")->click();
        QCOMPARE(app.faults(), "");
        app.pick("worksheetForm", "i +");
        app.click("worksheet");
        QVERIFY(app.find<TextLabel>("practiceMessage")->text().plain().contains("ends too soon"));
    }

    void marksItsOwnWorksheetAndKey() {
        Practising app(pairs);
        FileWriter write;
        disconnect(&app.session(), &Session::fileRequested, nullptr, nullptr);
        connect(&app.session(), &Session::fileRequested, this,
                [&write](const QString &, const QStringList &, const FileWriter &asked) { write = asked; });
        app.click("forTeachers");
        app.session().setTechnique(Method::Ll1);
        for (QCheckBox *box : app.window.findChildren<QCheckBox *>("ask-sets")) box->setChecked(false);
        app.click("worksheet");
        QVERIFY(write(user_->path("blank.pdf"), {}) && write(user_->path("blank.csv"), {}));
        app.click("answerKey");
        QVERIFY(write(user_->path("key.csv"), {}));
        app.click("variants");
        QVERIFY(write(user_->path("quiz.docx"), {}) && QFile::exists(user_->path("quiz-4-key.docx")));

        app.pick("markedSubject", "LL(1) table");
        app.click("gradeFiles");
        emit app.window.findChild<QFileDialog *>()->filesSelected({user_->path("key.csv"), user_->path("blank.csv")});
        app.settle();
        const SheetPtr scores = app.find<SheetView>("scoresSheet")->sheet();
        QCOMPARE(scores->cell(0, 1).text.plain(), "3");
        QCOMPARE(scores->cell(1, 1).text.plain(), "0");
        QCOMPARE(app.text("markedMistakes"), "");
        app.clickCell("scoresSheet", 1);
        QCOMPARE(app.find<SheetView>("markedTable")->sheet()->cell(0, 1).fill, Fill::Wrong);
        QVERIFY(!app.find("commonMistakes")->isVisible());
        QCOMPARE(app.find<SheetView>("commonMistakes")->sheet()->rowCount(), 3);
    }
};

QTEST_MAIN(PracticePageTest)
#include "practice_page_test.moc"

#include "tests/widgets/driver.h"
#include "tests/widgets/screen_faults.h"
#include "tests/widgets/small_c.h"
#include "ui/content/runs/folded_drawing.h"
#include "ui/widgets/parse/parse_page.h"
#include "ui/widgets/parse/stack_view.h"
#include "ui/widgets/program/folding_tree_view.h"
#include "ui/widgets/program/program_editor.h"
#include "ui/widgets/program/program_shelf.h"
#include "ui/widgets/views/pane.h"

#include <QClipboard>
#include <QMenu>
#include <QScrollBar>
#include <QTabBar>
#include <QTextBlock>
#include <QToolButton>

#include <random>

using namespace parsewalk;
using namespace parsewalk::ui;
using namespace parsewalk::test;

namespace {

const QString assignments = "S -> S ; A | A\nA -> id := E\nE -> E + T | T\nT -> id | num | ( E )\n";
const QString predictive = "S -> A R\nR -> ; A R | ε\nA -> id := E\nE -> T X\nX -> + T X | ε\nT -> id | num | ( E )\n";

/// The window on a document with programs.
class ProgramPage : public WindowDriver {
public:
    ProgramPage(const QString &grammar, const QList<NamedText> &programs, Technique technique = Method::Lalr1)
        : WindowDriver({.page = PageId::Parse}) {
        session().appearance().setAnimates(false);
        session().setTechnique(technique);
        window.file().begin({.text = grammar, .programs = programs});
        window.activateWindow();
        settle();
    }

    ParsePage &page() { return window.workbench().parsePage(); }
    ProgramEditor &editor() { return *find<ProgramEditor>("programEditor"); }
    FoldingTreeView &tree() { return *find<FoldingTreeView>("programTree"); }
    QString problems() { return text("programProblems"); }

    /// On the right half of the last character of the first such text, where the cursor lands after it.
    void clickText(const QString &text) {
        QTextCursor cursor(editor().document());
        cursor.setPosition(static_cast<int>(editor().toPlainText().indexOf(text) + text.size()));
        editor().setTextCursor(cursor);
        settle();
        QTest::mouseClick(editor().viewport(), Qt::LeftButton, {}, editor().cursorRect(cursor).center() - QPoint(2, 0));
        settle();
    }

    const Box &box(NodeId node) { return tree().drawing().boxes[tree().drawing().find(node)]; }
    void clickNode(NodeId node) {
        tree().ensureVisible(box(node).rect);
        QTest::mouseClick(tree().viewport(), Qt::LeftButton, {}, tree().mapFromScene(box(node).rect.center()));
        settle();
    }
    bool isInSight(NodeId node) {
        return tree().drawing().find(node) != none &&
               tree().viewport()->rect().contains(tree().mapFromScene(box(node).rect).boundingRect());
    }
    QString selectedTitle() { return box(tree().selected()).title.plain(); }

    /// The texts that have this background.
    QStringList marked(const QColor &colour) {
        QStringList texts;
        for (const QTextEdit::ExtraSelection &mark : editor().extraSelections())
            if (mark.format.background().color() == colour) texts << mark.cursor.selectedText();
        return texts;
    }

    void chooseFrom(const QString &button, const QString &action) {
        QMenu *menu = find<QToolButton>(button)->menu();
        emit menu->aboutToShow();
        trigger(action, menu);
    }

    void paste(const QString &field, const QString &text) {
        QApplication::clipboard()->setText(text);
        find(field)->setFocus();
        press(Qt::Key_V, Qt::ControlModifier);
    }
};

RunPtr runOn(const QString &grammar, const QString &program, Method method, Recovery recovery) {
    const Reading reading = readGrammar(grammar.toStdString());
    const Analysis analysis(reading.grammar);
    return runParser(analysis.table(method), Lexer({grammar}, reading).scan(program), {recovery});
}

QString overlapIn(const Drawing &drawing) {
    for (int one = 0; one < count(drawing.boxes); ++one) {
        const Box &box = drawing.boxes[one];
        if (!QRectF({0, 0}, drawing.size).contains(box.rect)) return box.title.plain() + " is outside";
        for (const Box &other : drawing.boxes.first(one))
            if (box.rect.intersects(other.rect)) return box.title.plain() + " covers " + other.title.plain();
    }
    return {};
}

} // namespace

class ProgramPageTest : public QObject {
    Q_OBJECT
    FreshUser user_;
    const Theme &theme_ = Theme::light();

private slots:
    void everyNodeKnowsItsTextWhateverTheRecovery() {
        const QStringList words{"a", "x1", "42", ":=", ":=", "+", ";", "(", ")", "?"};
        std::mt19937 random(16);
        for (int round = 0; round < 300; ++round) {
            QStringList text = QString("a := ( x1 + 42 ) + b ; c := 7 ; d := ( ( e ) )").split(' ');
            for (int edits = round % 4; edits > 0; --edits)
                text[random() % text.size()] = words[random() % words.size()];
            const bool topDown = round % 3 == 0;
            const RunPtr run = runOn(topDown ? predictive : assignments, text.join(' '),
                                     topDown ? Method::Ll1 : Method::Lalr1, static_cast<Recovery>(random() % 4));
            const ProgramTreePtr tree = run->programTree();
            const ParseTree &shape = tree->shape();
            for (const NodeId node : shape.preorder(tree->root())) {
                const TokenRange tokens = tree->tokensOf(node);
                if (shape[node].parent != none) QVERIFY(tree->tokensOf(shape[node].parent).holds(tokens));
                if (shape[node].nextSibling != none)
                    QVERIFY(tokens.end <= tree->tokensOf(shape[node].nextSibling).first);
                if (!tree->isToken(node) || shape[node].mend != Mend::None || tokens.isEmpty()) continue;
                QCOMPARE(tokens.end, tokens.first + 1);
                QCOMPARE(run->token(tokens.first).plain(), tree->nameOf(node).plain());
                QCOMPARE(tree->nodeOver(tokens), node);
            }
            if (run->accepted()) QCOMPARE(tree->excerptOf(tree->root(), 200), text.join(' '));
            Folding folding(tree);
            const int step = static_cast<int>(random() % run->stepCount());
            folding.follow(tree->nodeAt(step), {4, 5});
            const Drawing drawing = foldedDrawing(folding);
            QVERIFY(drawing.find(tree->nodeAt(step)) != none);
            QCOMPARE(overlapIn(drawing), "");
        }
    }

    void aDeepOrWideTreeDrawsOnlyItsNeighbourhood() {
        const QString opened = "a := " + QString(20'000, '(') + "b";
        for (const QString &text : {opened, opened + QString(20'000, ')')}) {
            const ProgramTreePtr tree = runOn(assignments, text, Method::Lalr1, Recovery::None)->programTree();
            Folding folding(tree);
            const NodeId middle = tree->nodeOver({10'000, 10'001});
            folding.reveal(middle, {6, 8});
            const Drawing drawing = foldedDrawing(folding);
            QVERIFY(drawing.find(middle) != none && drawing.boxes.size() < 400);
        }
    }

    void aSentencePageStaysAsItWas() {
        ProgramPage app(assignments, {});
        app.type("sentence", "id := id + nu");
        QVERIFY(!app.window.findChild<ProgramEditor *>() && !app.find("takeAsProgram")->isVisible());
        app.paste("sentence", "m\nid := idd\nid := ? num\n");
        QVERIFY(!app.page().showsProgram());
        QCOMPARE(app.session().content().sentences.size(), 3);
        const DocumentContent before = app.session().content();
        app.click("otherSide");
        QVERIFY(app.editor().hasFocus());
        QVERIFY(app.session().content() == before);
        app.click("otherSide");
        QVERIFY(app.find("sentence")->isVisible() && !app.editor().isVisible());
    }

    void anExamsSentenceIsNoProgram() {
        ProgramPage app("E -> E + i | i", {}, Technique::operatorPrecedence());
        app.type("sentence", "#i1+i2#");
        QVERIFY(app.page().run()->accepted() && !app.find("takeAsProgram")->isVisible());
        app.click("keepSentence");
        QCOMPARE(app.cell("sentences", 0, 1), "accepted");
    }

    void programTextInTheSentenceFieldLeadsToThePane() {
        ProgramPage app(assignments, {});
        app.type("sentence", "total := x1 + 42");
        app.click("takeAsProgram");
        QCOMPARE(app.editor().toPlainText(), "total := x1 + 42");
        QVERIFY(app.problems().contains("Accepted. Tokens: 5"));
        QCOMPARE(app.find("tokenSource")->accessibleName(), "Usual patterns assumed for id, num");
        app.click("otherSide");
        const QString pasted = "width := 80;\n\theight := (width + 2)\n";
        app.paste("sentence", pasted);
        QVERIFY(app.editor().hasFocus() && app.page().run()->accepted());
        QCOMPARE(app.session().content().programs.back().text, pasted);
        QVERIFY(app.session().content().sentences.isEmpty());
    }

    void theUsualPatternsCanBeWrittenIntoTheGrammar() {
        for (const QString &grammar :
             {assignments, QString("%token id num\n%%\ns: id \":=\" num;\n%%\nint main() {}\n")}) {
            ProgramPage app(grammar, {{"a", "x1 := 42"}});
            app.chooseFrom("tokenSource", "writePatterns");
            QCOMPARE(app.session().lastRead().reading.patterns.size(), 2U);
            QCOMPARE(app.find("tokenSource")->accessibleName(), "Tokens by the grammar's patterns");
            QVERIFY(app.page().run()->accepted());
            app.session().textDocument().undo();
            QCOMPARE(app.session().content().text, grammar);
        }
    }

    void aProgramIsOpenedEditedUndoneAndSaved() {
        ProgramPage app(assignments + "%skip /#.*/\n", {});
        Answers answers;
        const QByteArray gbk = "# \xbc\xc6\xcb\xe3\xd7\xdc\xba\xcd\xb5\xc4\xb3\xcc\xd0\xf2\r\na := 1\r\n";
        app.page().openProgram(user_.write("sum.txt", gbk));
        app.settle();
        const NamedText opened{"sum.txt", "# 计算总和的程序\na := 1\n"};
        QVERIFY(app.session().content().programs == QList{opened});
        QVERIFY(app.window.isWindowModified() && app.page().run()->accepted());
        QVERIFY(app.window.file().save(user_.path("sum.pwg")));
        app.press(Qt::Key_End, Qt::ControlModifier);
        app.press(Qt::Key_Plus);
        QVERIFY(app.window.isWindowModified() && !app.page().run()->accepted());
        app.trigger("undo");
        QVERIFY(!app.window.isWindowModified() && app.page().run()->accepted());

        app.page().openProgram(user_.write("sum.txt", "b := 2"));
        QCOMPARE(app.session().content().programs.size(), 1);
        app.editor().undo();
        QVERIFY(app.session().content().programs == QList{opened});
        answers.press("OK");
        app.page().openProgram(user_.write("huge.txt", QByteArray(mostProgramCharacters, 'x')));
        QVERIFY(answers.seen().contains("1,000,000 characters") && !app.window.isWindowModified());
        answers.press("Remove");
        app.chooseFrom("programMenu", "removeProgram");
        QVERIFY(app.session().content().programs.isEmpty());

        QVERIFY(app.window.file().open(user_.path("sum.pwg")));
        app.settle();
        QVERIFY(app.editor().isVisible());
        QCOMPARE(app.editor().toPlainText(), opened.text);
    }

    void allErrorsAreListedAndUnderlined() {
        ProgramPage app(assignments + "%skip /#.*/\n",
                        {{"good", "a := 1"}, {"bad", "# 😀\na := 1 + + 2;\nb := 3 x1;\nc := 4 ? ;\nd := 5"}});
        QVERIFY(app.page().run()->accepted());
        app.find<QTabBar>("programs")->setCurrentIndex(1);
        app.settle();
        QVERIFY2(app.problems().startsWith("Errors: 3\n✖ Line 2, column 10:"), qPrintable(app.problems()));
        QVERIFY(app.problems().contains("Line 3, column 8: Found id “x1”") &&
                app.problems().contains("Line 4, column 8"));
        QCOMPARE(app.marked(theme_.conflictFill), QStringList({"+", "x1", "?"}));
        app.clickCell("programProblems", 2);
        QCOMPARE(app.editor().textCursor().blockNumber(), 2);
        QCOMPARE(app.editor().textCursor().positionInBlock(), 7);
        QVERIFY(app.editor().hasFocus() && app.caption().contains("x1"));
        app.press(Qt::Key_Plus);
        QVERIFY(app.problems().startsWith("Errors: 2"));
    }

    void textAndTreeSelectEachOther_data() {
        QTest::addColumn<QString>("grammar");
        QTest::addColumn<QString>("method");
        QTest::newRow("LR") << assignments << "lalr1";
        QTest::newRow("LL") << predictive << "ll1";
        QTest::newRow("operators") << assignments << "operator";
    }
    void textAndTreeSelectEachOther() {
        QFETCH(QString, grammar);
        QFETCH(QString, method);
        ProgramPage app(grammar, {{"p", "total := (x1+42);\nb := 7"}}, *Technique::fromKey(method));
        app.clickText("x1");
        QCOMPARE(app.selectedTitle(), "id\nx1");
        app.clickText("x1+");
        QCOMPARE(app.selectedTitle(), "+");
        app.tree().setFocus();
        while (app.marked(theme_.selected) != QStringList{"(x1+42)"} &&
               app.tree().selected() != app.tree().tree()->root())
            app.press(Qt::Key_Up);
        QCOMPARE(app.selectedTitle(), "T");
        QVERIFY(app.session().selection().is<RuleRef>());
        app.press(Qt::Key_Return);
        QCOMPARE(app.selectedTitle(), "T\n(x1+42)");
        app.clickNode(app.tree().selected());
        QCOMPARE(app.selectedTitle(), "T");
        app.press(Qt::Key_Down);
        app.press(Qt::Key_Right);
        QCOMPARE(app.marked(theme_.selected), QStringList{"x1+42"});
        QVERIFY(app.tree().narrations()[app.tree().currentNarration()].description.startsWith("line 1; children:"));
    }

    void theSyntaxTreeAndTheTokensAreLinkedAndExported() {
        ProgramPage app(assignments, {{"p", "total := (x1 + 42)"}});
        auto *pane = app.find<Pane>("programTreesPane");
        const auto exported = [&] { return pane->exhibit()({})->parts.front(); };
        const auto holds = [](const Part &part, const QString &title) {
            return std::ranges::any_of(std::get<Drawing>(part).boxes,
                                       [&](const Box &box) { return box.title.plain() == title; });
        };
        QVERIFY(holds(exported(), "num 42") && holds(exported(), "T"));
        pane->showTab(1);
        QVERIFY(holds(exported(), "num 42") && !holds(exported(), "T"));
        app.clickText("+");
        auto *folded = app.find<FoldingTreeView>("programSyntaxTree");
        QCOMPARE(folded->tree()->nameOf(folded->selected()).plain(), "+");
        QVERIFY(folded->tree()->tokensOf(folded->selected()) == (TokenRange{2, 7}));
        folded->setFocus();
        app.press(Qt::Key_Return);
        QCOMPARE(folded->drawing().boxes[folded->currentNarration()].title.plain(), "+\n(x1 + 42)");
        pane->showTab(2);
        QCOMPARE(std::get<SheetPtr>(exported())->cell(3, 2).text.plain(), "x1");
        app.clickCell("tokens", 5);
        QCOMPARE(app.marked(theme_.selected), QStringList{"42"});
    }

    void steppingMovesThroughALongProgram() {
        ProgramPage app(smallCGrammar(), {{"long.c", smallCProgram(200)}});
        QCOMPARE(app.playback().step() + 1, app.playback().stepCount());
        QCOMPARE(app.editor().verticalScrollBar()->value(), 0);
        app.clickText("== 17");
        QVERIFY(app.isInSight(app.tree().selected()));
        app.press(Qt::Key_Return, Qt::ControlModifier);
        QCOMPARE(app.marked(theme_.active), QStringList{"17"});
        QCOMPARE(app.find("stackPane")->findChild<StackView *>()->narrations()[1].name, "equality total");
        for (int step = 0; step < app.playback().stepCount(); step += step % 7 == 0 ? 1 : 97) {
            app.playback().seek(step);
            app.settle();
            QVERIFY2(app.isInSight(app.tree().tree()->nodeAt(step)), qPrintable(num(step)));
            QVERIFY(app.tree().drawing().boxes.size() < 200);
            for (const QTextEdit::ExtraSelection &mark : app.editor().extraSelections())
                if (mark.format.background().color() == theme_.active)
                    QVERIFY(app.editor().viewport()->rect().contains(app.editor().cursorRect(mark.cursor).center()));
        }
    }

    void typingMovesNothingAndKeepsTheWholeTree() {
        ProgramPage app(smallCGrammar(), {{"long.c", smallCProgram(200)}});
        app.clickText("== 9");
        const QRect place = app.find("programPane")->geometry();
        const int oneLine = app.find("programProblems")->height();
        app.press(Qt::Key_Plus);
        const int grown = app.find("programProblems")->height();
        QVERIFY(grown > 3 * oneLine);
        QVERIFY(app.editor().viewport()->rect().contains(app.editor().cursorRect().center()));
        const int scrolled = app.editor().verticalScrollBar()->value();
        for (const int key : {Qt::Key_5, Qt::Key_5}) {
            app.press(key);
            QCOMPARE(app.find("programProblems")->height(), grown);
            QCOMPARE(app.find("programPane")->geometry(), place);
            QCOMPARE(app.editor().verticalScrollBar()->value(), scrolled);
            QCOMPARE(app.playback().step() + 1, app.playback().stepCount());
        }
        QCOMPARE(app.selectedTitle(), "num\n55");
        app.press(Qt::Key_Return);
        QCOMPARE(app.editor().textCursor().block().text(), "  ) { n = -n; }");
    }

    void whatTheUserFoldedStaysFoldedWhileStepping() {
        ProgramPage app(assignments, {{"p", "a := 1 + 2; b := 3"}});
        const NodeId first = app.tree().tree()->nodeOver({0, 5});
        app.clickText("1");
        app.clickNode(first);
        app.press(Qt::Key_Return);
        app.playback().seek(4);
        app.settle();
        QVERIFY(isFolded(app.box(first)) && app.box(first).current);
        app.clickText("2");
        QVERIFY(!isFolded(app.box(first)));
    }

    void tabReachesEveryPart() {
        ProgramPage app(assignments, {{"good", "a := 1"}, {"bad", "a := +"}});
        QStringList missed{"programs",    "programEditor", "programProblems", "programTree", "runToHere",
                           "openProgram", "programMenu",   "tokenSource",     "recovery",    "otherSide"};
        for (int presses = 0; presses < 80 && !missed.isEmpty(); ++presses) {
            app.press(Qt::Key_Tab);
            if (missed.removeOne(app.window.focusWidget()->objectName()))
                QVERIFY(!app.window.focusWidget()->accessibleName().isEmpty());
        }
        QCOMPARE(missed, QStringList());
    }

    void programsOutliveAChangeOfGrammarAndOfLanguage() {
        ProgramPage app(assignments, {{"p", "a := 1 + 2"}});
        app.session().edit({.text = "S -> id := num"});
        app.settle();
        QVERIFY(app.problems().contains("Line 1, column 8"));
        app.session().edit({.text = "S -> '"});
        app.settle();
        app.session().textDocument().undo();
        app.editor().insertPlainText("typed ");
        app.window.switchLanguage("zh_CN");
        app.settle();
        app.editor().undo();
        app.settle();
        QCOMPARE(app.editor().toPlainText(), "a := 1 + 2");
        QVERIFY(app.editor().isVisible() && app.problems().contains("第 1 行"));
        app.window.switchLanguage("en");
        app.window.file().begin({.text = assignments});
        app.settle();
        QVERIFY(app.find("sentence")->isVisible() && app.session().content().programs.isEmpty());
    }

    void theWordsAreLargeEnoughOnAProjector() {
        ProgramPage app(smallCGrammar(), {{"long.c", smallCProgram(200)}});
        app.playback().seek(500);
        app.settle();
        QCOMPARE(Proofreader(app.window, 12).tiny(), QStringList());
        app.session().appearance().setPresenting(true, {1024, 768});
        app.window.resize(1024, 768);
        app.settle();
        QVERIFY(app.editor().isVisible() && app.tree().isVisible() && app.find("stackPane")->isVisible());
        QVERIFY(app.editor().font().pixelSize() >= 17 && app.tree().currentScale() * Style::normalSize > 16.9);
        QVERIFY(app.isInSight(app.tree().tree()->nodeAt(500)));
    }

    void aLexFileIsAttachedAndItsProblemsHaveTheirLines() {
        ProgramPage app(assignments, {});
        user_.write("calc.l",
                    "%%\n[0-9]+ return ZAHL;\n\"+\" return PLUS;\n[a-z]+ return keyword(yytext);\n[ \\n] ;\n");
        QVERIFY(app.window.file().open(user_.write("calc.y", "%token ZAHL PLUS\n%%\ne: e PLUS ZAHL | ZAHL;\n")));
        app.settle();
        app.page().openProgram(user_.write("one.calc", "1 + 2"));
        app.settle();
        QCOMPARE(app.cell("programProblems", 1), "→ Take the tokens from calc.l");
        app.clickCell("programProblems", 1);
        QVERIFY(app.page().run()->accepted());
        QCOMPARE(app.find("tokenSource")->accessibleName(), "Tokens from calc.l");
        QVERIFY(app.cell("programProblems", 1).contains("Problems in calc.l: 1"));
        app.clickCell("programProblems", 1);
        auto *lexer = app.find<QPlainTextEdit>("lexerEditor");
        QVERIFY(lexer->isVisible() && app.text("lexerProblems").contains("Line 4: "));
        QCOMPARE(lexer->textCursor().blockNumber(), 3);
        QTextCursor rule = lexer->textCursor();
        rule.select(QTextCursor::BlockUnderCursor);
        rule.removeSelectedText();
        app.settle();
        QVERIFY(app.text("lexerProblems").contains("All its rules are honoured"));
        Answers answers;
        answers.press("Remove");
        app.chooseFrom("tokenSource", "detachLexer");
        QVERIFY(app.session().content().lexer == NamedText() && app.editor().isVisible());
        QVERIFY(!app.page().run()->accepted());
    }
};

QTEST_MAIN(ProgramPageTest)
#include "program_page_test.moc"

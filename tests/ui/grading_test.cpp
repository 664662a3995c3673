#include "tests/support/grammars.h"
#include "ui/content/marking/feedback_sheets.h"
#include "ui/content/marking/html_tables.h"
#include "ui/content/sheets/computed_sheet.h"
#include "ui/document/archive.h"
#include "ui/document/file_io.h"
#include "ui/document/office_tables.h"
#include "ui/export/csv.h"
#include "ui/export/gradebook_files.h"
#include "ui/export/terminal.h"
#include "ui/text/language.h"

#include <QTemporaryDir>
#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;
using namespace parsewalk::ui;

namespace {

using Grid = QList<QStringList>;

QString keyText(const Sheet &sheet) { return QString::fromUtf8(csvOf(sheet).mid(3)); }

/// The sheet with its headers and first column, and nothing else.
SheetPtr blankSheet(const SheetPtr &sheet) {
    QList<Column> columns;
    for (int column = 0; column < sheet->columnCount(); ++column) columns << sheet->column(column);
    return std::make_shared<ComputedSheet>(sheet->title(), columns, sheet->rowCount(), [sheet](int row, int column) {
        return column == 0 ? sheet->cell(row, 0) : Cell();
    });
}

/// The key with its states renamed and its rows shuffled.
Grid renumbered(const AnswerKey &key, std::mt19937 &dice) {
    const ParseTable &table = *key.table();
    std::vector<int> names(table.rowCount());
    std::iota(names.begin(), names.end(), 1);
    std::ranges::shuffle(names, dice);
    Grid grid{{"状态"}};
    for (SymbolId symbol = 0; symbol < table.columnCount(); ++symbol) grid[0] << qs(table.grammar().name(symbol));
    for (int row = 0; row < table.rowCount(); ++row) {
        grid << QStringList{"I" + num(names[row])};
        for (SymbolId symbol = 0; symbol < table.columnCount(); ++symbol) {
            QStringList entries;
            for (Entry entry : table.entries({row, symbol})) {
                if (entry.kind == EntryKind::Shift || entry.kind == EntryKind::Goto) entry.value = names[entry.value];
                entries << qs(entryKey(entry)).toUpper();
            }
            grid.back() << entries.join("/");
        }
    }
    std::shuffle(grid.begin() + 1, grid.end(), dice);
    return grid;
}

int mistakesIn(const AnswerKey &key, const Grid &grid) {
    QString text = "Homework 3, group B\n\n";
    for (const QStringList &row : grid) text += row.join("; ") + "\n;;\n";
    return count(gradeText(key, text).value().mistakes);
}

const char *const twoCs = "S: C C ; C: c C ¦ d";
const QString mergedTable = "state,c,d,$,S,C\n0,s3-6,s4-7,,1,2\n1,,,acc,,\n2,s3-6,s4-7,,,5\n3-6,s3-6,s4-7,,,8-9\n"
                            "4-7,r3,r3,r3,,\n5,,,r1,,\n8-9,r2,r2,r2,,\n";

/// `44/45`, or the error.
QString marks(const GradeResult &grade) { return grade ? num(grade->score) + "/" + num(grade->outOf) : grade.error(); }

QString withRulesFrom(int first, QString text, int rules) {
    for (int rule = 1; rule <= rules; ++rule) text.replace("r" + num(rule), "R" + num(rule + first - 1));
    return text;
}

QString saved(const QTemporaryDir &folder, const QString &name, const QByteArray &bytes) {
    if (!writeAtomically(folder.filePath(name), bytes)) qFatal("cannot write %s", qPrintable(name));
    return folder.filePath(name);
}

AnswerKey traceKey(const char *grammar, Method method, const QString &sentence) {
    return {analysisOf(grammar), Assignment{.subject = Subject::Trace, .method = method, .sentence = sentence}};
}

} // namespace

class GradingTest : public QObject {
    Q_OBJECT

private slots:
    void aCommaThatIsATerminalStandsInQuotes() {
        const AnalysisPtr analysis = analysisOf("L: L , x ¦ x");
        const AnswerKey sets(analysis, Assignment{.columns = {SetKind::Follow}});
        const QString expected = gradeText(sets, "FOLLOW(L) = { $ }").value().mistakes.at(0).expected;
        QCOMPARE(expected, "{ ',', $ }");
        QCOMPARE(marks(gradeText(sets, "FOLLOW(L) = " + expected)), "1/1");
        const WrongCell wrong =
            gradeText(AnswerKey(analysis, Method::Ll1), "\t,\tx\t$\nL\t2\t1/2\t\n").value().mistakes.at(0);
        QCOMPARE(placeText(wrong), "row L, column ','");
        QCOMPARE(wrong.keyName, "M[L, ',']");
    }

    void theExportedKeyIsRight() {
        std::mt19937 dice(1);
        std::vector<AnalysisPtr> analyses{
            analysisOf("S: { L } ¦ \" S ¦ += ¦ @ ¦ 1 ; L: L , S ¦ L ⁏ ¦ / | ¦ - ¦ state ¦ ; state: $ . ¦ 2")};
        Draft settled = draftOf("E: E + E ¦ E < E ¦ n");
        settled.precedence = {{Associativity::Nonassociative, {"<"}}, {Associativity::Left, {"+"}}};
        analyses.push_back(std::make_shared<Analysis>(std::make_shared<Grammar>(settled)));
        while (analyses.size() < 60) analyses.push_back(std::make_shared<Analysis>(randomGrammar(dice)));
        for (const AnalysisPtr &analysis : analyses) {
            for (const std::optional<Method> method : {std::optional<Method>(), {Method::Ll1}, {Method::Lalr1}}) {
                const AnswerKey key(analysis, method);
                const Grade grade = gradeText(key, keyText(*key.sheet())).value();
                QVERIFY2(grade.mistakes.isEmpty(),
                         qPrintable(qs(shorthandOf(key.grammar())) + ": " + grade.mistakes.value(0).message()));
            }
        }
    }

    void eachWrongCellCostsAtMostOneMark() {
        std::mt19937 dice(2);
        for (int round = 0; round < 60; ++round) {
            const AnalysisPtr analysis =
                round < 4 ? analysisOf(expressionLr) : std::make_shared<Analysis>(randomReducedGrammar(dice));
            const AnswerKey key(analysis, allMethods[1 + round % 4]);
            const Grid right = renumbered(key, dice);
            VERIFY_FOR(key.grammar(), mistakesIn(key, right) == 0);
            for (int trial = 0; trial < 12; ++trial) {
                Grid grid = right;
                const int spoilt = 1 + trial % 3;
                for (int done = 0; done < spoilt;) {
                    QStringList &row = grid[1 + dice() % (grid.size() - 1)];
                    const int column = static_cast<int>(1 + dice() % (row.size() - 1));
                    if (trial < 9 && (row[column].isEmpty() || row[column].startsWith('R')) && dice() % 50 != 0)
                        continue;
                    const QString state = num(static_cast<int>(1 + dice() % (grid.size() - 1)));
                    const QString wrong = dice() % 4 == 0                        ? ""
                                          : key.grammar().isTerminal(column - 1) ? "S" + state
                                                                                 : state;
                    if (std::exchange(row[column], wrong) != wrong) ++done;
                }
                const int found = mistakesIn(key, grid);
                VERIFY_FOR(key.grammar(), spoilt == 1 ? found == 1 : found <= spoilt);
            }
        }
    }

    void speaksInTheStudentsNumbers() {
        const AnswerKey key(analysisOf("S: a"), Method::Slr1);
        const Grade grade = gradeText(key, ",S,#,a\n7,,r1,r1\n5,6,,s5\n6,,acc,").value();
        QCOMPARE(grade.total, 9);
        QCOMPARE(grade.correct(), 7);
        QCOMPARE(grade.mistakes[0].row, "5");
        QVERIFY(grade.mistakes[0].message().contains("Expected: s7"));
        QCOMPARE(grade.mistakes[1].slip, Slip::ReducedEverywhere);
    }

    void marksSets() {
        const AnswerKey key(analysisOf("S: a S ¦"), std::nullopt);
        const Grade grade =
            gradeText(key, "符号\tFOLLOW集\tFirst\t可空\tSELECT\nS\t#，ε\t{a,@}\t是\nS->aS\t\t\t\ta\n").value();
        QCOMPARE(grade.correct(), 3);
        QCOMPARE(grade.mistakes[0].slip, Slip::EpsilonInFollow);
        QCOMPARE(grade.mistakes[1].row, "S → ε");
    }

    void aBlankWorksheetLacksEveryEntry() {
        const AnswerKey key(analysisOf(expressionLl), Method::Ll1);
        QCOMPARE(count(gradeText(key, keyText(*blankSheet(key.sheet()))).value().mistakes), 13);
    }

    void onlyFilledCellsEarnMarks() {
        const AnswerKey table(analysisOf(expressionLr), Method::Slr1);
        const Grade blank = gradeText(table, keyText(*blankSheet(table.sheet()))).value();
        QCOMPARE(marks(blank), "0/45");
        QCOMPARE(blank.correct(), 63);
        QCOMPARE(marks(gradeText(table, keyText(*table.sheet()).replace(",,", ",-,"))), "45/45");
        QCOMPARE(marks(gradeText(table, keyText(*table.sheet()).replace("acc,", "acc,1"))), "45/46");
        const AnswerKey sets(analysisOf(expressionLr), std::nullopt);
        QCOMPARE(marks(gradeText(sets, keyText(*blankSheet(sets.sheet())))), "0/15");
    }

    void readsWhatItPrints() {
        const QTemporaryDir folder;
        for (const char *language : {"zh_CN", "en"}) {
            setLanguage(language);
            const AnalysisPtr ambiguous = analysisOf("E: E + E ¦ E | E ¦ ( E ) ¦ id ¦");
            for (const AnswerKey &key :
                 {AnswerKey(ambiguous, std::nullopt), AnswerKey(ambiguous, Method::Ll1),
                  AnswerKey(ambiguous, Method::Slr1), traceKey(expressionLl, Method::Ll1, "id+id"),
                  traceKey(expressionLr, Method::Lr1, "(id*id)"), traceKey(expressionLr, Method::Slr1, "id+)")}) {
                QList<GradeResult> grades{gradeText(key, terminalText(*key.sheet()))};
                for (const char *name : {"a.md", "a.html", "a.xlsx", "a.csv"}) {
                    QVERIFY(exportExhibit(exhibitOf(key.sheet()), folder.filePath(name)).has_value());
                    grades << gradeFile(key, folder.filePath(name)).grade;
                }
                for (const GradeResult &grade : grades) {
                    QVERIFY2(grade, qPrintable(key.sheet()->title() + marks(grade)));
                    QVERIFY2(grade->mistakes.isEmpty() && grade->notes.isEmpty(),
                             qPrintable(grade->mistakes.value(0).message() + grade->source));
                }
            }
        }
    }

    void readsTablesAsTheyArePasted() {
        const AnswerKey key(analysisOf("S: a S ¦ b"), Method::Slr1);
        for (const char *text :
             {"My table\n      a    b    #    S\n 0   s2   s3         1\n 1            acc\n 2   s2   s3         4\n 3 "
              "            r2\n 4             r1\nPress any key",
              "状态\tACTION\tGOTO\na\tb\t#\tS\n0\tS2\tS3\t\t1\n1\t\t\tacc\n2\tS2\tS3\t\t4\n3\t\t\tr2\n4\t\t\tr1",
              "\t\ta\t\tb\t\t$"
              "\t\tS\n0\t\ts2\t\ts3\t\t\t\t1\n1\t\t\t\t\t\tacc\n2\t\ts2\t\ts3\t\t\t\t4\n3\t\t\t\t\t\tr2\n4\t\t\t\t\t\tr"
              "1",
              "ACTION\nstate a b $\n0 s2 s3 -\n1 - - acc\n2 s2 s3 -\n3 - - r2\n4 - - r1\nGOTO\nstate S\n0 1.0\n1 "
              "NaN\n2 4.0",
              "+---+----+----+-----+---+\n|   | a | b | $ | S "
              "|\n+---+\n|I0|s2|s3||1|\n|I1|||acc||\n|I2|s2|s3||4|\n|I3|||r2||\n|I4|||r1||"})
            QVERIFY2(marks(gradeText(key, text)) == "9/9", qPrintable(marks(gradeText(key, text)) + text));
        QCOMPARE(tablesInHtml("<table><tr><td rowspan=2>n<td "
                              "colspan='2'>A<tr><td>a<td>&lt;<tr><td>0<td><p>s<sub>2</sub></p><p>r1</p></table>"),
                 "n\tA\n\ta\t<\n0\t\"s2\nr1\"\n\n");
    }

    void countsTheColumnsAskedFor() {
        const AnalysisPtr analysis = analysisOf("S: A b ; A: a ¦");
        const AnswerKey two(analysis, Assignment{.columns = {SetKind::First, SetKind::Follow}});
        for (const char *text :
             {"FIRST(S)={a,b}  FIRST(A)={a,ε}\nFOLLOW(S) = {#}；FOLLOW(A) = {b}",
              "FIRST集:\nS: a b\nA: a @\nFOLLOW集:\nS: #\nA: b", "\tS\tA\nFIRST\ta b\ta ε\nFOLLOW\t$\tb"}) {
            QCOMPARE(marks(gradeText(two, text)), "4/4");
            QCOMPARE(marks(gradeText(AnswerKey(analysis, Assignment{.columns = {}}), text)), "4/4");
            const Grade ofAll = gradeText(AnswerKey(analysis, std::nullopt), text).value();
            QCOMPARE(marks(ofAll), "4/9");
            QCOMPARE(ofAll.notes, QStringList{"These columns are missing: nullable, SELECT"});
        }
    }

    void namesASystematicSlipOnce() {
        const AnswerKey key(analysisOf(expressionLr), Method::Slr1);
        const QString right = keyText(*key.sheet());
        for (const QString &text :
             {withRulesFrom(2, right, 6), withRulesFrom(0, right, 6), QString(right).replace("id", "i")}) {
            const Grade grade = gradeText(key, text).value();
            QCOMPARE(marks(grade), "45/45");
            QCOMPARE(grade.notes.size(), 1);
        }
        const Grade both =
            gradeText(key, withRulesFrom(2, right, 6).replace("id", "i").replace("R7,R7,,R7", "R7,,,R7")).value();
        QCOMPARE(both.notes.size(), 2);
        QCOMPARE(both.mistakes.size(), 1);
        QCOMPARE(both.mistakes[0].expected, "r7");
        const Grade oneRow = gradeText(key, QString(right).replace("r6", "r7")).value();
        QCOMPARE(marks(oneRow), "41/45");
        QVERIFY(oneRow.notes.isEmpty());
        for (const std::optional<Method> method : {std::optional<Method>(), {Method::Ll1}}) {
            const AnswerKey ll(analysisOf(expressionLl), method);
            const Grade grade = gradeText(ll, keyText(*ll.sheet()).replace("id", "i")).value();
            QVERIFY(grade.mistakes.isEmpty() && grade.notes.size() == 1);
        }
    }

    void knowsMergedAndUnmergedStates() {
        const AnswerKey lalr(analysisOf(twoCs), Method::Lalr1);
        const AnswerKey lr1(lalr.analysis(), Method::Lr1);
        for (const char *joiner : {"-", "", "/", "_", "."})
            QCOMPARE(marks(gradeText(lalr, QString(mergedTable).replace("-", joiner))), "18/18");
        for (const Grade &grade :
             {gradeText(lalr, keyText(*lr1.sheet())).value(), gradeText(lr1, mergedTable).value()}) {
            QCOMPARE(marks(grade), "18/21");
            QCOMPARE(grade.notes.size(), 1);
            QCOMPARE(grade.mistakes.size(), 1);
        }
        const Grade wrong = gradeText(lalr, QString(mergedTable).replace("2,s3-6", "2,s5")).value();
        QStringList reason;
        for (const Line &line : reasonFor(*lalr.analysis(), wrong, 0)) reason << line.text.plain();
        QVERIFY2(reason.contains("ACTION[2, c] = s3-6") && reason.join("").contains("I₃₋₆"),
                 qPrintable(reason.join('\n')));
    }

    void putsTheFirstCauseFirst() {
        const AnswerKey sets(analysisOf(expressionLl), Assignment{.columns = {}});
        const Grade grade = gradeText(sets, "FIRST(E)=FIRST(T)=FIRST(F)={id}\nFIRST(E')={*}\nFIRST(T')={*,ε}").value();
        const auto rowsOf = [](const Grade &of) {
            QStringList rows;
            for (const int index : of.order())
                rows << (of.mistakes[index].cause == none ? "" : ">") + of.mistakes[index].row;
            return rows.join(' ');
        };
        QCOMPARE(rowsOf(grade), "F >E >T E'");
        const AnswerKey table(sets.analysis(), Method::Ll1);
        const QString text = ",id,+,*,(,),$\nE,1,,,,,\nE',,2,,,3,3\nT,4,,,,,\nT',,6,5,,6,6\nF,8,,,,,";
        QCOMPARE(rowsOf(gradeText(table, text).value()), "F >E >T");
    }

    void marksATraceUpToItsFirstWrongStep() {
        const AnswerKey lr = traceKey("S: a S ¦ b", Method::Slr1, "ab");
        const QString own =
            "步骤\t状态栈\t符号栈\t输入串\tACTION\tGOTO\n1\t0\t#\tab#\tS7\n2\t07\t#a\tb#\tS5\n3\t075\t#ab\t#\tr2\t6\n"
            "4\t076\t#aS\t#\t用S→aS归约\t1\n5\t01\t#S\t#\tacc";
        QCOMPARE(marks(gradeText(lr, own)), "5/5");
        const Grade wrong = gradeText(lr, QString(own).replace("076", "075")).value();
        QCOMPARE(marks(wrong), "3/5");
        QCOMPARE(wrong.mistakes.size(), 1);
        QCOMPARE(wrong.mistakes[0].column + wrong.mistakes[0].expected, "状态栈0 7 6");
        QCOMPARE(marks(gradeText(lr, QString(own).replace("r2", "r1"))), "2/5");
        QCOMPARE(marks(gradeText(lr, own.left(own.lastIndexOf('\n')))), "4/5");
        const AnswerKey ll = traceKey("S: a S ¦ b", Method::Ll1, "ab");
        QCOMPARE(marks(gradeText(
                     ll, "步骤,符号栈,输入串,所用产生式\n0,#S,ab#,\n1,#Sa,ab#,S→aS\n2,#S,b#,\n3,#b,b#,S→b\n4,#,#,")),
                 "5/5");
        QCOMPARE(marks(gradeText(ll, "Stack  Input  Action\nS$  ab$  output S->aS\naS$  ab$  match a\nS$  b$  S->b\nb$ "
                                     " b$  match b\n$  $  accept")),
                 "5/5");
        const AnswerKey forked = traceKey("E: E E ¦ n", Method::Slr1, "nnn");
        for (const char *actions : {"s r2 s r2 r1 s r2 r1 acc", "s r2 s r2 s r2 r1 r1 acc"})
            QCOMPARE(marks(gradeText(forked, "step,action,goto\n1," + QString(actions).replace(" ", "\n1,"))), "9/9");
    }

    void readsOfficeFilesWithinTheirLimit() {
        const auto cellsOf = [](const QByteArray &rows) {
            return readOfficeTables(writeArchive({{"content.xml", "<table>" + rows + "</table>"}}).value());
        };
        QCOMPARE(
            cellsOf(
                R"(<table-row><table-cell number-columns-repeated="2"/><table-cell date-value="2026-03-06"/>)"
                R"(<table-cell number-columns-repeated="2"><p>r<span>1</span></p></table-cell></table-row>)"
                R"(<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="16000"/></table-row>)")
                .value(),
            QStringList{"\t\t3-6\tr1\tr1\n"});
        QVERIFY(
            cellsOf(
                R"(<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="16000"><p>x</p></table-cell></table-row>)")
                .error()
                .contains("32 MB"));
        QVERIFY(
            !cellsOf("<table-row><table-cell><p>x</p></table-cell></table-row>" + QByteArray(mostUnpackedBytes, ' ')));
        QVERIFY(cellsOf("<table-row>").error().contains("damaged"));
    }

    void writesAGradebook() {
        const QTemporaryDir folder;
        const AnswerKey key(analysisOf(twoCs), Method::Lalr1);
        const QByteArray wrong = QString(mergedTable).replace("acc", "").toUtf8();
        const QStringList paths{saved(folder, "007.csv", mergedTable.toUtf8()), saved(folder, "bad.xlsx", "PK\x03\x04"),
                                saved(folder, "=1+1.csv", wrong), saved(folder, "li.csv", wrong + "9,r1"),
                                saved(folder, "li.txt", wrong)};
        int done = 0;
        const Gradebook book("LALR(1) table", gradeFiles(key, paths, [&](int files) { done = files; }));
        QCOMPARE(done, 5);
        QCOMPARE(book.student(3), "li.csv");
        QCOMPARE(book.commonMistakes()->cell(0, 0).text.plain() + book.commonMistakes()->cell(0, 2).text.plain(),
                 "ACTION[1, $]75%");
        QVERIFY(exportGradebook(book, folder.filePath("book.csv")).has_value());
        const QString csv = readText(folder.filePath("book.csv")).value().text;
        QVERIFY2(csv.contains("\"\t007\",18,18,100.0%") && csv.contains("\"\t=1+1\",17,18,94.4%"), qPrintable(csv));
        QVERIFY(exportGradebook(book, folder.filePath("book.xlsx")).has_value());
        const QStringList sheets =
            readOfficeTables(readBytes(folder.filePath("book.xlsx"), mostTextBytes).value()).value();
        QCOMPARE(sheets.size(), 6);
        QVERIFY(sheets[0].contains("007\t18\t18"));
        QVERIFY(!exportGradebook(book, paths[0]));
        QVERIFY(exportFeedback(book, folder.filePath("back")).has_value());
        QVERIFY(readText(folder.filePath("back/li.txt-feedback.html")).value().text.contains("17 of 18"));
    }

    void refusesWhatIsNoAnswer() {
        const AnswerKey key(analysisOf(expressionLr), Method::Slr1);
        for (const char *text : {"", "Dear teacher, sorry.", "\"a,b"}) QVERIFY(!gradeText(key, text));
        QVERIFY(!gradeFile(key, PARSEWALK_SOURCE_DIR "/no such file.csv").grade);
    }

    void marksFirstvtAndLastvt() {
        const AnswerKey key = answerKeyFor(analysisOf(expressionLr), {Subject::VtSets}).value();
        QCOMPARE(marks(gradeText(key, keyText(*key.sheet()))), "6/6");
        const QString firsts = "FIRSTVT(E)={+,*,(}\nFIRSTVT（T）＝｛*，(｝\nFirstVT(F) = { ( }\n";
        const Grade grade = gradeText(key, firsts + "LASTVT:\nE: + * ) id\nT: ) id\nF: ) id #").value();
        QCOMPARE(marks(grade), "1/6");
        const WrongCell &first = grade.mistakes[grade.order().front()];
        QCOMPARE(first.keyName, "FIRSTVT(F)");
        QCOMPARE(std::ranges::count(grade.mistakes, grade.order().front(), &WrongCell::cause), 2);
        QCOMPARE(reasonFor(*key.analysis(), grade, grade.order().front())[1].text.plain(), "id ∈ FIRSTVT(F)");
        QCOMPARE(std::ranges::count(grade.mistakes, std::optional(Slip::StoppedAtNonterminal), &WrongCell::slip), 1);
        QCOMPARE(grade.mistakes.back().slip, Slip::EndMarkerInVt);

        const AnswerKey asGiven = answerKeyFor(key.analysis(), {.subject = Subject::VtSets, .columns = {}}).value();
        QCOMPARE(marks(gradeText(asGiven,
                                 QString(firsts).replace("(}", "(,i}").replace("(｝", "(,i}").replace("( }", "( i }"))),
                 "3/3");
        QVERIFY(!gradeText(AnswerKey(key.analysis(), std::nullopt), firsts));
        QVERIFY(!answerKeyFor(analysisOf(expressionLl), {Subject::VtSets}));
    }

    void marksRelationsInAnyLayout() {
        const AnswerKey key = answerKeyFor(analysisOf(expressionLr), {Subject::Relations}).value();
        QCOMPARE(marks(gradeText(key, keyText(*key.sheet()))), "30/30");
        QCOMPARE(marks(gradeText(key, keyText(*blankSheet(key.sheet())))), "0/21");
        const QString aligned = "算符优先关系表\n"
                                "    +   *   i   (   )   #\n"
                                "+   >   <   <   <   >   >\n"
                                "*   >   >   <   <   >   >\n"
                                "i   >   >           >   >\n"
                                "(   <   <   <   <   =\n"
                                ")   >   >           >   >\n"
                                "#   <   <   <   <       =\n";
        QCOMPARE(marks(gradeText(key, aligned)), "30/30");
        const QString shorter = "| | + | * | ( | ) | id |\n|---|---|---|---|---|---|\n| + | ·> | <· | <· | ·> | <· |\n"
                                "| * | ＞ | ＞ | ＜ | ＞ | ＜ |\n| ( | ⋖ | ⋖ | ⋖ | ≐ | ⋖ |\n| ) | > | > | | > | |\n"
                                "| id | > | > | | > | |\n";
        const Grade forgiven = gradeText(key, shorter).value();
        QCOMPARE(marks(forgiven), "21/21");
        QCOMPARE(forgiven.notes, QStringList{"The end marker's row and column are left out, and were not marked."});
        QCOMPARE(marks(gradeText(key, shorter + "| # | < | < | < | | < |\n")), "25/30");
        const Grade wrong = gradeText(key, QString(shorter).replace("≐", "<")).value();
        QCOMPARE(wrong.mistakes[0].comparison(), "Found: <. Expected: ≐.");
        QCOMPARE(reasonFor(*key.analysis(), wrong, 0)[1].text.plain(), "( ≐ )");
    }

    void takesBackTheRelationsOfAnyGrammar() {
        for (const char *grammar :
             {"S: a ¦ ^ ¦ ( T ) ; T: T , S ¦ S", "C: E < E ¦ E = E ¦ E > E ; E: E - E ¦ E | E ¦ n"}) {
            for (const Subject subject : {Subject::VtSets, Subject::Relations}) {
                const AnswerKey key = answerKeyFor(analysisOf(grammar), {subject}).value();
                const Grade grade = gradeText(key, keyText(*key.sheet())).value();
                QVERIFY2(grade.mistakes.isEmpty() && grade.notes.isEmpty() && grade.score > 0, grammar);
            }
        }
    }
};

QTEST_GUILESS_MAIN(GradingTest)
#include "grading_test.moc"

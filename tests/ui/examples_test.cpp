#include "core/analysis/analysis.h"
#include "ui/content/runs/runs.h"
#include "ui/document/conventions.h"
#include "ui/document/examples.h"
#include "ui/document/lexing/lexer.h"
#include "ui/text/words/diagnostic_words.h"

#include <QDir>
#include <QTest>

using namespace parsewalk;
using namespace parsewalk::ui;

namespace {

struct Claim {
    /// `+` or `-` for LL(1), LR(0), SLR(1), LALR(1) and LR(1).
    QString classes;
    /// The same for whether its method accepts each sentence.
    QString sentences;
    /// How many errors recovery finds in each program.
    QString programs;
};

QMap<QString, Claim> claims() {
    return {{"expression", {"--+++", "++-"}},
            {"brackets", {"+-+++", "++-"}},
            {"chinese", {"+-+++", "++-"}},
            {"predictive", {"+-+++", "++-"}},
            {"nullable", {"+-+++", "++-"}},
            {"common-prefix", {"-++++", "+-"}},
            {"indirect-recursion", {"-++++", "++-"}},
            {"first-follow", {"-----", "+--"}},
            {"lists", {"-++++", "++-"}},
            {"merging", {"+++++", "++-"}},
            {"error-rules", {"-++++", "+-"}},
            {"operators", {"--+++", "++-"}},
            {"operator-excess", {"--+++", "++"}},
            {"operator-cycle", {"-++++", "++"}},
            {"slr-not-lr0", {"--+++", "++-"}},
            {"lalr-not-slr", {"---++", "++-"}},
            {"lr1-not-lalr", {"----+", "++-"}},
            {"ll1-not-slr", {"+--++", "++-"}},
            {"palindromes", {"-----", "+-"}},
            {"ambiguous", {"-----", "++"}},
            {"precedence", {"-++++", "+++-"}},
            {"dangling-else", {"-----", "++"}},
            {"matched-else", {"--+++", "+-"}},
            {"json", {"+-+++", "++-", "03"}},
            {"small-language", {"--+++", "++-"}},
            {"pl0", {"+-+++", "", "03"}},
            {"mini-c", {"--+++", "", "03"}},
            {"phrases", {"--+++", "+--"}},
            {"cyk", {"-----", "+-"}},
            {"backtracking", {"--+++", "+-"}}};
}

} // namespace

class ExamplesTest : public QObject {
    Q_OBJECT

private slots:
    void everyFileIsInTheGallery() {
        QStringList files;
        for (const GalleryExample &example : examples()) files << example.key + ".pwg";
        QCOMPARE(files.front(), "expression.pwg");
        files.sort();
        QCOMPARE(files, QDir(PARSEWALK_SOURCE_DIR "/resources/examples").entryList(QDir::Files));
    }

    void teachesWhatItClaims_data() {
        QTest::addColumn<int>("index");
        int index = 0;
        for (const GalleryExample &example : examples()) QTest::newRow(qPrintable(example.key)) << index++;
    }

    void teachesWhatItClaims() {
        QFETCH(int, index);
        const GalleryExample example = examples()[index];
        const DocumentContent content = example.content();
        const Reading reading = readDocument(content, {});
        QVERIFY(reading.grammar);
        for (const Diagnostic &each : reading.diagnostics)
            QVERIFY2(each.severity == Severity::Note, qPrintable(describe(each)));

        const Analysis analysis(reading.grammar);
        Claim found;
        for (const Method method : allMethods) found.classes += analysis.verdict(method).conflicts == 0 ? '+' : '-';
        const std::optional<Method> method = example.method.method();
        const Driver driver =
            method ? Driver(analysis.table(*method)) : OperatorDriver{analysis.operatorTable().value()};
        for (const QString &text : content.sentences) {
            const Sentence sentence = Scanner(analysis.grammar()).scan(text.toStdString());
            found.sentences += runParser(driver, sentence)->accepted() ? '+' : '-';
        }
        for (const NamedText &program : content.programs) {
            const Sentence sentence = Lexer(content, reading).scan(program.text);
            found.programs += num(count(parse(analysis.table(*method), sentence, {Recovery::Auto})->errors));
        }
        const Claim claim = claims().value(example.key);
        QCOMPARE(found.classes + ' ' + found.sentences, claim.classes + ' ' + claim.sentences);
        QCOMPARE(found.programs, claim.programs);
    }
};

QTEST_GUILESS_MAIN(ExamplesTest)
#include "examples_test.moc"

#include "tests/support/readings.h"
#include "ui/document/file_io.h"
#include "ui/document/grammar_file.h"
#include "ui/document/jflap.h"
#include "ui/words/diagnostic_words.h"

#include <QDir>
#include <QStringEncoder>
#include <QTemporaryDir>
#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;
using namespace parsewalk::ui;

class GrammarFileTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString saved(const QString &name, const QByteArray &bytes) {
        return writeAtomically(folder_.filePath(name), bytes) ? folder_.filePath(name) : QString();
    }

private slots:
    void detectsEncodingsOfShortTexts() {
        const QList<std::pair<QString, QStringList>> samples{
            {"A→xA|y\n", {"UTF-8", "UTF-16LE", "UTF-16BE", "GB18030", "Big5"}},
            {"A->xA|ε\n", {"GB18030", "Big5"}},
            {"<式>::=x<式>|y\n", {"GB18030", "UTF-16BE"}},
            {"<句子>::=<名詞>\n", {"Big5"}},
            {"A->xA’\nA’->y|$\n", {"Windows-1252", "GB18030"}},
            {"durée -> unité durée\n", {"Windows-1252", "UTF-8"}}};
        for (const auto &[text, encodings] : samples) {
            for (const QString &encoding : encodings) {
                QStringEncoder encoder(qPrintable(encoding));
                if (!encoder.isValid()) continue; // a Qt without ICU
                for (const char *lineEnd : {"\n", "\r\n", "\r"}) {
                    const auto decoded = decode(encoder.encode(QString(text).replace("\n", lineEnd)));
                    QVERIFY2(decoded, qPrintable(text + encoding));
                    QCOMPARE(decoded->text, text);
                    QCOMPARE(decoded->encoding, encoding);
                    QCOMPARE(decoded->lineEnd, lineEnd);
                }
            }
        }
        QCOMPARE(decode("\xEF\xBB\xBFS")->text, "S");
        QCOMPARE(decode(QByteArray("\xFF\xFES\0", 4))->text, "S");
    }

    void refusesWhatItCannotDecode() {
        QVERIFY(!decode(QByteArray("PK\x03\x04\0\0\x08\0", 8)));
        QVERIFY(decode("A→x|ε\nB→\xE2\n").error().contains("Line 2"));
        QVERIFY(!decode("A\xA1\xFAx", "UTF-8"));
        QVERIFY(decode("A", "Klingon").error().contains("Klingon"));
    }

    void documentsReadBack() {
        const ReadOptions options{Splitting::Words, Notation::Ebnf, "λ", "#", "a list", true};
        for (const char *text :
             {"", "S -> x", "S -> x\n\n", "%%\ns: 'x';\n%%\nint n;", "S -> x\n%parsewalk 1\n%input x"})
            for (const DocumentContent &content :
                 {DocumentContent{text}, DocumentContent{text, options, {"x", "", " %end "}}})
                QVERIFY2(parseDocument(serializeDocument(content)) == content, text);
        QCOMPARE(serializeDocument({"S -> x"}), "S -> x");
    }

    void theReaderObeysASavedDocument() {
        for (const char *text : {"s -> t\nt -> x", "%%\ns: t;\nt: 'x'", "%start s\n%%\ns: t;\nt: 'x';\n%%\nint n;"}) {
            const Reading reading =
                readGrammar(serializeDocument({text, {.endMarker = "#", .start = "t"}, {"x"}}).toStdString());
            QVERIFY2(reading.grammar, text);
            QCOMPARE(reading.grammar->draft().start, "t");
            QCOMPARE(reading.grammar->draft().endMarker, "#");
            QCOMPARE(reading.inputs, std::vector<std::string>{"x"});
        }
    }

    void keepsWhatANewerVersionWrote() {
        const auto file = loadGrammarFile(saved("new.txt", "S -> x\n%parsewalk 2\n%colour red\n%input x\n"));
        QCOMPARE(file->content.text, "S -> x\n%colour red\n");
        QCOMPARE(file->content.sentences, QStringList{"x"});
        QCOMPARE(file->diagnostics.at(0).problem, Problem::NewerFormat);
    }

    void tellsImportedFormats() {
        QCOMPARE(loadGrammarFile(saved("a.txt", "S -> x"))->format, FileFormat::Plain);
        QCOMPARE(loadGrammarFile(saved("a.y", "s: 'x';"))->format, FileFormat::Yacc);
        const auto file = loadGrammarFile(saved("a.jff", "<structure><type>grammar</type><production><left>S</left>"
                                                         "<right>if&lt;B</right></production><production><left>S</left>"
                                                         "<right>λ</right></production></structure>"));
        QCOMPARE(file->format, FileFormat::Jflap);
        const Reading reading = readGrammar(file->content.text.toStdString());
        QCOMPARE(rulesOf(reading), shorthand("S: i f < B ¦"));
        QVERIFY(reading.grammar->findNonterminal("B") != none);
    }

    void refusesOtherJflapFiles() {
        QVERIFY(readJflap("<structure><type>pda</type></structure>").error().contains("automaton"));
        QVERIFY(readJflap("<structure><production><left>xB</left></production></structure>")
                    .error()
                    .contains("context-free"));
        QVERIFY(readJflap("<structure>\n<production>").error().contains("Line 2"));
    }

    void renamesSymbolsForJflap() {
        Draft draft = draftOf("term: id ¦ -- ¦ X ; T: term & T ¦");
        draft.start = "T";
        const QByteArray xml = *writeJflap(Grammar(draft));
        QVERIFY(xml.contains("i = id"));
        QCOMPARE(QString::fromStdString(shorthandOf(Grammar(*readJflap(xml)))),
                 shorthand("T: E & T ; E: i ¦ - ¦ x ; T:"));
    }

    void failuresNameThePath() {
        const QString path = folder_.filePath("absent/a.txt");
        QVERIFY(writeAtomically(path, "x").error().contains(path));
        QVERIFY(loadGrammarFile(path).error().contains(path));
        QVERIFY(!loadGrammarFile(folder_.path()));
        QVERIFY_THROWS_EXCEPTION(LimitExceeded, QVERIFY(readBytes(saved("long.txt", "12345"), 4)));
    }

    void everyProblemHasWordsAndACode() {
        for (int i = 0; i <= static_cast<int>(Problem::CommonPrefix); ++i) {
            const QString message = describe(Diagnostic{Severity::Note, static_cast<Problem>(i), {}, {"x", "y"}});
            QVERIFY(!message.isEmpty() && !message.contains('%') && !codeOf(static_cast<Problem>(i)).isEmpty());
        }
        QVERIFY(describe(Diagnostic{Severity::Note, Problem::LikelyTypo, {}, {"%2", "y"}}).startsWith("“%2”"));
    }
};

QTEST_GUILESS_MAIN(GrammarFileTest)
#include "grammar_file_test.moc"

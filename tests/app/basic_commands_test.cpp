#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>
#include <QTemporaryDir>
#include <QTemporaryFile>
#include <QTest>

namespace {

struct Outcome {
    int status = -1;
    QString out, err;
    QJsonValue operator[](const QString &key) const { return QJsonDocument::fromJson(out.toUtf8())[key]; }
};

/// The grammar goes to standard input.
Outcome run(const QString &command, const QByteArray &grammar, const QStringList &options = {}) {
    QProcess cli;
    cli.start(PARSEWALK_BIN_DIR "/parsewalk-cli", QStringList{command, "-"} + options);
    cli.write(grammar);
    cli.closeWriteChannel();
    cli.waitForFinished(120'000);
    return {cli.exitStatus() == QProcess::NormalExit ? cli.exitCode() : -1, cli.readAllStandardOutput(),
            cli.readAllStandardError()};
}

/// With single quotes, which are easier to write in a string.
QByteArray compact(const QJsonValue &value) {
    return QJsonDocument(QJsonArray{value}).toJson(QJsonDocument::Compact).sliced(1).chopped(1).replace('"', '\'');
}

const char *const nested = "S -> ( S ) | ε";

} // namespace

class BasicCommandsTest : public QObject {
    Q_OBJECT
private slots:
    void showsSetsAndTables() {
        QCOMPARE(compact(run("show", nested, {"--json"})["productions"]), "[['S','(','S',')'],['S']]");
        QCOMPARE(compact(run("sets", nested, {"--json", "--end", "#"})["select"]), "[['('],[')','#']]");
        QCOMPARE(compact(run("table", nested, {"--json", "--method", "lr0"})["rows"]["0"]),
                 "{'$':['r2'],'(':['s2','r2'],')':['r2'],'S':['1']}");
        QCOMPARE(compact(run("classify", nested, {"--json"})["lr1"]), "{'conflicts':0,'states':8}");
    }

    void takesArgumentsAsPeopleTypeThem() {
        for (const char *method : {"SLR(1)", "slr"})
            QCOMPARE(run("table", nested, {"--method", method}).out, run("table", nested, {"--method", "slr1"}).out);
        QCOMPARE(run("table", nested, {"--method", "lr"}).status, 2);
        QVERIFY(run("parse", nested, {"--method", "ll1", "()"}).err.contains("--input"));
        QCOMPARE(run("help", "").status, 0);
    }

    void warnsOfACommentLeftOpen() {
        QTemporaryFile program;
        QTemporaryFile lexer;
        QVERIFY(program.open() && program.write("x\n {x") > 0 && program.flush());
        QVERIFY(lexer.open() && lexer.write("%x C\n%%\nx return 'x';\n\\{ BEGIN(C);\n<C>\\} BEGIN(0);") > 0 &&
                lexer.flush());
        const Outcome tokens = run("tokens", "S -> x", {"--source", program.fileName(), "--lexer", lexer.fileName()});
        QCOMPARE(tokens.status, 0);
        QVERIFY(tokens.err.startsWith(program.fileName() + ":2:2: warning:"));
    }

    void splitsAndParsesAProgram() {
        const char *const sums = "S -> S + num | num";
        QTemporaryFile program;
        QTemporaryFile lexer;
        QVERIFY(program.open() && program.write("1 +\r\n  22 ?") > 0 && program.flush());
        QVERIFY(lexer.open() && lexer.write("%%\n[0-9] return NUM;\n\\+ return find();") > 0 && lexer.flush());
        const QStringList source{"--json", "--source", program.fileName()};
        const Outcome tokens = run("tokens", sums, source);
        QCOMPARE(tokens.status, 1);
        QCOMPARE(compact(tokens["tokens"][2]), "{'column':3,'line':2,'symbol':'num','text':'22'}");
        QVERIFY(tokens.err.startsWith(program.fileName() + ":2:6: error:"));
        const Outcome parsed =
            run("parse", sums, source + QStringList{"--method", "slr1", "--lexer", lexer.fileName()});
        QCOMPARE(parsed["errors"][0]["column"], 3);
        QVERIFY(parsed.err.startsWith(lexer.fileName() + ":3:1: warning:"));
        QCOMPARE(run("parse", sums, source + QStringList{"--method", "slr1", "--input", "num"}).status, 2);
        QCOMPARE(run("tokens", sums).status, 2);
        QCOMPARE(run("parse", "S -> num\n%parsewalk 2\n%program\n#|42", {"--method", "ll1", "--quiet"}).out,
                 "The program is accepted.\n");
    }

    void parsesWithoutATable() {
        const QJsonValue form = run("derive", nested, {"--json", "--input", "(S)"})["trees"][0];
        QCOMPARE(compact(form["tree"]), "{'children':[{'symbol':'('},{'symbol':'S'},{'symbol':')'}],'symbol':'S'}");
        QCOMPARE(compact(form["rightmost"]), "[['S'],['(','S',')']]");
        QVERIFY(run("derive", nested, {"--input", "(())"}).out.contains("handle                 ε after (₂\n"));
        QCOMPARE(run("derive", nested, {"--input", "(S"}).status, 1);
        QCOMPARE(run("derive", nested, {"--input", "()", "--from", "2"}).status, 2);
        QCOMPARE(run("derive", nested, {"--input", QString(9000, '(') + QString(9000, ')')}).status, 3);
        QVERIFY(run("cyk", "S -> S S | a", {"--input", "aaa", "--reasons"}).out.contains("S → S S     S[1] S[2…3]\n"));
        const char *const blind = "S -> A + A\nA -> a";
        const Outcome outside = run("operator", blind, {"--json", "--input", "a"});
        QCOMPARE(compact(QJsonArray{outside["accepted"], outside["inLanguage"]}), "[true,false]");
        QVERIFY(run("operator", blind, {"--input", "a"}).out.contains("but it is not in the language"));
        QVERIFY(run("operator", nested).out.contains("S → ε has an empty right side."));
    }

    void alignsChineseColumns() {
        QCOMPARE(run("table", "语句 -> 甲 语句 | b", {"--method", "ll1"}).out,
                 "nonterminal  甲              b         $\n"
                 "-----------  --------------  --------  -\n"
                 "语句         语句 → 甲 语句  语句 → b\n");
    }

    void parses() {
        const Outcome good = run("parse", nested, {"--json", "--method", "ll1", "--input", "()"});
        QCOMPARE(good.status, 0);
        QCOMPARE(compact(good["tree"]),
                 "{'children':[{'symbol':'('},{'children':[],'symbol':'S'},{'symbol':')'}],'symbol':'S'}");
        QCOMPARE(compact(good["steps"][1]["stack"]), "[')','S','(']");
        const Outcome bad = run("parse", nested, {"--json", "--method", "slr1", "--input", "(x"});
        QCOMPARE(bad.status, 1);
        QCOMPARE(bad["errors"][0]["found"].toString(), "x");
        QCOMPARE(run("parse", nested, {"--method", "lr1", "--input", ""}).status, 0);
    }

    void checksABatch() {
        QTemporaryFile sentences;
        QVERIFY(sentences.open() && sentences.write("\xEF\xBB\xBF（）\r\n\r\n(\r\n") > 0 && sentences.flush());
        const Outcome outcome = run("parse", nested, {"--json", "--method", "lalr1", "--batch", sentences.fileName()});
        QCOMPARE(outcome.status, 1);
        QVERIFY(outcome["results"][0]["accepted"].toBool());
        QCOMPARE(outcome["results"][1]["errors"][0]["position"].toInt(), 1);
    }

    void exportsATableAndItsWorksheetWithoutADisplay() {
        const QTemporaryDir folder;
        const auto exported = [&](const QStringList &options) {
            QFile file(folder.filePath("table.csv"));
            run("export", nested,
                QStringList{"--what", "table", "--method", "ll1", "--output", file.fileName()} + options);
            return file.open(QIODevice::ReadOnly) ? QString(file.readAll()).section("\r\n", 1, 1) : QString();
        };
        QCOMPARE(exported({}), "S,S → ( S ),S → ε,S → ε");
        QCOMPARE(exported({"--blank"}), "S,,,");
    }

    void numbersStatesInTheOrderAskedFor() {
        const auto firstRow = [](const QString &order) {
            return compact(run("table", "S -> a | A\nA -> b",
                               {"--json", "--method", "lalr1", "--state-order", order})["rows"]["0"]);
        };
        QCOMPARE(firstRow("book"), "{'A':['3'],'S':['1'],'a':['s2'],'b':['s4']}");
        QCOMPARE(firstRow("terminals"), "{'A':['4'],'S':['3'],'a':['s1'],'b':['s2']}");
        QCOMPARE(firstRow("nonterminals"), "{'A':['2'],'S':['1'],'a':['s3'],'b':['s4']}");
        QCOMPARE(run("sets", nested, {"--state-order", "random"}).status, 2);
    }

    void exportsAnAutomatonWithStubsOrAllEdges() {
        const QTemporaryDir folder;
        const auto exported = [&](const QString &extension, const QStringList &options) {
            QFile file(folder.filePath("automaton." + extension));
            run("export", "S -> a S | b",
                QStringList{"--what", "automaton", "--method", "lr0", "--output", file.fileName()} + options);
            return file.open(QIODevice::ReadOnly) ? QString(file.readAll()) : QString();
        };
        QCOMPARE(exported("dot", {}).count(" -> "), 6);
        const QString book = exported("dot", {"--edges", "book"});
        QVERIFY(book.count(" -> ") == 4 && book.contains("b → I₃"));
        QCOMPARE(exported("md", {}).count("-->"), 4);
        QVERIFY(exported("md", {}).contains("b → I₃"));
        QCOMPARE(exported("md", {"--edges", "all"}).count("-->"), 6);
        QCOMPARE(exported("tex", {}).count("-latex"), 4);
        QCOMPARE(exported("tex", {"--edges", "all"}).count("-latex"), 6);
    }

    void stopsAtTheStateBudget() {
        const Outcome all = run("classify", nested, {"--json", "--max-states", "6"});
        QCOMPARE(all.status, 0);
        QCOMPARE(compact(all["lr1"]), "{'conflicts':0,'states':null}");
        const Outcome one = run("classify", nested, {"--max-states", "6", "--method", "lr1"});
        QCOMPARE(one.status, 3);
        QVERIFY(one.err.contains("LALR(1)"));
    }

    void refusesBadInputWithAMessage() {
        QVERIFY(run("sets", "S -> a\n-> b").err.startsWith("-:2:1: error: "));
        for (const Outcome &outcome :
             {run("sets", ""), run("sets", QByteArray("\x89PNG\0\1\2\3", 8)), run("table", nested),
              run("table", nested, {"--method", "lr9"}), run("sets", nested, {"--nonsense"}),
              run("sets", nested, {"extra"}), run("nonsense", nested)}) {
            QCOMPARE(outcome.status, 2);
            QVERIFY(outcome.out.isEmpty() && outcome.err.contains("error: "));
        }
    }
};

QTEST_GUILESS_MAIN(BasicCommandsTest)
#include "basic_commands_test.moc"

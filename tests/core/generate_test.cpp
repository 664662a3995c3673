#include "core/generate/code_names.h"
#include "core/generate/descent_run.h"
#include "core/parsing/parser.h"
#include "tests/support/grammars.h"
#include "tests/support/naive_language.h"

#include <QProcess>
#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;

namespace {

constexpr const char *awkward =
    R"(class: " 表达式 ¦ */ E' ¦ ??/ E_prime ; 表达式: \ class ¦ ; E': @ \ ¦ ; E_prime: $ main ; main: %s ¦ ''' + ; +: ¦ #)";

QString toolFor(Language language) {
    return QStandardPaths::findExecutable(language == Language::Cpp ? "c++" : "python3");
}

/// Builds the parser, and returns the line that it prints for each line of the input.
QList<QByteArray> runGenerated(const Sets &sets, Language language, const std::string &input) {
    const QTemporaryDir folder;
    QFile source(folder.filePath(language == Language::Cpp ? "parser.cpp" : "parser.py"));
    if (!source.open(QIODevice::WriteOnly)) return {};
    source.write(generateDescent(sets, language).text().c_str());
    source.close();
    QProcess parser;
    parser.setProcessChannelMode(QProcess::ForwardedErrorChannel);
    if (language == Language::Cpp) {
        const QString program = folder.filePath("parser");
        QProcess::execute(toolFor(language),
                          {"-std=c++17", "-Wall", "-Wextra", "-Werror", "-o", program, source.fileName()});
        parser.start(program, {});
    } else {
        parser.start(toolFor(language), {source.fileName()});
    }
    parser.write(input.c_str());
    parser.closeWriteChannel();
    if (!parser.waitForFinished(300'000) || parser.exitStatus() != QProcess::NormalExit) return {};
    return parser.readAllStandardOutput().trimmed().split('\n');
}

std::string nested(int depth) {
    return (QByteArray("( ").repeated(depth) + "id" + QByteArray(" )").repeated(depth) + "\n").toStdString();
}

DescentRun runOf(const std::string &names, Recovery recovery = Recovery::None) {
    const TablePtr table = analysisOf(expressionLl)->table(Method::Ll1);
    return {parse(table, {tokensOf(table->grammar(), names)}, {recovery}), Language::Python};
}

QString codeAt(const DescentRun &run, int line) { return QString::fromStdString(run.code().lines[line]).trimmed(); }

void addLanguages() {
    QTest::addColumn<Language>("language");
    QTest::newRow("C++") << Language::Cpp;
    QTest::newRow("Python") << Language::Python;
}

} // namespace

class GenerateTest : public QObject {
    Q_OBJECT

private slots:
    void parsersAgreeWithTheTable_data() { addLanguages(); }
    void parsersAgreeWithTheTable() {
        QFETCH(Language, language);
        if (toolFor(language).isEmpty()) QSKIP("This language is not installed.");
        std::vector<AnalysisPtr> analyses{analysisOf(expressionLl), analysisOf(awkward)};
        for (std::mt19937 dice(54); analyses.size() < (language == Language::Cpp ? 3U : 12U);)
            if (auto each = std::make_shared<Analysis>(randomReducedGrammar(dice));
                each->verdict(Method::Ll1).conflicts == 0)
                analyses.push_back(each);
        for (const AnalysisPtr &analysis : analyses) {
            const Grammar &grammar = analysis->grammar();
            VERIFY_FOR(grammar, analysis->table(Method::Ll1)->conflicts().empty());
            const std::vector<Symbols> strings = allStrings(grammar, 4);
            std::string input;
            for (const Symbols &tokens : strings) input += namesOf(grammar, tokens) + "\n";
            const QList<QByteArray> lines = runGenerated(analysis->sets(), language, input);
            QCOMPARE(count(lines), count(strings));
            for (int i = 0; i < count(strings); ++i) {
                const TracePtr trace = parse(analysis->table(Method::Ll1), {strings[i]});
                const QByteArray expected =
                    trace->accepted() ? "accept"
                                      : "reject: token " + QByteArray::number(trace->errors[0].position + 1) + ":";
                QVERIFY2(lines[i].startsWith(expected), namesOf(grammar, strings[i]).c_str());
            }
        }
    }

    void deepNestingDoesNotCrash_data() { addLanguages(); }
    void deepNestingDoesNotCrash() {
        QFETCH(Language, language);
        if (toolFor(language).isEmpty()) QSKIP("This language is not installed.");
        const std::string input = nested(3'000) + nested(descentDepthLimit) + "id + id $\r\nid \xff\n";
        const QList<QByteArray> lines = runGenerated(analysisOf(expressionLl)->sets(), language, input);
        QCOMPARE(lines.size(), 4);
        QCOMPARE(lines[0], "accept");
        QVERIFY(lines[1].startsWith("reject: nested too deeply"));
        QCOMPARE(lines[2], "accept");
        QVERIFY(lines[3].startsWith("reject: token 2"));
    }

    void aTerminalWithASpaceGetsAWordOfItsOwn() {
        Draft draft = draftOf("S: x end_if");
        draft.productions[0].body[0].name = "end if";
        const std::vector<std::string> names = codeNames(Grammar(draft));
        QCOMPARE(names[0], "end_if_2");
        QCOMPARE(names[1], "end_if");
    }

    void theLineAndTheCallsFollowTheTrace() {
        const DescentRun run = runOf("id + id");
        QStringList lines;
        for (const DescentRun::Frame &frame : run.callStack(3)) lines << codeAt(run, frame.line);
        QCOMPARE(lines, (QStringList{"parse_E()", "parse_T()", "parse_F()", "match(\"id\")"}));
        QCOMPARE(run.frameCount(3), 4);
        QVERIFY(codeAt(run, run.line(5)).startsWith("if token == \"+\""));
        QVERIFY(codeAt(run, run.line(run.trace().stepCount() - 1)).contains("accept"));
        QCOMPARE(run.totals().calls, 9);
        QCOMPARE(run.totals().returns, 9);
        QCOMPARE(run.totals().deepestCalls, 4);
    }

    void itStaysAtTheFirstError() {
        const DescentRun run = runOf("id + * id", Recovery::Auto);
        const int last = run.trace().stepCount() - 1;
        QCOMPARE(codeAt(run, run.line(last)), "fail(\"( or id\")");
        QCOMPARE(run.callStack(last).back().nonterminal, run.trace().grammar().findNonterminal("T"));
    }
};

QTEST_GUILESS_MAIN(GenerateTest)
#include "generate_test.moc"

#include "ui/document/lexing/lexer.h"

#include "core/analysis/analysis.h"
#include "core/parsing/parser.h"
#include "tests/support/flex_oracle.h"
#include "tests/support/lexer_samples.h"
#include "ui/content/sheets/token_sheet.h"
#include "ui/document/conventions.h"
#include "ui/text/words/diagnostic_words.h"
#include "ui/text/words/parse_words.h"
#include "ui/text/words/program_words.h"

#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;
using namespace parsewalk::ui;

namespace {

/// `code@line` for each that is no note, also those that were gathered.
QString listed(const Diagnostics &diagnostics) {
    QStringList all;
    for (const Diagnostic &first : diagnostics) {
        if (first.severity == Severity::Note) continue;
        all << codeOf(first.problem) + '@' + num(first.span.line);
        for (const Diagnostic &other : first.others) all << codeOf(other.problem) + '@' + num(other.span.line);
    }
    return all.join(' ');
}

QString problemsOf(const QString &grammar) { return listed(readDocument({grammar}, {}).diagnostics); }

struct Lab {
    explicit Lab(const QString &grammar, const QString &lexFile = {})
        : document{.text = grammar, .lexer = {"", lexFile}}, reading(readDocument(document, {})),
          lexer(document, reading) {}

    /// A token that no rule has is `!NAME`, and text that nothing matches is `?text`.
    QString tokens(const QString &text) const {
        const Sentence sentence = lexer.scan(text);
        const std::map<int, std::string> &foreign = sentence.program->lexemes().foreignNames;
        QStringList all;
        for (int position = 0; position < sentence.size(); ++position) {
            const QString mark = sentence.tokens[position] == none ? "?" : "";
            all << (foreign.contains(position) ? '!' + qs(foreign.at(position))
                                               : mark + qs(sentence.spelling(*reading.grammar, position)));
        }
        return all.join(' ');
    }
    QString problems() const { return listed(lexer.lexerFileDiagnostics()); }
    QString error(const QString &text) const {
        return outcomeText(*parse(Analysis(reading.grammar).table(Method::Lalr1), lexer.scan(text))).plain();
    }

    DocumentContent document;
    Reading reading;
    Lexer lexer;
};

const char *const statements =
    "%token ID NUM IF STRING ERROR\n%%\ns: %empty | s t;\nt: ID | NUM | IF | STRING | '+' | '*';\n";

/// The rules, which start on line 2, and the usual ones after them.
Lab labWith(const QString &rules, const QString &definitions = {}, const QString &functions = {}) {
    const QString rest = "\n[a-z]+ return ID;\n[0-9]+ return NUM;\n[+*] return *yytext;\n[ \\n]\n%%\n";
    return Lab(statements, definitions + "%%\n" + rules + rest + functions);
}

void compareWithFlex(const QString &lexFile, const QStringList &texts) {
    QStringList names;
    for (int token = 0; token < oracleTokens; ++token) names << 'T' + num(token);
    const Lab lab("%token " + names.join(' ') + "\n%%\ns: " + names.join(" | ") + ";\n", lexFile);
    QVERIFY2(lab.lexer.isSound(), qPrintable(lab.problems() + lexFile));
    const QStringList wanted = tokensByFlex(lexFile, texts);
    QVERIFY2(wanted.size() == texts.size(), qPrintable(lexFile));
    for (int index = 0; index < texts.size(); ++index) {
        const Sentence sentence = lab.lexer.scan(texts[index]);
        QString found;
        for (int position = 0; position < sentence.size(); ++position)
            found += qs(sentence.spelling(*lab.reading.grammar, position)) + ':' +
                     num(sentence.program->rangeOf(position).end) + ' ';
        if (found != wanted[index]) qWarning().noquote() << lexFile << texts[index].toUtf8().toPercentEncoding(" *");
        QCOMPARE(found, wanted[index]);
    }
}

} // namespace

class LexerTest : public QObject {
    Q_OBJECT

private slots:
    void theLongestMatchWinsThenASpellingThenTheEarlierPattern() {
        const Lab lab(
            "S -> if S | < | <= | word | hex\n%pattern word /[a-z]+/\n%pattern hex /[0-9a-f]+/i\n%skip /#.*$/");
        QCOMPARE(lab.tokens("if iffy<=< face # x\n FACE fac3 @! 中"), "if word <= < word hex hex ?@! ?中");
    }

    void aLazyRepetitionStopsAtOnce() {
        QCOMPARE(Lab(R"(S -> a | b
%skip /(?s)\/\*.*?\*\// // a comment)")
                     .tokens("a /* \n */ b /**/ a"),
                 "a b a");
    }

    void patternsStandInEveryNotation() {
        for (const QString grammar : {"S->Sword|word\n", "%%\ns: s word | word;\n%%\n", "grammar G;\ns: Word+;\n",
                                      "<S> ::= <word> { <word> }\n"}) {
            const QString name = grammar.contains("Word") ? "Word" : "word";
            const QString line = "%pattern " + name + " /[|{;:'\"]+|//->/\n";
            QCOMPARE(Lab(line + grammar).tokens("|{ //->"), name + ' ' + name);
            QCOMPARE(Lab(grammar + line).tokens("'\""), name);
        }
        QCOMPARE(Lab("S -> w\n/*\n%pattern w /x/\n%skip\n*/").tokens("w x"), "w ?x");
    }

    void usualNamesGetUsualPatterns() {
        const Lab lab("S -> id num | STRING_LITERAL | int");
        QCOMPARE(lab.tokens("num 4.5e3 \"a\\\"\" int"), "id num STRING_LITERAL int");
        QCOMPARE(count(lab.lexer.assumed()), 3);
        QCOMPARE(Lab("<句> -> <标识符> := <无符号整数>").tokens("x1:=42"), "标识符 := 无符号整数");
        QCOMPARE(Lab("E -> E + i | i").tokens("a1 + i"), "i + i");
        QCOMPARE(Lab("S -> i S e S | a").tokens("iaea"), "i a e a");
        QCOMPARE(Lab("S -> num FLOAT_CONST").tokens("1 1.5"), "num FLOAT_CONST");
        QVERIFY(Lab("S -> id\n%pattern id /x/").lexer.assumed().empty());
    }

    void aTypeKeywordIsNoNumber() {
        QCOMPARE(Lab("D -> T L\nT -> int | real\nL -> L , id | id").tokens("real x, 3"), "real id , ?3");
        QCOMPARE(Lab("D -> id : T\nT -> integer | string").tokens("x: integer 4"), "id : integer ?4");
        QCOMPARE(Lab("E -> E + id | E + int | id").tokens("x + 4"), "id + int");
        const Lab c("%token IDENTIFIER I_CONSTANT F_CONSTANT INT RETURN PLUS\n%%\n"
                    "s: INT IDENTIFIER | RETURN I_CONSTANT PLUS F_CONSTANT;");
        QCOMPARE(c.tokens("int plus return 0 1.5"), "INT IDENTIFIER RETURN I_CONSTANT F_CONSTANT");
    }

    void faultyPatternsAreErrorsAtTheirPlace() {
        const Reading reading = readDocument({"S -> w\n  %pattern w /(a)\\1/"}, {});
        QVERIFY(!reading.grammar);
        QCOMPARE(reading.diagnostics.at(0).span.column, 15);
        QVERIFY(describe(reading.diagnostics[0]).contains("back-reference"));
        QCOMPARE(problemsOf("S -> w\n%pattern w /[a-/\n%skip /(?=a)/"), "bad-pattern@2 bad-pattern@3");
        QCOMPARE(problemsOf("S -> w\n%pattern w [a-z]\n%pattern /a/"), "bad-pattern-line@2 bad-pattern-line@3");
    }

    void idlePatternsGetAWarning_data() {
        QTest::addColumn<QString>("lines");
        QTest::addColumn<QString>("problems");
        const auto row = [](const char *lines, const char *problems) {
            QTest::newRow(qPrintable(QString(lines).simplified())) << lines << problems;
        };
        row("%pattern v //", "pattern-matches-nothing@2");
        row("%pattern v /a[^\\s\\S]|b{0}/", "pattern-matches-nothing@2");
        row("%pattern v /[a-z]+/\n%pattern w /while/", "pattern-always-beaten@3");
        row("%pattern v /[a-m]\\w*/\n%skip /[n-z]\\w*/\n%pattern w /[a-z]{2,9}/", "pattern-always-beaten@4");
        row("%pattern v /if|\\+/", "pattern-always-beaten@2");
        row("%pattern v /\\n/", "pattern-always-beaten@2");
        row("%pattern v /\\p{Han}+/\n%pattern w /\\p{Han}/", "pattern-always-beaten@3");
        row("%pattern u /a/", "pattern-for-no-terminal@2");
        row("%pattern v /[a-z]{1,8}/\n%pattern w /[a-z]+/", "");
        row("%pattern v /[a-z]+/\n%pattern w /a/i", "");
        row("%pattern v /^a/\n%pattern w /a/", "");
        row("%pattern v /[α-ψ]/\n%pattern w /[α-ω]/", "");
        row("%pattern v /\\p{Thai}/\n%pattern w /i[f-g]/\n%skip /\\s+/", "");
    }

    void idlePatternsGetAWarning() {
        QFETCH(QString, lines);
        QTEST(problemsOf("S -> v | w | if | +\n" + lines), "problems");
    }

    void aPatternThatReadsFarAndFailsIsNotTriedAgain() {
        QCOMPARE(Lab("S -> a | w\n%pattern w /(a*)*b/").lexer.scan(QString(300'000, u'a')).size(), 300'000);
    }

    void tokensKnowTheirPlace() {
        const QString text = "𝔸 中\n" + QString("𝔸中").repeated(40) + " x\n";
        const Lab lab("S -> w | S w\n%pattern w /\\S+/");
        const Sentence sentence = lab.lexer.scan(text);
        const ProgramText &program = *sentence.program;
        const auto place = [&](int position) {
            const Span span = program.spanOf(position);
            return QList{span.line, span.column, span.length};
        };
        QCOMPARE(place(1) + place(2) + place(3) + place(4), (QList{1, 3, 1, 2, 1, 80, 2, 82, 1, 2, 83, 0}));
        for (int at = 0; at <= text.size(); ++at) {
            if (at < text.size() && text[at].isLowSurrogate()) continue;
            QCOMPARE(program.byteOf(at), text.first(at).toUtf8().size());
            QCOMPARE(program.utf16Of(program.byteOf(at)), at);
        }
        QCOMPARE((QList{program.positionAt(0), program.positionAt(4), program.positionAt(999)}), (QList{0, 1, 4}));
        const SheetPtr sheet = tokenSheet(lab.reading.grammar, sentence);
        QStringList row;
        for (int column = 0; column < sheet->columnCount(); ++column) row << sheet->cell(1, column).text.plain();
        QCOMPARE(row.join(' '), "2 w 中 1 3");
    }

    void errorsSpeakOfTheText() {
        const Lab lab("S -> id := num");
        QCOMPARE(lab.error("x :=\n  y"), "Line 2, column 3: Found id “y” but expected num");
        QCOMPARE(lab.error("x :=\n"), "Line 1, column 5: The program ends too soon; expected num");
        QCOMPARE(lab.error("x ? 1"), "Line 1, column 3: “?” matches no token");
        QVERIFY(
            lab.error("x ； 1").contains("“；” is a full-width character and matches no token; the plain one is “;”"));
        QCOMPARE(labWith("\"?\" return ERROR;").error("?"),
                 "Line 1, column 1: “?” is the token ERROR, which no rule has");
        QCOMPARE(labWith("\"/*\" while (input());").error("a /* b"), "Line 1, column 3: “/* b” is never closed");
    }

    void terminalsHaveAClass() {
        const Lab lab = labWith("if return IF;\n\\\"[^\"]*\\\" return STRING;");
        const auto classOf = [&](const char *name) {
            return lab.lexer.classOf(lab.reading.grammar->findTerminal(name));
        };
        QCOMPARE((QList{classOf("IF"), classOf("ID"), classOf("NUM"), classOf("STRING"), classOf("+")}),
                 (QList{TokenClass::Keyword, TokenClass::Name, TokenClass::Number, TokenClass::String,
                        TokenClass::Operator}));
    }

    void readsWhatAnActionReturns_data() {
        QTest::addColumn<QString>("action");
        for (const char *action :
             {"return(IF);", "{ return yy::parser::token::IF; }", "return Parser::make_IF(loc);", "return (int)IF;",
              "{ EMIT(\"if\", IF); }", "MAKE(I)", "{ puts(\"return ID; }\"); /* return ID; */ return IF; } // '",
              "{\n#ifdef OFF\nreturn ID;\n#elif defined(EMIT) && !0\nreturn IF;\n#endif\n}", "|\nIF return IF;",
              "{ if (tooLong(yytext)) { yyerror(\"long\"); return ERROR; }\n return IF; }",
              "{ int kind = IF; return kind; }", "return yyleng == 2 ? IF : ID;", "%{ return IF; %}",
              "{ switch (*yytext) { case 'a': return ID; case 'h': case 'i': break; default: return 0; } return IF; }"})
            QTest::newRow(qPrintable(QString(action).simplified())) << action;
    }

    void readsWhatAnActionReturns() {
        QFETCH(QString, action);
        const Lab lab =
            labWith("if " + action, "%{\n#define EMIT(label, kind) do { trace(label); \\\n return kind; } while (0)\n"
                                    "#define MAKE(x) return x##F;\n%}\n");
        QCOMPARE(lab.tokens("if a + 1"), "IF ID + NUM");
        QCOMPARE(lab.problems(), "");
    }

    void namesTheLineOfWhatNeedsCode() {
        const auto outcome = [](const Lab &lab) { return lab.tokens("if is") + " / " + lab.problems(); };
        QCOMPARE(outcome(labWith("i[a-z] return lookup(yytext);")), "?if ?is / unreadable-return@2");
        QCOMPARE(outcome(labWith("if return keep(IF, yytext);")), "IF ID / undecided-return@2");
        QCOMPARE(outcome(labWith("if KEEP(IF);")), "IF ID / undecided-return@2");
        QCOMPARE(outcome(labWith("i[a-z] { if (isKeyword(yytext)) return IF; return ID; }")),
                 "ID ID / undecided-return@2");
        QCOMPARE(outcome(labWith("i[a-z] { if (!strcmp(yytext, \"if\")) return IF; else return ID; }")),
                 "IF ID / undecided-return@2");
        QCOMPARE(outcome(labWith("i[a-z] return kind(yytext);", "",
                                 "int kind(char *s) { return strcmp(s, \"if\") ? ID : IF; }")),
                 "IF ID / undecided-return@2");
        QCOMPARE(outcome(labWith("is REJECT;")), "ID / not-honoured@2");
        const Lab unseen = labWith("\"/*\" skipComment();");
        QCOMPARE(unseen.tokens("a /* b */") + " / " + unseen.problems(), "ID / loop-taken-as-comment@2");
    }

    void aPatternStandsInForALexRule() {
        const QString lexFile = "%%\nif return IF;\n[a-z]+ return lookup(yytext);\n\" \"";
        QCOMPARE(Lab(QString(statements) + "%pattern IF /if/\n%pattern ID /[a-z]+/", lexFile).tokens("if a"), "IF ID");
        QCOMPARE(Lab(QString(statements) + "%pattern ID /[a-z]+/", lexFile).problems(),
                 "pattern-always-beaten@2 unreadable-return@3");
        QCOMPARE(listed(Lab(statements, lexFile).lexer.diagnostics()).count("terminal-never-made@4"), 5);
    }

    void tokensThatTheGrammarLacks() {
        const Lab lab = labWith("\"//\".* return COMMENT;\n\\t return GAP;\n% return MOD;\n\\? return ERROR;\n@ return "
                                "'@';\n\\. return 0;");
        QCOMPARE(lab.tokens("a // b\n\t% ? @ . c"), "ID !MOD !ERROR !@");
        QCOMPARE(lab.problems(), "unknown-token-skipped@2 unknown-token@3 unknown-token@4");
        QCOMPARE(Lab("E -> id + id", "%%\n[a-z] return ID;\n\"+\" return PLUS;").tokens("a + b"), "id + id");
    }

    void theLastRuleDecidesWhatIsAnError() {
        const auto tokens = [](const QString &action) {
            return Lab(statements, "%%\n[a-z] return ID;\n\" \"\n. " + action).tokens("a 中? b");
        };
        QCOMPARE(tokens("printf(\"%s\", yytext);"), "ID ?中? ID");
        QCOMPARE(tokens("{ cerr << \"illegal\"; return 0; }"), "ID ?中? ID");
        QCOMPARE(tokens("return ERROR;"), "ID !ERROR !ERROR ID");
        QCOMPARE(tokens("return yytext[0];"), "ID !中 !? ID");
        QCOMPARE(tokens("{ column++; }"), "ID ID");
        QCOMPARE(labWith("[0-9]+[a-z] printf(\"Error type A\");").tokens("1a 1"), "?1a NUM");
        const Lab reporting = labWith("\\n printErrors();\n@ return lexError(yytext);");
        QCOMPARE(reporting.tokens("a\n@") + reporting.problems(), "ID ?@");
    }

    void aLoopReadsToTheEndOfItsComment() {
        QCOMPARE(labWith("\"{\" skip();", "", "void skip(void) { while (input() != '}'); }").tokens("a { b } c"),
                 "ID ID");
        QCOMPARE(labWith("-- { while (yyinput() != '\\n'); }").tokens("a -- b\nc --"), "ID ID");
        QCOMPARE(labWith("\"(*\" { for (int n = 1; n;) { c = input(); if (opens) n++; if (closes) n--; } }")
                     .tokens("(* (* *) a *) 1"),
                 "NUM");
        QCOMPARE(labWith("\\\" { while ((c = input()) != '\"') if (c == '\\\\') input(); return STRING; }")
                     .tokens(R"("a\"" b)"),
                 "STRING ID");
    }

    void aTokenReadInPiecesHasAllItsText() {
        const Lab lab =
            labWith("\\\" BEGIN(S);\n<S>{\n  \\\" { BEGIN(INITIAL); return STRING; }\n  .\n  <<EOF>> return ERROR;\n}\n"
                    "# BEGIN(C);\n<C>\\n BEGIN(0);",
                    "%x S C\n");
        const Sentence sentence = lab.lexer.scan("# c\n\"a b\"");
        QCOMPARE(sentence.program->textOf(0), "\"a b\"");
        QCOMPARE(sentence.program->lexemes().comments, (std::vector<TextRange>{{0, 4}}));
        QCOMPARE(lab.error("a \"b"), "Line 1, column 3: “\"b” is never closed");
    }

    void aCommentLeftOpenGetsAWarning() {
        const QString rules = "\"/*\" BEGIN(C);\n<C>\"*/\" BEGIN(0);\n<C>.|\\n\n# BEGIN(L);\n<L>\\n BEGIN(0);\n<L>.";
        for (const QString atEnd : {"", "\n<C><<EOF>> yyterminate();", "\n<C><<EOF>> BEGIN(0);"}) {
            const Lab lab = labWith(rules + atEnd, "%x C L\n");
            const auto warning = [&](const QString &text) {
                const Sentence sentence = lab.lexer.scan(text);
                return sentence.program->lexemes().endsInComment ? openCommentText(*sentence.program).plain() : "";
            };
            QCOMPARE(warning("a /* b */ /* c\nd"), "“/* c” is never closed, so the rest of the program is skipped.");
            QCOMPARE(warning("a /* b */"), "");
            QCOMPARE(warning("a # b"), "");
        }
    }

    void rulesThatGoRoundStillEnd() {
        QCOMPARE(labWith("a yyless(0);").tokens("a 1"), "?a NUM");
        QVERIFY(labWith("\\< yymore();\n> yyless(0);").tokens("<> 1").endsWith("> NUM"));
    }

    void faultsOfALexFileHaveTheirLine() {
        QCOMPARE(Lab(statements, "int main() {}").problems(), "not-a-lexer@1");
        QCOMPARE(labWith("{letter} ;\n[a- ;\n<X>a ;\n{loop} ;", "loop a{loop}\n").problems(),
                 "undefined-in-pattern@3 bad-pattern@4 unknown-condition@5 bad-pattern@6");
        QCOMPARE(labWith("a { return ID;").problems(), "unclosed@2");
        QString doubling = "d0 a\n";
        for (int level = 1; level < 60; ++level) doubling += QString("d%1 {d%2}{d%2}\n").arg(level).arg(level - 1);
        QCOMPARE(labWith("{d59} ;", doubling).problems(), "bad-pattern@62");
        QVERIFY_THROWS_EXCEPTION(LimitExceeded, labWith("a return " + QString(5000, u'(') + ";"));
        QVERIFY_THROWS_EXCEPTION(LimitExceeded, labWith("a A", "%{\n#define A B B\n#define B A A\n%}\n"));
    }

    void anAntlrGrammarUsesItsLexerRules() {
        const Lab lab(antlrSample());
        QCOMPARE(lab.tokens("LET x1 = 'a\\'' /* /* */ */ + 1.5 // end"), "let Name = Text + Number");
        QCOMPARE(lab.tokens("<<a b>> ` ~"), "Text !Tick ?~");
        QCOMPARE(listed(lab.lexer.diagnostics()), "not-honoured@9 recursive-pattern@10");
        QCOMPARE(Lab("parser grammar P;\ns: '+' N;", "lexer grammar L;\nPLUS: '+';\nN: [0-9]+;").tokens("+ 1"), "+ N");
    }

    void aLexerGrammarUnitesALiteralWithItsName() {
        const Lab lab("parser grammar P;\ns: N ';' N SEMI 'IF' IF '+';",
                      "lexer grammar L;\nSEMI: ';';\nIF: 'IF';\nPLUS: '+';\nN: [0-9]+;");
        QCOMPARE(lab.reading.grammar->ruleText(1), "s → N SEMI N SEMI IF IF +");
        QCOMPARE(lab.tokens("1; 2; IF IF +"), "N SEMI N SEMI IF IF +");
        QCOMPARE(listed(lab.lexer.diagnostics()), "");
    }

    void agreesWithFlexOnRandomRules() {
        if (!hasFlex()) QSKIP("flex or a C compiler is not installed");
        const int files =
            qEnvironmentVariableIsSet("PARSEWALK_LEX_FILES") ? qEnvironmentVariableIntValue("PARSEWALK_LEX_FILES") : 12;
        for (int seed = 0; seed < files && !QTest::currentTestFailed(); ++seed) {
            RandomLex random(seed);
            const QString file = random.file();
            compareWithFlex(file, random.texts({"a", "a", "b", "b", "c", "A", "B", "1", "*", " ", "\n", "-"}));
        }
    }

    void agreesWithFlexOnALab() {
        if (!hasFlex()) QSKIP("flex or a C compiler is not installed");
        const QStringList pieces{"if", "If", "a",  "x1", "0", "7",  ".", "..", "e",  "<", "=", "(*", "*)",
                                 "/*", "*/", "//", "\"", "'", "\\", "@", " ",  "\n", "*", "#", "变"};
        compareWithFlex(labSample(), RandomLex(1).texts(pieces, " */\n"));
    }
};

QTEST_GUILESS_MAIN(LexerTest)
#include "lexer_test.moc"

#include "core/reading/options.h"
#include "core/sets/findings.h"
#include "core/support/limits.h"
#include "tests/support/grammars.h"
#include "tests/support/readings.h"

#include <QTest>

using namespace parsewalk;
using namespace parsewalk::test;

class ReadingTest : public QObject {
    Q_OBJECT

private slots:
    void readsWithoutDoubt_data() {
        QTest::addColumn<QString>("rules");
        const auto row = [](const char *text, const char *rules) { QTest::newRow(text) << rules; };
        const char *pairs = "P: x P y ¦";
        for (const char *text : {"P->xPy|ε",
                                 "P ::= x P y | epsilon",
                                 "P：xPy｜ϵ",
                                 "P = x P y |",
                                 "P \uF0E0 xPy | λ",
                                 "P x P y\nP ε",
                                 "P ® xPy | Ɛ",
                                 "PàxPy\nPàε",
                                 "(1) P→xPy\r(2) P→@",
                                 "① P→xPy\r\n② P→空",
                                 "P->xPy (1)\nP->ε (2)",
                                 "P -> x P y\n  | ''",
                                 "P -> x P y |\n  %empty",
                                 "P\n : x P y\n |\n ;",
                                 "G[P]: P→xPy；P→ε。",
                                 "G=({P},{x,y},{P→xPy,P→ε},P)",
                                 "# pairs\nP -> x P y // nested\n/* P -> z\n*/ P -> ε",
                                 "<P>::=x<P>y|<empty>",
                                 "P -> x\n P y | .",
                                 "\uFEFFP\u00A0→ x\u200B P y | ε"})
            row(text, pairs);
        row("A->bA’\nA′->–bA`|$", "A: b A' ; A': - b A' ¦");
        row("D->intL\nL->idL2\nL2->,idL2|#", "D: int L ; L: id L2 ; L2: , id L2 ¦");
        row("sum->sum+part|part\npart->cell[row]", "sum: sum + part ¦ part ; part: cell [ row ]");
        row("Sum->PartMore\nMore->+PartMore|~\nPart->n", "Sum: Part More ; More: + Part More ¦ ; Part: n");
        row("S -> x S [0.65] | N [.35]\nN -> 'y' [1.0]", "S: x S ¦ N ; N: y");
        row("F->(F)|NUM", "F: ( F ) ¦ NUM");
        row("<S> -> <A>y\nA -> x", "S: A y ; A: x");
        row("sign -> up | down", "sign: up ¦ down");
        row("s -> put x=e; | HEX-NUM\ne -> n", "s: put x = e ⁏ ¦ HEX-NUM ; e: n");
        row("<t>::=<v><=<v>|<v><<v>\n<v>::=x", "t: v <= v ¦ v < v ; v: x");
        row("＜比＞::=＜数＞<＜数＞\n＜数＞::=n", "比: 数 < 数 ; 数: n");
        row("op -> / | // | || | |=", "op: / ¦ // ¦ || ¦ |=");
        row("q -> '|' \"->\" 'ε' \"\\\" \"'\" '//'", "q: | -> ε \\ ' //");
        row("q -> ' q ' | \"", "q: ' q ' ¦ \"");
        row("A->A'*'B|B\nB->'['A']'|b", "A: A * B ¦ B ; B: [ A ] ¦ b");
        row("e -> e + t | '(' e ')' | t\nt -> x", "e: e + t ¦ ( e ) ¦ t ; t: x");
        row("d -> 0 |\n  1 | 2 |\n  input x", "d: 0 ¦ 1 ¦ 2 ¦ input x");
        row("s : do\n    x = e ;\ne : n ;", "s: do x = e ; e: n");
        row("start: e\ne: e plus n | n", "start: e ; e: e plus n ¦ n");
        row("b : { l } ;\nl : x l | ;", "b: { l } ; l: x l ¦");
        row("e : e / t | e * t / t | t\nt : n", "e: e / t ¦ e * t / t ¦ t ; t: n");
        row("E: E+T /E*T /T\nT: n", "E: E + T ¦ E * T ¦ T ; T: n");
        row("VT: ab c\nS->abS|c", "S: ab S ¦ c");
        row("l ::= 'x' { ',' 'x' } [ '.' ]", "l: x l_rep l_opt ; l_rep: , x l_rep ¦ ; l_opt: . ¦");
        row("l = ('+' | 'y')+, 'z';\nm = l;", "l: l_group l_rep z ; l_group: + ¦ y ; l_rep: l_group l_rep ¦ ; m: l");
        row("A→xA''\nA''→yA'|z\nA'→w", "A: x A'' ; A'': y A' ¦ z ; A': w");
        row("tags -> tags TAG | tag", "tags: tags TAG ¦ tag");
        row("S -> IF E DO S ELSE S | ID\nE -> L\nL -> D\nD -> x", "S: IF E DO S ELSE S ¦ ID ; E: L ; L: D ; D: x");
        row("e -> let e to t | t\nt -> x", "e: let e to t ¦ t ; t: x");
        row("s -> PUT( s ) | END-ALL; x", "s: PUT ( s ) ¦ END-ALL ⁏ x");
        row("# S ::= 'x' S\n | T\n# T ::= '\\L'", "S: x S ¦ T ; T:");
        row("stmt:\n  loop stmt\n  use expr\nexpr:\n  n", "stmt: loop stmt ¦ use expr ; expr: n");
        row("K一>xK|y\nK - > z", "K: x K ¦ y ¦ z");
        row("Z->#K#\nK->x", "Z: K ; K: x");
        row("S -> num | FLOAT_CONST", "S: num ¦ FLOAT_CONST");
        row("O -> PLUS | MINUS | DIV", "O: PLUS ¦ MINUS ¦ DIV");
        row("F->(F)|F*INT_LIT|id", "F: ( F ) ¦ F * INT_LIT ¦ id");
        row("O->ADD|SUB|MUL", "O: ADD ¦ SUB ¦ MUL");
        row("F -> Ident | IntConst", "F: Ident ¦ IntConst");
        row("S->ALTO\nA->x\nL->y\nT->z\nO->w", "S: A L T O ; A: x ; L: y ; T: z ; O: w");

        // EBNF with braces and brackets that are terminals.
        row("b -> { s* }\ns -> n = n ( , n )* | b",
            "b: { b_rep } ; b_rep: s b_rep ¦ ; s: n = n s_rep ¦ b ; s_rep: , n s_rep ¦");
        row("b -> { { s } }\ns -> n { , n } | b",
            "b: { b_rep } ; b_rep: s b_rep ¦ ; s: n s_rep ¦ b ; s_rep: , n s_rep ¦");
        row("b -> { ss }\nss -> ss s | s\ns -> n { , n } | b",
            "b: { ss } ; ss: ss s ¦ s ; s: n s_rep ¦ b ; s_rep: , n s_rep ¦");
        row("block -> { s }\ns -> n { , n } | block", "block: { s } ; s: n s_rep ¦ block ; s_rep: , n s_rep ¦");
        row("v -> id [ num ] ( , n )?", "v: id [ num ] v_opt ; v_opt: , n ¦");

        // The judge overrules the first guess.
        row("K->LM\nM->-LM|ε\nL->[K ]|n", "K: L M ; M: - L M ¦ ; L: [ K ] ¦ n");
        row("S -> xSy | x y", "S: x S y ¦ x y");
        row("S -> loop S | xSy | x := y", "S: loop S ¦ x S y ¦ x := y");
        row("S->N\nN->mouse", "S: N ; N: mouse");
        row("S->xS/ y", "S: x S ¦ y");
        row("S->xA/y\nA->z/ε", "S: x A ¦ y ; A: z ¦");
        row("S->S/A\nS->A\nA->x", "S: S / A ¦ A ; A: x");
        row("S -> S & x | &", "S: S & x ¦ &");
        row("S -> x S | A | null\nA -> y A | null", "S: x S ¦ A ¦ ; A: y A ¦");
        row("A->B{+B}\nB->(A)|x", "A: B A_rep ; A_rep: + B A_rep ¦ ; B: ( A ) ¦ x");
        row("S->SS+|SS*|x", "S: S S + ¦ S S * ¦ x");
        row("S->xT T->y", "S: x T ; T: y");
        row("Q1. S -&gt; x A / y\nA &rarr; z", "S: x A ¦ y ; A: z");
        row("F -> ( F -> F ) | '!' F | p\n%token ->", "F: ( F -> F ) ¦ ! F ¦ p");
        row("S\tA\tx\nA\t:\nA\tS\ty\nS\tz", "S: A x ; A: : ¦ S y ; S: z");

        // Pasted with an exercise.
        row("Take the grammar K → xKL | y L → z", "K: x K L ¦ y ; L: z");
        row("设文法G[K]为：K->x|[L]L->L,K|K (1)计算各个集合。", "K: x ¦ [ L ] ; L: L , K ¦ K");
        row("K -> x '计算各个集合'", "K: x 计算各个集合");
        row("K -> x K | y\nFOLLOW sets\nK -> { $ }\nSELECT(K->y) = { y }", "K: x K ¦ y");

        for (const char *text :
             {R"(P \to xPy \mid \varepsilon)", R"(P $\rightarrow$ xPy $\mid$ $\epsilon$)", R"(P -> xPy|\(\epsilon\))",
              R"($$P \to x\,P\,y \\ P \to \lambda$$)",
              "\\begin{align*}\n% pairs\nP &\\to \\mathtt{x}Py \\\\[2pt]\n &\\to \\epsilon\n\\end{align*}"})
            row(text, pairs);
        row(R"(\[ K^{\prime} \to \{K_{1}\} \mid \mathbf{nil} \times K' \\ K_1 \to \$ x \])",
            "K': { K_1 } ¦ nil × K' ; K_1: $ x");
        row(R"(K \to x \mathbf)", "K: x");
        row(R"(K \to K \texttt{|} x \mid x)", "K: K | x ¦ x");
        row(R"(\langle a \rangle ::= x \langle \text{a} \rangle \mid \left( y \right))", "a: x a ¦ ( y )");
        row("l = 2 * b, {b}-, ? gap ?; (* bits *) b = '0' | '1'.", "l: b b b l_rep gap ; l_rep: b l_rep ¦ ; b: 0 ¦ 1");
    }
    void readsWithoutDoubt() {
        QFETCH(QString, rules);
        const Reading reading = readGrammar(QTest::currentDataTag());
        QVERIFY(reading.grammar);
        QCOMPARE(rulesOf(reading), QString::fromStdString(shorthandOf(*grammarOf(rules.toStdString()))));
        for (const Diagnostic &diagnostic : reading.diagnostics) QCOMPARE(diagnostic.severity, Severity::Note);
    }

    void namesEachDoubt_data() {
        QTest::addColumn<int>("problem");
        QTest::addColumn<int>("line");
        const auto row = [](const char *text, Problem problem, int line) {
            QTest::newRow(text) << static_cast<int>(problem) << line;
        };
        row("s -> s x | -x", Problem::MaybeUnsplit, 1);
        row("S->xN|abS\nN->mouse", Problem::MaybeWord, 2);
        row("S -> A $ x\nA -> y | $", Problem::EpsilonAlsoTerminal, 1);
        row("list -> item+ | y\nitem -> x", Problem::MaybeEbnf, 1);
        row("s -> x t -> y\nt -> z", Problem::ArrowAsTerminal, 1);
        row("S -> x\nS -> y\x01 S", Problem::StrayControl, 2);
        row("a b = 'x' - 'y';", Problem::ExceptionIgnored, 1);
        row("s -> x sq) | y", Problem::MaybeUnsplit, 1);
        row("N->dog", Problem::KeptTogether, 1);
        row("s -> end-part\npart -> x", Problem::SplitWord, 1);
        row("S->xS|$\nT->@\nU->@", Problem::SeveralEpsilons, 1);
        row("S -> x S | ε\nT -> y | $", Problem::MaybeEpsilon, 2);
        row("op -> + | &", Problem::MaybeNotEpsilon, 1);
        row("S ->\n | x", Problem::EmptyAlternative, 2);
        row("S->xS|\nxx", Problem::TakenAsContinuation, 2);
        row("l -> [ x ] | x '|' l", Problem::MaybeNotEbnf, 1);
        row("s -> n { , n }\n | { t }\nt -> x s", Problem::MaybeNotEbnf, 2);
        row("s -> n { , n } | v\nv -> id [ num ]", Problem::MaybeNotEbnf, 2);
        row("S->x||y", Problem::BarAsTerminal, 1);
        row("E -> E // T\nT -> n", Problem::CommentMayBeRule, 1);
        row("S -> x # the only rule", Problem::MaybeComment, 1);
        row("S -> x ; S | x ;", Problem::MaybeNotTerminator, 1);
        row("S -> A B ;\nA -> x ;\nB -> y", Problem::MaybeTerminator, 1);
        row("S -> x A\nA = y", Problem::SkippedLine, 2);
        row("5\nS->x", Problem::WrongCount, 1);
        row("VT = {x, z}\nS->x|y", Problem::ListedButUnused, 1);
        row("VT = {x, z}\n\nS->x|y", Problem::UsedButUnlisted, 3);
        row("Block -> x Blcok | y", Problem::LikelyTypo, 1);
        row("A->xA'\nA1->y", Problem::LikelyTypo, 1);
        row("S->xB", Problem::NoRuleForName, 1);
        row("D->0|1|…|9", Problem::Ellipsis, 1);
        row("e -> e e | -n", Problem::MaybeUnsplit, 1);
        row("<S> ::= A y\n<A> ::= x", Problem::LikelyTypo, 1);
        row("%lefty +\nS->x", Problem::UnknownDirective, 1);
    }
    void namesEachDoubt() {
        QFETCH(int, problem);
        QFETCH(int, line);
        const Reading reading = readGrammar(QTest::currentDataTag());
        QVERIFY(reading.grammar);
        QCOMPARE(linesWith(reading, Severity::Warning, static_cast<Problem>(problem)), QList{line});
    }

    void offersCloseRivals_data() {
        QTest::addColumn<QString>("first");
        QTest::addColumn<QString>("second");
        const auto row = [](const char *text, const char *first, const char *second) {
            QTest::newRow(text) << shorthand(first) << shorthand(second);
        };
        row("S -> S LT T | T\nT -> L\nL -> x", "S: S LT T ¦ T ; T: L ; L: x", "S: S L T T ¦ T ; T: L ; L: x");
        row("S->xS|e", "S: x S ¦ e", "S: x S ¦");
        row("S -> x S y | xy", "S: x S y ¦ x y", "S: x S y ¦ xy");
        row("S->x/y", "S: x / y", "S: x ¦ y");
        row("op -> + | &", "op: + ¦", "op: + ¦ &");
        row("ls -> it* | y\nit -> x", "ls: it * ¦ y ; it: x", "ls: ls_rep ¦ y ; ls_rep: it ls_rep ¦ ; it: x");
        row("S->xS|y\nAnother one\nS->z", "S: x S ¦ y ¦ z", "S: x S ¦ y");
        row("l -> x l | NOUGHT | m\nm -> y | NOUGHT", "l: x l ¦ NOUGHT ¦ m ; m: y ¦ NOUGHT", "l: x l ¦ ¦ m ; m: y ¦");
    }
    void offersCloseRivals() {
        QFETCH(QString, first);
        QFETCH(QString, second);
        const std::string text = QTest::currentDataTag();
        const Reading reading = readGrammar(text);
        QCOMPARE(rulesOf(reading), first);
        QCOMPARE(count(reading.rivals), 1);
        const ReadOptions &options = reading.rivals[0].options;
        QCOMPARE(rulesOf(readGrammar(text, options)), second);
        QCOMPARE(rulesOf(readGrammar(text + "\n" + directiveLines(options).at(0))), second);
    }

    void theUserBeatsTheJudge() {
        QCOMPARE(rulesOf(readGrammar("%symbols words\nK->LL\nL->x y")), shorthand("K: LL ; L: x y"));
        QCOMPARE(rulesOf(readGrammar("S->xS/y", {.slash = SlashUse::Terminal})), shorthand("S: x S / y"));
        QCOMPARE(rulesOf(readGrammar("S -> x T -> y", {.arrows = ArrowUse::First})), shorthand("S: x T -> y"));
    }

    void sentencesAndListsDecide() {
        QCOMPARE(rulesOf(readGrammar("S->xS|e\nxx")), shorthand("S: x S ¦"));
        QCOMPARE(rulesOf(readGrammar("S->xS|e\nxxe")), shorthand("S: x S ¦ e"));
        QCOMPARE(rulesOf(readGrammar("VT = {x, y}\nS->xSy|e")), shorthand("S: x S y ¦"));
        QCOMPARE(rulesOf(readGrammar("S->xS|y\nSo again:\nS->xS|y")), shorthand("S: x S ¦ y"));
    }

    void saysFirstThatAReadingIsSick() {
        const auto sickness = [](const char *text) {
            const Reading reading = readGrammar(text);
            return reading.sickness ? static_cast<int>(reading.diagnostics.at(0).problem) : none;
        };
        QCOMPARE(sickness("S -> x S"), static_cast<int>(Problem::SickWithoutSentence));
        QCOMPARE(sickness("A -> x\nB -> A A\nC -> B y"), static_cast<int>(Problem::SickWithUseless));
        QCOMPARE(sickness("S -> A B"), static_cast<int>(Problem::SickWithTerminals));
        QCOMPARE(sickness("S -> x A\nA -> y\nB -> z"), none);
        QCOMPARE(readGrammar("A -> x\nB -> A A\nC -> B y").rivals.at(0).options.start, "C");
    }

    void givesACauseOneWarning() {
        const Reading reading = readGrammar("VT = {w}\nS -> w x | y S | z\nC -> D\nD -> w\nB -> C | B w");
        QCOMPARE(reading.diagnostics.back().problem, Problem::UsedButUnlisted);
        QCOMPARE(count(reading.diagnostics.back().others), 2);
        const Diagnostics found = gatheredFindings(Sets(reading.grammar));
        QCOMPARE(count(found), 2);
        QCOMPARE(found[0].details[0], "B");
        QCOMPARE(count(found[0].others), 2);
        QCOMPARE(found[1].severity, Severity::Note);
    }

    void namesNotationsThatItDoesNotRead() {
        for (const auto &[text, name] : {std::pair{"?sum: sum \"+\" N | N", "Lark"},
                                         {"s: W+\n%import common.W", "Lark"},
                                         {"s: W+\nW: /\\w+/ // a word", "Lark"},
                                         {"s: w+\nw: \"-\"\n | /[a-z]+/i", "Lark"},
                                         {"s: N\n | s \"+\" N -> add", "Lark"},
                                         {"!s: \"+\" N", "Lark"},
                                         {"s: \"select\"i N", "Lark"},
                                         {"s: D+\nD: \"0\"..\"9\"", "Lark"},
                                         {"s: list{N}\nlist{x}: x (\",\" x)*", "Lark"},
                                         {"s: N\n%declare N", "Lark"},
                                         {"word = 1*ALPHA [ tail ]", "ABNF"},
                                         {"sign = \"+\" / \"-\"", "ABNF"},
                                         {"%name p\n%tokentype { T }\n%%\nS : x { 1 }", "Happy"},
                                         {"Sum <- N '+' Sum / 'n'", "PEG"}}) {
            const Reading reading = readGrammar(text);
            QVERIFY2(!reading.grammar, text);
            QCOMPARE(reading.diagnostics.at(0).details, std::vector<std::string>{name});
        }
    }

    void readsNamesWithSpaces() {
        const Reading reading = readGrammar("one bit = '0' | '1';\ntwo bits = one bit, one bit;");
        QCOMPARE(reading.grammar->draft().start, "two bits");
        QCOMPARE(reading.grammar->ruleText(3), "<two bits> → <one bit> <one bit>");
    }

    void placesLatexSymbolsInTheText() {
        const Reading reading = readGrammar(R"($A \to B \\ B \to \times \text{id}$)");
        const std::vector<Word> &body = reading.grammar->draft().productions.at(1).body;
        QCOMPARE((QList{body.at(0).span.line, body[0].span.column, body[0].span.length}), (QList{1, 19, 6}));
    }

    void reportsAllErrors() {
        const Reading reading = readGrammar("S -> x\n -> y\nS T -> z\n%symbols letters\n%start U");
        QVERIFY(!reading.grammar);
        QCOMPARE(linesWith(reading, Severity::Error, Problem::NoLeftSide), QList{2});
        QCOMPARE(linesWith(reading, Severity::Error, Problem::SeveralOnLeft), QList{3});
        QCOMPARE(linesWith(reading, Severity::Error, Problem::BadDirective), QList{4});
        QCOMPARE(linesWith(reading, Severity::Error, Problem::UnknownStart), QList{5});
    }

    void refusesWhatIsNoGrammar() {
        for (const char *text : {"", "// later", "Read chapter four.\nThen answer the questions.",
                                 "Name: Ada\nCourse: compilers", "S->xB\nxB->xy\nB->y", "/* open\nS -> x"})
            QVERIFY2(hasError(readGrammar(text).diagnostics), text);
    }

    void readsTheLinesAroundTheRules() {
        const Reading reading =
            readGrammar("Sheet 4\n3\n开始符号：S\nA->x\nA->yA\nS->AA\nS A #\nx y #\nxyx#\n%input x x");
        QCOMPARE(reading.grammar->draft().start, "S");
        QCOMPARE(reading.interpretation.skippedLines, std::vector{1});
        QCOMPARE(reading.inputs, (std::vector<std::string>{"x x", "xyx#"}));
    }

    void optionsBeatDirectives() {
        const char *text = "%symbols words\n%start T\nS->id|e\nT->S";
        QCOMPARE(rulesOf(readGrammar(text)), shorthand("S: id ¦ e ; T: S"));
        const Reading reading = readGrammar(text, {.splitting = Splitting::Characters, .epsilon = "e", .start = "S"});
        QCOMPARE(rulesOf(reading), shorthand("S: i d ¦ ; T: S"));
        QCOMPARE(reading.grammar->draft().start, "S");
        QCOMPARE(reading.grammar->epsilon(), "e");
        QCOMPARE(rulesOf(readGrammar("S->xS|$", {.epsilon = "ε"})), shorthand("S: x S ¦ $"));
        QCOMPARE(rulesOf(readGrammar("S->x{+x}", {.notation = Notation::Ebnf})),
                 shorthand("S: x S_rep ; S_rep: + x S_rep ¦"));
    }

    void choosesTheEndMarker() {
        const auto marker = [](const char *text) { return readGrammar(text).grammar->draft().endMarker; };
        QCOMPARE(marker("S->xS|ε"), "$");
        QCOMPARE(marker("S->xS|$"), "#");
        QCOMPARE(marker("S->#S|$"), "⊣");
        QCOMPARE(marker("Z->S#\nS->x"), "#");
        QCOMPARE(rulesOf(readGrammar("Z->S#\nS->x")), shorthand("Z: S ; S: x"));
        QCOMPARE(rulesOf(readGrammar("Z -> S '$'\nS -> x")), shorthand("Z: S $ ; S: x"));
        QCOMPARE(rulesOf(readGrammar("Z -> x Z $ | y $")), shorthand("Z: x Z $ ¦ y $"));
        QVERIFY(!readGrammar("S->x", {.endMarker = "x"}).grammar);
    }

    void readsPrecedence() {
        const GrammarPtr grammar = readGrammar("%left -\n%right NEG\nE->E-E|-E %prec NEG|n").grammar;
        QCOMPARE(grammar->rulePrecedence(1).associativity, Associativity::Left);
        QCOMPARE(grammar->rulePrecedence(2).level, 2);
    }

    void spansCountTheTypedCharacters() {
        const Reading reading = readGrammar("// 表\r\n<表> →\u200B 𝑥 '+'\r\n   | <表>y");
        const std::vector<Production> &rules = reading.grammar->draft().productions;
        const auto place = [](Span span) { return QList{span.line, span.column, span.length}; };
        QCOMPARE(place(rules[0].head.span), (QList{2, 1, 3}));
        QCOMPARE(place(rules[0].span), (QList{2, 8, 5}));
        QCOMPARE(place(rules[0].body[1].span), (QList{2, 10, 3}));
        QCOMPARE(place(rules[1].body[1].span), (QList{3, 9, 1}));
        QCOMPARE(place(reading.comments.at(0)), (QList{1, 1, 4}));
    }

    void namesItsLimits() {
        const auto limitOf = [](const std::string &text) {
            try {
                readGrammar(text);
            } catch (const LimitExceeded &exceeded) {
                return static_cast<int>(exceeded.limit);
            }
            return none;
        };
        const auto nested = [](int depth) {
            return "s -> " + std::string(depth, '[') + "'+'" + std::string(depth, ']');
        };
        QCOMPARE(limitOf(nested(limits::nesting)), none);
        QCOMPARE(limitOf(nested(limits::nesting + 1)), static_cast<int>(Limit::Nesting));
        QCOMPARE(limitOf(std::string(limits::fileBytes + 1, ' ')), static_cast<int>(Limit::FileBytes));
    }
};

QTEST_APPLESS_MAIN(ReadingTest)
#include "reading_test.moc"

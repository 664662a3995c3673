#include "core/parsing/parser.h"
#include "tests/support/grammars.h"
#include "ui/content/drawing/automaton_drawing.h"
#include "ui/content/drawing/book_layout.h"
#include "ui/content/drawing/edge_labels.h"
#include "ui/content/drawing/graph_layout.h"
#include "ui/content/drawing/tree_drawing.h"
#include "ui/content/runs/runs.h"
#include "ui/content/shows/shows.h"
#include "ui/text/typeset.h"

#include <QTemporaryDir>
#include <QTest>

using namespace parsewalk;
using namespace parsewalk::ui;
using namespace parsewalk::test;

namespace {

bool isTidy(const Drawing &drawing) {
    for (const Box &box : drawing.boxes)
        if (!QRectF({0, 0}, drawing.size).contains(box.rect) ||
            std::ranges::count_if(drawing.boxes, [&](const Box &other) { return other.rect.intersects(box.rect); }) !=
                1)
            return false;
    return std::ranges::all_of(drawing.edges, [&](const Edge &edge) {
        const auto near = [&](int box, QPointF point) {
            return drawing.boxes[box].rect.adjusted(-3, -3, 3, 3).contains(point);
        };
        return near(edge.from, edge.points.front()) && near(edge.to, edge.tip.value_or(edge.points.back()));
    });
}

constexpr const char *pairs = "S: C C ; C: c C ¦ d";
constexpr const char *danglingElse = "S: i E t S ¦ i E t S e S ¦ a ; E: b";
constexpr const char *fourOperators = "E: E + T ¦ E - T ¦ T ; T: T * F ¦ T / F ¦ F ; F: ( E ) ¦ n";
constexpr std::array textbookCases{std::pair{fourOperators, Method::Slr1},
                                   std::pair{expressionLr, Method::Slr1},
                                   std::pair{expressionLr, Method::Lalr1},
                                   std::pair{pairs, Method::Lr1},
                                   std::pair{danglingElse, Method::Slr1},
                                   std::pair{"S: L = R ¦ R ; L: * R ¦ id ; R: L", Method::Lr1},
                                   std::pair{"E: E + E ¦ E * E ¦ ( E ) ¦ id", Method::Lalr1},
                                   std::pair{"S: a A c B e ; A: b ¦ A b ; B: d", Method::Lr0},
                                   std::pair{"E: a A ¦ b B ; A: c A ¦ d ; B: c B ¦ d", Method::Lr0}};

Drawing wholeOf(const std::string &grammar, Method method, Detail detail = Detail::Items, Edges edges = Edges::Book) {
    const ItemSets sets(*analysisOf(grammar), method);
    return automatonDrawing(sets, allStates(sets.automaton()), detail, {}, edges).value();
}

bool fitsTheProjector(QSizeF size) { return size.boundedTo(projectorRoom) == size; }

QList<QLineF> piecesOf(const Edge &edge) {
    const QPolygonF line = pathOf(edge).toSubpathPolygons().value(0) << edge.tip.value_or(edge.points.back());
    QList<QLineF> pieces;
    for (qsizetype i = 1; i < line.size(); ++i)
        if (line[i - 1] != line[i]) pieces << QLineF(line[i - 1], line[i]);
    return pieces;
}

qreal distanceTo(const Edge &edge, QPointF point) {
    qreal least = std::numeric_limits<qreal>::infinity();
    for (const QLineF &piece : piecesOf(edge)) {
        const qreal along = QPointF::dotProduct(point - piece.p1(), piece.p2() - piece.p1());
        const QPointF foot = piece.pointAt(std::clamp(along / piece.length() / piece.length(), 0.0, 1.0));
        least = std::min(least, QLineF(foot, point).length());
    }
    return least;
}

bool labelsAreNearestTheirOwnEdges(const Drawing &drawing) {
    for (const Edge &edge : drawing.edges) {
        if (!drawing.draws(edge)) continue;
        const QPointF centre = edge.labelRect.center();
        const qreal own = distanceTo(edge, centre);
        if (edge.label.isEmpty() || own > edge.labelRect.width() / 2 + edge.labelRect.height() / 2) return false;
        for (const Edge &other : drawing.edges)
            if (&other != &edge && drawing.draws(other) && distanceTo(other, centre) <= own + 1) return false;
    }
    return true;
}

/// Edges of one state share a trunk, which is no crossing.
bool hasCrossing(const Drawing &drawing) {
    std::vector<std::pair<int, QLineF>> pieces;
    for (const Edge &edge : drawing.edges)
        for (const QLineF &piece : drawing.draws(edge) ? piecesOf(edge) : QList<QLineF>())
            pieces.emplace_back(edge.from, piece);
    for (const auto &[from, piece] : pieces)
        for (const auto &[otherFrom, other] : pieces)
            if (from < otherFrom && piece.intersects(other) == QLineF::BoundedIntersection) return true;
    return false;
}

/// The edges of stubs count too.
bool anEdgeRunsThroughItems(const Drawing &drawing) {
    for (const Edge &edge : drawing.edges)
        for (const QLineF &piece : piecesOf(edge))
            for (const Box &box : drawing.boxes)
                if (box.shape == Box::Shape::Items &&
                    box.rect.adjusted(1, 1, -1, -1)
                        .intersects(QRectF(piece.p1(), piece.p2()).normalized().adjusted(0, 0, 0.1, 0.1)))
                    return true;
    return false;
}

/// As a reader finds them, on arrows and in stubs: `4 id → I₅`.
QStringList transitionsRead(const Drawing &drawing) {
    QStringList read;
    for (const Edge &edge : drawing.edges)
        if (drawing.shows(edge) && !edge.stubbed)
            read << num(drawing.boxes[edge.from].id) + " " + edge.label.plain() + " → " +
                        stateName(drawing.boxes[edge.to].id);
    for (const Stub &stub : drawing.stubs)
        if (drawing.shows(stub) && drawing.boxes[stub.box].rect.contains(stub.rect))
            read << num(drawing.boxes[stub.box].id) + " " + stub.text.plain();
    read.sort();
    return read;
}

QStringList transitionsOf(const Automaton &automaton) {
    QStringList all;
    for (const StateId state : allStates(automaton))
        for (const auto [symbol, target] : automaton.transitions(state))
            all << num(state) + " " + symbolText(automaton.grammar(), symbol).plain() + " → " + stateName(target);
    all.sort();
    return all;
}

TracePtr traceOf(const std::string &grammar, Method method, const std::string &text) {
    const TablePtr table = analysisOf(grammar)->table(method);
    return parse(table, Scanner(table->grammar()).scan(text));
}

QString formsOf(const TracePtr &trace) {
    const SheetPtr sheet = runOf(trace)->derivation();
    QString forms;
    for (int row = 0; row < sheet->rowCount(); ++row) forms += sheet->cell(row, 1).text.plain().remove(' ');
    return forms;
}

} // namespace

class DrawingTest : public QObject {
    Q_OBJECT
private slots:
    void cleanup() { qunsetenv("PARSEWALK_LAYOUT_HELPER"); }

    void graphvizPlacesStatesWithAwkwardSymbols() {
        for (const char *grammar : {expressionLr, "S: { S } ¦ | S ¦ -> ¦ < \" \\ > ¦ 表"})
            for (const Detail detail : {Detail::Items, Detail::Numbers}) {
                const ItemSets sets(*analysisOf(grammar), Method::Lalr1);
                const auto drawing = automatonDrawing(sets, allStates(sets.automaton()), detail, {}, Edges::All);
                QVERIFY(drawing);
                QCOMPARE(drawing->edges.size(), sets.automaton().transitionCount());
                QVERIFY(isTidy(*drawing));
            }
    }

    void textbookAutomataFitTheProjector() {
        for (const auto &[grammar, method] : textbookCases) {
            const Drawing drawing = wholeOf(grammar, method);
            QVERIFY2(fitsTheProjector(drawing.size) && isTidy(drawing) && !hasCrossing(drawing), grammar);
        }
    }

    void aTallAutomatonUsesTheWidth() {
        for (const auto &[grammar, method] :
             {std::pair{fourOperators, Method::Slr1}, std::pair{expressionLr, Method::Lr1}}) {
            const ItemSets sets(*analysisOf(grammar), method);
            const Drawing drawing = wholeOf(grammar, method);
            QVERIFY2(drawing.size.width() > 1.2 * drawing.size.height(), grammar);
            QCOMPARE(transitionsRead(drawing), transitionsOf(sets.automaton()));
            QVERIFY2(isTidy(drawing) && !hasCrossing(drawing) && !anEdgeRunsThroughItems(drawing), grammar);
            QVERIFY2(labelsAreNearestTheirOwnEdges(drawing), grammar);
        }
    }

    void statesStandInColumnsByDistanceAndInNumberOrder() {
        std::map<qreal, std::map<qreal, StateId>> places;
        for (const Box &box : wholeOf(expressionLr, Method::Slr1).boxes)
            places[box.rect.left()][box.rect.top()] = box.id;
        QString columns;
        for (const auto &[left, column] : places) {
            for (const auto &[top, state] : column) columns += num(state) + " ";
            columns += "| ";
        }
        QCOMPARE(columns, "0 | 1 2 3 4 5 | 6 7 8 | 9 10 11 | ");
    }

    void theBookLayoutShowsEveryTransitionOnceAndCrossesNothing() {
        std::mt19937 dice(13);
        for (int round = 0; round < 90; ++round) {
            const Analysis analysis(randomGrammar(dice), limits::defaultStates, static_cast<StateOrder>(round / 3 % 3));
            const ItemSets sets(analysis, round % 2 == 0 ? Method::Slr1 : Method::Lr1);
            const Automaton &automaton = sets.automaton();
            if (automaton.stateCount() > wholeOnScreen) continue;
            const auto detail = static_cast<Detail>(round % 3);
            const Drawing whole = automatonDrawing(sets, allStates(automaton), detail).value();
            if (detail != Detail::Numbers) QCOMPARE(transitionsRead(whole), transitionsOf(automaton));
            const Drawing part =
                automatonDrawing(sets, withNeighbours(automaton, automaton.stateCount() / 2), detail).value();
            for (const Drawing &drawing : {whole, part}) {
                VERIFY_FOR(analysis.grammar(), isTidy(drawing));
                VERIFY_FOR(analysis.grammar(), !hasCrossing(drawing));
                VERIFY_FOR(analysis.grammar(), !anEdgeRunsThroughItems(drawing));
                VERIFY_FOR(analysis.grammar(), labelsAreNearestTheirOwnEdges(drawing));
            }
        }
    }

    void everyLabelIsNearestItsOwnEdge() {
        for (const auto &[grammar, method] : textbookCases)
            for (const Detail detail : {Detail::Items, Detail::Kernels, Detail::Numbers})
                for (const Edges edges : {Edges::Book, Edges::All})
                    QVERIFY2(labelsAreNearestTheirOwnEdges(wholeOf(grammar, method, detail, edges)), grammar);
    }

    void aNeighbourhoodLinksToStatesOutsideIt() {
        const ItemSets sets(*analysisOf(expressionLr), Method::Slr1);
        const Drawing drawing = automatonDrawing(sets, {0, 1}, Detail::Kernels).value();
        QCOMPARE(drawing.stubsOf(1).size(), 1U);
        QCOMPARE(drawing.stubsOf(1).front().link, Target::ofState(6));
    }

    void aPathLightsItsStubsAndDrawsItsLastMove() {
        Drawing drawing = wholeOf(expressionLr, Method::Slr1);
        lightPath(drawing, {0, 1, 6, 4, 5});
        QStringList lit;
        for (const Stub &stub : drawing.stubs)
            if (drawing.isLit(stub))
                lit << stub.text.plain() + (drawing.draws(drawing.edges[stub.edge]) ? " drawn" : "");
        QCOMPARE(lit, (QStringList{"id → I₅ drawn", "( → I₄"}));
    }

    void aStubAppearsWhenItsGotoIsTaken() {
        const AnalysisPtr analysis = analysisOf(expressionLr);
        const Show show = growthShow(*analysis, ItemSets(*analysis, Method::Slr1), {}).value();
        int gotos = 0;
        for (int step = 0; step < show.stepCount; ++step) {
            gotos += show.caption(step).plain().startsWith("goto") ? 1 : 0;
            QCOMPARE(transitionsRead(std::get<Drawing>(show.parts(step).front())).size(), gotos);
        }
        QCOMPARE(gotos, analysis->automaton(false)->transitionCount());
    }

    void mergingShowsOneGroupAStep() {
        constexpr qreal tableWidth = 250;
        for (const char *grammar : {expressionLr, pairs, danglingElse, "S: a"}) {
            const Show show = mergeShow(*analysisOf(grammar), {}).value();
            for (int step = 0; step < show.stepCount; ++step) {
                const QList<Part> parts = show.parts(step);
                QCOMPARE(parts.size(), 2);
                const auto &drawing = std::get<Drawing>(parts[0]);
                QVERIFY2(isTidy(drawing) && fitsTheProjector(drawing.size + QSizeF(tableWidth, 0)), grammar);
                QVERIFY(!drawing.boxes.front().hidden && std::get<SheetPtr>(parts[1])->rowCount() > 0);
            }
        }
        const QList<Part> second = mergeShow(*analysisOf(pairs), {})->parts(2);
        QStringList states;
        for (const Box &box : std::get<Drawing>(second[0]).boxes)
            states << box.title.plain() + ": " + box.lines[0].text.plain();
        QCOMPARE(states, (QStringList{"LR(1) I₄: C → d ·, c/d", "LR(1) I₇: C → d ·, $", "LALR(1) I₄: C → d ·, c/d/$"}));
        const Sheet &sheet = *std::get<SheetPtr>(second[1]);
        QCOMPARE(sheet.cell(4, 1).text.plain(), "I₄+I₇");
        QCOMPARE(sheet.cell(6, 1).text.plain(), "I₈, I₉");
    }

    void aMergedStateNamesItsParts() {
        QCOMPARE(ItemSets(*analysisOf("S: C C ; C: c C ¦ d"), Method::Lalr1).title(3).plain(), "I₃  = LR(1) I₃+I₆");
    }

    void aFailingHelperCostsOneMessage_data() {
        QTest::addColumn<QByteArray>("script");
        QTest::addColumn<QString>("message");
        QTest::newRow("crash") << QByteArray("kill -KILL $$") << "failed";
        QTest::newRow("nonsense") << QByteArray("echo nonsense") << "failed";
        QTest::newRow("no plugin") << QByteArray("exit 3") << "plugin";
        QTest::newRow("hang") << QByteArray("echo $$ > \"$0.pid\"; exec sleep 100") << "too long";
    }
    void aFailingHelperCostsOneMessage() {
#ifndef Q_OS_LINUX
        QSKIP("needs a shell and /proc");
#endif
        QFETCH(QByteArray, script);
        QFETCH(QString, message);
        const QTemporaryDir folder;
        QFile helper(folder.filePath("helper"));
        QVERIFY(helper.open(QIODevice::WriteOnly) && helper.write("#!/bin/sh\n" + script + "\n") > 0);
        helper.close();
        helper.setPermissions(QFile::ReadOwner | QFile::ExeOwner);
        qputenv("PARSEWALK_LAYOUT_HELPER", helper.fileName().toUtf8());
        Drawing drawing{.boxes = {{.rect = {0, 0, 10, 10}}}};
        const auto result = layOutGraph(drawing, {}, message == "too long" ? 500 : 20'000);
        QVERIFY(!result && result.error().contains(message));
        if (QFile pid(helper.fileName() + ".pid"); pid.open(QIODevice::ReadOnly))
            QVERIFY(!QFile::exists("/proc/" + pid.readAll().trimmed()));
    }

    void aTreeGrowsInALayoutThatStaysPut() {
        for (const Method method : {Method::Ll1, Method::Lalr1}) {
            const TracePtr trace = traceOf(expressionLl, method, "id*(id+id)");
            const RunPtr run = runOf(trace);
            QVERIFY(isTidy(run->finishedTree()));
            std::ptrdiff_t before = 0;
            for (int step = 0; step < trace->stepCount(); ++step) {
                const Drawing now = run->trees(step);
                const auto shown = std::ranges::count(now.boxes, false, &Box::hidden);
                QVERIFY(shown >= before && now.size == run->finishedTree().size);
                before = shown;
            }
            QCOMPARE(before, run->finishedTree().boxes.size());
        }
    }

    void aLargeTreeShowsTheSurroundingsOfTheTop() {
        for (const Method method : {Method::Ll1, Method::Lalr1}) {
            const TracePtr trace = traceOf(expressionLl, method, std::string(500, '(') + "id" + std::string(500, ')'));
            const Drawing middle = runOf(trace)->trees(trace->stepCount() / 2);
            QVERIFY(middle.boxes.size() < 200 && isTidy(middle));
            QCOMPARE(std::ranges::count(middle.boxes, true, &Box::current), 1);
        }
    }

    void derivationsAreLeftmostAndRightmost() {
        QCOMPARE(formsOf(traceOf("S: A B ; A: a A ¦ ; B: b", Method::Ll1, "ab")), "S⇒AB⇒aAB⇒aB⇒ab");
        QCOMPARE(formsOf(traceOf("S: A B ; A: a A ¦ ; B: b", Method::Slr1, "ab")), "S⇒AB⇒Ab⇒aAb⇒ab");
        QCOMPARE(formsOf(traceOf("Z: S ; S: a ¦", Method::Slr1, "")), "Z⇒S⇒ε");
    }
};

QTEST_MAIN(DrawingTest)
#include "drawing_test.moc"

#include "tests/support/grammars.h"
#include "ui/content/runs/runs.h"
#include "ui/content/shows/lesson.h"
#include "ui/content/stage/arrangement.h"
#include "ui/content/stage/extent.h"

#include <QTest>

#include <random>

using namespace parsewalk;
using namespace parsewalk::test;
using namespace parsewalk::ui;

namespace {

constexpr TypeRange type{12, 15, 30};
constexpr int gap = 6;

Claim claim(qreal width, qreal height, Rank rank = Rank::First) { return {needInEms({width, height}), rank}; }

QString shownOf(const Arrangement &made) {
    QString marks;
    for (const Placement &placement : made.placements) marks += placement.rect.isNull() ? u'-' : u'+';
    return marks;
}

QList<LessonTopic> topicsIn(const Lesson &lesson) {
    QList<LessonTopic> topics;
    for (const Chapter &chapter : lesson) topics << chapter.key.topic;
    return topics;
}

QString rowOf(const Sheet &sheet, int row) {
    QStringList cells;
    for (int column = 0; column < sheet.columnCount(); ++column) cells << sheet.cell(row, column).text.plain();
    return cells.join(u'|');
}

} // namespace

class StageTest : public QObject {
    Q_OBJECT

private slots:
    void takesTheArrangementWithTheLargestType() {
        const Arrangement wide = arrange({claim(40, 10), claim(40, 10)}, {1000, 600}, type, gap);
        QCOMPARE(wide.placements[0].typeSize, 25);
        QVERIFY(wide.placements[0].rect.bottom() < wide.placements[1].rect.top());
        const Arrangement mixed = arrange({claim(20, 10), claim(20, 30), claim(20, 10)}, {1000, 600}, type, gap);
        QCOMPARE(mixed.placements[1].typeSize, 20);
        QCOMPARE(mixed.placements[0].rect.left(), mixed.placements[2].rect.left());
    }

    void theLowestRankFoldsFirst() {
        const QSize room(600, 300);
        const Claim large = claim(30, 20);
        QCOMPARE(shownOf(arrange({large, claim(15, 20, Rank::Cited)}, room, type, gap)), "++");
        QCOMPARE(shownOf(arrange({large, claim(15, 20, Rank::Extra)}, room, type, gap)), "+-");
        QCOMPARE(shownOf(arrange({large, claim(25, 20, Rank::Cited), claim(5, 5, Rank::Extra)}, room, type, gap)),
                 "+-+");
        QCOMPARE(shownOf(arrange({large, claim(25, 20, Rank::Pinned)}, room, type, gap)), "-+");
    }

    void onlyTheLargestScrolls() {
        const Arrangement made = arrange({claim(8, 12), claim(300, 900), claim(15, 12)}, {1000, 500}, type, gap);
        QCOMPARE(shownOf(made), "+++");
        QCOMPARE(made.placements[1].typeSize, type.comfortable);
        QVERIFY(made.placements[0].rect.width() >= 8 * type.comfortable);
        QVERIFY(made.placements[1].rect.width() > 600);
    }

    void aListThatFollowsTheStepScrollsBeforeTheLargest() {
        const Arrangement made = arrange({claim(38, 30, Rank::Following), claim(62, 26)}, {1000, 520}, type, gap);
        QCOMPARE(shownOf(made), "++");
        const QSize place = made.placements[1].rect.size();
        QCOMPARE(place.expandedTo(QSize(62, 26) * made.placements[1].typeSize), place);
    }

    void placesNeverOverlapAndHoldWhatTheyPromise() {
        std::mt19937 dice(13);
        const auto upTo = [&dice](int most) { return static_cast<int>(dice() % most); };
        for (int round = 0; round < 300; ++round) {
            QList<Claim> claims{claim(2 + upTo(20), 2 + upTo(12))};
            for (int more = upTo(5); more > 0; --more)
                claims << claim(2 + upTo(50), 2 + upTo(30), upTo(2) == 0 ? Rank::Cited : Rank::Extra);
            const QSize room(700 + upTo(900), 400 + upTo(600));
            const Arrangement made = arrange(claims, room, type, gap);
            for (int i = 0; i < count(claims); ++i) {
                const auto &[rect, typeSize] = made.placements[i];
                if (rect.isNull()) continue;
                const QSizeF needed = claims[i].need.size(typeSize);
                QVERIFY(QRect({}, room).contains(rect) && typeSize >= type.least);
                QVERIFY(needed.width() <= rect.width() && needed.height() <= rect.height());
                for (int j = 0; j < i; ++j) QVERIFY(!rect.intersects(made.placements[j].rect));
            }
        }
    }

    void anOwnArrangementSetsEachTypeByItself() {
        const Arrangement made = arrangeAs({{1, 2, true, 0.25}}, {claim(10, 5), claim(10, 5)}, {806, 400}, type, gap);
        QCOMPARE(made.placements[0].rect, QRect(0, 0, 200, 400));
        QCOMPARE(made.placements[0].typeSize, 20);
        QCOMPARE(made.placements[1].typeSize, type.most);
    }

    void aShowIsMeasuredAtItsLargest() {
        const Show sets = lessonOn(analysisOf(expressionLl), Method::Ll1, {}).front().show;
        const QSizeF whole = extentsOf(sets)[0]->need().size(15);
        QVERIFY(Extent(sets.parts(0)[0]).need().size(15).width() < whole.width());
        for (int step = 0; step < sets.stepCount; ++step)
            QCOMPARE(Extent(sets.parts(step)[0]).need().size(15).expandedTo(whole), whole);
    }

    void aLessonHasTheChaptersOfItsMethod() {
        using enum LessonTopic;
        const AnalysisPtr expression = analysisOf(expressionLr);
        QCOMPARE(topicsIn(lessonOn(expression, Method::Lalr1, {{"id", "(id)"}})),
                 (QList{Sets, Automaton, Merging, Table, Parse, Parse}));
        QCOMPARE(topicsIn(lessonOn(expression, Method::Lr0, {.leftOut = {"sets", "automaton"}})),
                 (QList{Table, Conflict, Parse}));
        const Lesson predictive = lessonOn(expression, Method::Ll1, {{"id+id"}});
        QCOMPARE(topicsIn(predictive), (QList{Rewriting, Sets, Table, Parse}));
        QVERIFY(predictive.back().show.run->accepted());
    }

    void whatACaptionCitesIsAmongTheParts() {
        for (const Method method : allMethods)
            for (const Chapter &chapter : lessonOn(analysisOf(expressionLl), method, {{"id*id"}})) {
                if (chapter.key.topic != LessonTopic::Table && chapter.key.topic != LessonTopic::Parse) continue;
                for (int step = 1; step < chapter.show.stepCount; ++step) {
                    const QString caption = chapter.show.caption(step).plain();
                    for (const Target &target : chapter.show.targets(step)) {
                        const bool named = target.is<CellRef>() || (target.is<RuleRef>() && isLr(method)) ||
                                           (target.setKind() == SetKind::Follow && caption.contains("FOLLOW"));
                        const auto shows = [&target](const Part &part) {
                            const auto *sheet = std::get_if<SheetPtr>(&part);
                            return sheet && (*sheet)->locate(target).first != none;
                        };
                        QVERIFY2(!named || std::ranges::any_of(chapter.show.parts(step), shows), qPrintable(caption));
                    }
                }
            }
    }

    void theStepTableTakesTheFormOfTheBook() {
        const StepForm book{true, true, true};
        const RunPtr shifting = runParser(analysisOf(expressionLr)->table(Method::Slr1), "id*id");
        QCOMPARE(rowOf(*shifting->stepTable(9, book), 1), "2|0 5|$ id|* id $|r6|3");
        QCOMPARE(rowOf(*shifting->stepTable(), 1), "2|0 5|$ id|* id $|reduce F → id");
        const RunPtr predicting = runParser(analysisOf(expressionLl)->table(Method::Ll1), "id*id");
        QCOMPARE(rowOf(*predicting->stepTable(9, book), 4), "5|id|T' E' $|* id $|T' → * F T'");
    }
};

QTEST_MAIN(StageTest)
#include "stage_test.moc"

#include "core/parsing/parser.h"
#include "tests/support/grammars.h"
#include "ui/content/drawing/automaton_drawing.h"
#include "ui/content/drawing/tree_drawing.h"
#include "ui/content/marking/grading.h"
#include "ui/content/runs/runs.h"
#include "ui/content/sheets/table_sheets.h"
#include "ui/content/shows/parse_show.h"
#include "ui/content/shows/report.h"
#include "ui/document/archive.h"
#include "ui/document/grammar_file.h"
#include "ui/export/csv.h"
#include "ui/export/drawing_pieces.h"
#include "ui/export/handouts.h"
#include "ui/export/measured_paper.h"
#include "ui/text/typeset.h"

#include <QMimeData>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

#include <QImage>
#include <future>
#include <random>

using namespace parsewalk;
using namespace parsewalk::test;
using namespace parsewalk::ui;

namespace {

const char *const awkward = "S: += S ¦ <b> S ¦ \" S ¦ \\ S ¦ | S ¦ 加 S ¦ %_&";

TracePtr traceOf(const AnalysisPtr &analysis, Method method, const std::string &text) {
    return parse(analysis->table(method), Scanner(analysis->grammar()).scan(text));
}

Exhibit awkwardTable() { return {.parts = {tableSheet(analysisOf(awkward)->table(Method::Slr1))}}; }
Exhibit awkwardTree() {
    return {.parts = {runOf(traceOf(analysisOf(awkward), Method::Slr1, "<b> \" \\ 加 %_&"))->finishedTree()}};
}

SheetPtr numbers(int rows, int columns) {
    auto sheet = std::make_shared<ListSheet>("Numbers", QList<Column>(columns, {"n"}));
    for (int row = 0; row < rows; ++row) sheet->addRow({{num(row)}});
    return sheet;
}

QByteArray contentOf(const QString &path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QByteArray exported(const Exhibit &exhibit, const QString &extension) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("out." + extension);
    return exportExhibit(exhibit, path) ? contentOf(path) : QByteArray();
}

qsizetype pagesOf(const QByteArray &pdf) { return pdf.count("/Type /Page\n"); }

QByteArray memberOf(const QByteArray &archive, const QString &name) {
    return readArchive(archive, {name}, ExportTask::mostBytes)->value(name);
}

Drawing treeOf(const std::string &grammar, const QString &sentence) {
    return runOf(traceOf(analysisOf(grammar), Method::Lalr1, sentence.toStdString()))->finishedTree();
}

bool liesWithin(const QList<Drawing> &pieces, QSizeF room) {
    for (const Drawing &piece : pieces)
        for (int box = 0; box < count(piece.boxes); ++box) {
            const QRectF &rect = piece.boxes[box].rect;
            if (!QRectF({}, piece.size.boundedTo(room)).contains(rect)) return false;
            for (int other = 0; other < box; ++other)
                if (piece.boxes[other].rect.intersects(rect)) return false;
        }
    return true;
}

} // namespace

class ExportTest : public QObject {
    Q_OBJECT

private slots:
    void anUntouchedWorksheetScoresNothingAndItsKeyAll() {
        const QTemporaryDir place;
        const auto marks = [&](const char *grammar, const QuestionSet &asked, Subject subject) {
            const AnalysisPtr analysis = analysisOf(grammar);
            const AnswerKey key(analysis,
                                {.subject = subject, .method = *asked.method.method(), .sentence = asked.sentence});
            QString wrong;
            for (const char *name : {"quiz.xlsx", "quiz.docx"})
                for (const ui::Side side : {ui::Side::Worksheet, ui::Side::Key}) {
                    if (!exportHandout(analysis, asked, side, place.filePath(name))) return QString("not written");
                    const Grade grade = gradeFile(key, place.filePath(name)).grade.value();
                    if ((side == ui::Side::Key ? grade.lost() : grade.score) != 0)
                        wrong += QString("%1: %2/%3 ").arg(name, num(grade.score), num(grade.outOf));
                }
            return wrong;
        };
        const QuestionSet all{.questions = {Question::Sets, Question::Table, Question::Trace}, .sentence = "id"};
        for (const Subject subject : {Subject::Sets, Subject::Table, Subject::Trace})
            QCOMPARE(marks(expressionLl, all, subject), "");
        // The table that comes with this trace starts as the trace does.
        QCOMPARE(marks("S: a S ¦ b", {.questions = {Question::Trace}, .method = Method::Slr1, .sentence = "a b"},
                       Subject::Trace),
                 "");
        // A page cuts this one into three or more.
        std::string wide = "S: end";
        for (char name = 'a'; name <= 'x'; ++name) wide += " ¦ terminal_" + std::string(1, name) + " S";
        QCOMPARE(marks(wide.c_str(), {{Question::Table}}, Subject::Table), "");
    }

    void everyOfferedFormatIsWrittenOnAWorker() {
        for (const Exhibit &exhibit :
             {awkwardTable(), awkwardTree(), Exhibit{"Why", {Lines{{"Because."}}}}, Exhibit{.parts = {numbers(0, 2)}}})
            for (const QString &extension : formatsFor(exhibit))
                QVERIFY2(!std::async(std::launch::async, exported, exhibit, extension).get().isEmpty(),
                         qPrintable(extension));
    }

    void symbolsStayText() {
        QCOMPARE(spreadsheetText("-1"), "\t-1");
        const auto asSymbol = [](const QString &name) { return spreadsheetText(Run{name, Tone::Terminal, 0}); };
        for (const QString name : {"true", "FALSE", "007", "1/2", "1e5", "50%", "2024-01-02", "1.50", "12:30", "1 $",
                                   "Jan-5", "1234567890123456789"})
            QCOMPARE(asSymbol(name), '\t' + name);
        for (const QString name : {"0", "12", "e1", "id", "may", "$", "x1"}) QCOMPARE(asSymbol(name), name);
        QCOMPARE(spreadsheetText("0.25"), "0.25");
        const Exhibit table = awkwardTable();
        QVERIFY(exported(table, "csv").startsWith("\xEF\xBB\xBFstate,\" +=\",<b>,\"\"\"\",\\,|,加"));
        QVERIFY(exported(table, "html").contains("&lt;b&gt;") && !exported(table, "html").contains("<b>"));
        QVERIFY(exported(table, "md").contains("| \\<b\\> | \" | \\\\ | \\| | 加 | %\\_\\& |"));
        const QByteArray latex = exported(table, "tex");
        QVERIFY(latex.contains("\\pwt{\\%\\_\\&}") && latex.contains("\\pwt{\\textbackslash{}}") &&
                latex.contains("{ctex}"));
        const QByteArray dot = exported(awkwardTree(), "dot");
        QVERIFY(dot.contains("[label=\"\\\"\"]") && dot.contains("[label=\"\\\\\"]"));
    }

    void anArchiveGivesTheNamedMembersUpToALimit() {
        const QByteArray zeros(100'000, '0');
        const QByteArray archive = *writeArchive({{"a.xml", "text"}, {"表/big", zeros}, {"empty", {}}});
        using Members = QMap<QString, QByteArray>;
        QCOMPARE(*readArchive(archive, {"a.xml", "absent", "empty"}, 4), (Members{{"a.xml", "text"}, {"empty", {}}}));
        QCOMPARE(readArchive(archive, {"表/big"}, zeros.size())->first(), zeros);
        QVERIFY(readArchive(archive, {"a.xml", "表/big"}, zeros.size()).error().contains("unpacks to more"));
        for (const QByteArray &broken : {QByteArray(), QByteArray("state,a"), archive.left(archive.size() / 2)})
            QVERIFY(readArchive(broken, {"a.xml"}, 100).error().contains("damaged"));
    }

    void aWorkbookHasNumbersOnlyInColumnsOfNumbers() {
        auto marks = std::make_shared<ListSheet>("A/B", QList<Column>{{"name"}, {"score", Align::Right}});
        marks->addRow({{"2024"}, {"87.5%"}});
        marks->addRow({{"=_x0041_<"}, {Run{"7", Tone::Terminal, 0}}});
        const auto members = *readArchive(exported({.parts = {marks, Lines{{"Note"}}, marks}}, "xlsx"),
                                          {"xl/workbook.xml", "xl/worksheets/sheet2.xml"}, 1 << 20);
        QVERIFY(members.first().contains("name=\"A B\"") && members.first().contains("name=\"A B (2)\""));
        QCOMPARE(members.last().count("<v>"), 1);
        for (const char *cell : {"<v>0.875</v>", ">2024</t>", ">=_x005F_x0041_&lt;</t>", ">7</t>"})
            QVERIFY2(members.last().contains(cell), cell);
    }

    void svgIsWellFormedAndKeepsItsText() {
        QXmlStreamReader reader(exported(awkwardTree(), "svg"));
        QStringList texts;
        while (!reader.atEnd())
            if (reader.readNext() == QXmlStreamReader::StartElement && reader.name() == u"text")
                texts << reader.readElementText();
        QVERIFY(!reader.hasError());
        QVERIFY(texts.contains("<b>") && texts.contains("加") && texts.contains("%_&"));
    }

    void pngHasTheChosenScaleOnWhite() {
        const QTemporaryDir folder;
        QVERIFY(exportExhibit(awkwardTable(), folder.filePath("1.png"), {.scale = 1}));
        QVERIFY(exportExhibit(awkwardTable(), folder.filePath("3.PNG"), {.scale = 3}));
        const QImage small(folder.filePath("1.png"));
        QCOMPARE(QImage(folder.filePath("3.PNG")).size(), 3 * small.size());
        QCOMPARE(small.pixelColor(small.rect().bottomRight()), QColor(Qt::white));
    }

    void longAndWideTablesBreakAcrossPages() {
        QCOMPARE(pagesOf(exported({.parts = {numbers(10, 3)}}, "pdf")), 1);
        QCOMPARE(pagesOf(exported({.parts = {numbers(100, 3)}}, "pdf")), 3);
        QCOMPARE(pagesOf(exported({.parts = {numbers(20, 100)}}, "pdf")), 4);
        QCOMPARE(bandsOf({10, 40, 40, 40}, 100), (std::vector<Band>{{0, 1, 2}, {0, 3}}));
    }

    void anyTableFitsThePageInLegibleType() {
        std::mt19937 random(1);
        for (int round = 0; round < 300; ++round) {
            std::vector<qreal> natural(2 + random() % 40);
            const unsigned widest = std::array{20U, 300U, 5000U}[random() % 3];
            for (qreal &width : natural) width = static_cast<qreal>(42 + random() % widest);
            const SheetPtr sheet = numbers(1, count(natural));
            for (const TableFit &fit : {fitTable(*sheet, natural), fitTable(WritingSheet(sheet, {}), natural)}) {
                QVERIFY(fit.scale * Style::normalSize * a4::pointsPerPixel >= 8);
                int columns = 1;
                for (const Band &band : fit.bands) {
                    qreal width = 0;
                    for (const int column : band) width += fit.widths[column] * fit.scale;
                    QVERIFY(width <= a4::room(fit.turned).width() + 0.1);
                    columns += count(band) - 1;
                }
                QCOMPARE(columns, count(natural));
            }
        }
    }

    void aShortTableStaysWhole() {
        // Broken, the three would fit on two pages.
        const Exhibit three{.parts = {numbers(22, 2), numbers(22, 2), numbers(22, 2)}};
        QCOMPARE(pagesOf(exported(three, "pdf")), 3);
        QVERIFY(!exported(three, "tex").contains("\\begin{longtable}"));
        QVERIFY(exported({.parts = {numbers(100, 2)}}, "tex").contains("\\begin{longtable}"));
        const auto keptCells = [](int rows) {
            return memberOf(exported({.parts = {numbers(rows, 1)}}, "docx"), "word/document.xml")
                .count("<w:keepNext/>");
        };
        QCOMPARE(keptCells(12), 12);
        QCOMPARE(keptCells(100), 1);
    }

    void aLargeTreeIsCutIntoPartsThatKeepEveryNode() {
        const QSizeF room(500, 400);
        for (const Drawing &tree : {treeOf(expressionLr, QString("( id * id + id ) + ").repeated(20) + "id"),
                                    treeOf("S:" + QString(" a").repeated(90).toStdString(), QString("a ").repeated(90)),
                                    treeOf("S: " + std::string(300, 'x') + " S ¦ y", QString(300, u'x') + " y")}) {
            const QList<Drawing> pieces = piecesOf(tree, room);
            QVERIFY(liesWithin(pieces, room));
            QSet<std::pair<int, int>> links;
            for (const Drawing &piece : pieces)
                for (const Edge &edge : piece.edges)
                    if (!piece.boxes[edge.to].filler)
                        links.insert({piece.boxes[edge.from].id, piece.boxes[edge.to].id});
            QCOMPARE(links.size(), tree.edges.size());
        }
    }

    void aLargeAutomatonIsCutIntoStatesThatKeepEveryTransition() {
        const ItemSets sets(*analysisOf(expressionLr), Method::Lr1);
        const Drawing whole = *automatonDrawing(sets, allStates(sets.automaton()), Detail::Items);
        const QSizeF room(420, 200);
        const QList<Drawing> pieces = piecesOf(whole, room);
        QVERIFY(liesWithin(pieces, room));
        QStringList expected;
        QStringList found;
        for (const Edge &edge : whole.edges)
            expected << num(whole.boxes[edge.from].id) + edge.label.plain() + stateName(whole.boxes[edge.to].id);
        for (const Drawing &piece : pieces)
            for (const Edge &edge : piece.edges)
                found << num(piece.boxes[edge.from].id) + edge.label.plain() + piece.boxes[edge.to].title.plain();
        QCOMPARE(found, expected);
    }

    void everyPageOfAReportIsA4() {
        const AnalysisPtr analysis = analysisOf(expressionLr);
        Exhibit exhibit = report(analysis, Method::Slr1, TracePtr());
        exhibit.parts << treeOf(expressionLr, QString("( id + id ) * ").repeated(15) + "id") << numbers(2, 30);
        const QByteArray pdf = exported(exhibit, "pdf");
        const qsizetype turned = pdf.count("/MediaBox [0 0 842.000000 595.000000]");
        QCOMPARE(turned, 1);
        QCOMPARE(pdf.count("/MediaBox [0 0 595.000000 842.000000]") + turned, pagesOf(pdf));
        ExportTask task;
        const MeasuredPaper measured(exhibit, task);
        for (const PaperSection &section : measured.paper().sections)
            if (const auto *placed = std::get_if<PaperDrawing>(&section.part)) QVERIFY(placed->scale >= a4::leastScale);
    }

    void aWordDocumentHasRealTablesAndPictures() {
        const QByteArray file = exported({"<Both>", awkwardTable().parts + awkwardTree().parts}, "docx");
        for (const char *name : {"[Content_Types].xml", "word/_rels/document.xml.rels", "word/styles.xml",
                                 "word/footer1.xml", "word/document.xml"}) {
            QXmlStreamReader reader(memberOf(file, name));
            while (!reader.atEnd()) reader.readNext();
            QVERIFY2(!reader.hasError(), name);
        }
        const QByteArray body = memberOf(file, "word/document.xml");
        QCOMPARE(body.count("<w:tr>"), std::get<SheetPtr>(awkwardTable().parts[0])->rowCount() + 2);
        QVERIFY(body.contains(">&lt;b&gt;</w:t>") && body.contains(">加</w:t>") && body.contains("r:embed=\"rId5\""));
        QVERIFY(!QImage::fromData(memberOf(file, "word/media/image5.png")).isNull());
    }

    void latexNeedsNoUnicodeEngineAndComesAsAFragment() {
        const QByteArray text = exported({.parts = {Lines{{"α ⇒ β — I₁₂ ⊣"}}}}, "tex");
        QVERIFY(std::ranges::none_of(text, [](char c) { return c & 0x80; }) && !text.contains("fontspec"));
        const QTemporaryDir folder;
        for (const Exhibit &exhibit : {awkwardTable(), awkwardTree()}) {
            QVERIFY(exportExhibit(exhibit, folder.filePath("part.tex"), {.fragment = true}));
            const QByteArray part = contentOf(folder.filePath("part.tex"));
            QVERIFY(part.contains("\\begin{tabular}") || part.contains("\\begin{tikzpicture}"));
            QVERIFY(!part.contains("{document}") && !part.contains("\n\\usepackage") && !part.contains("\\newcommand"));
        }
    }

    void aWorksheetHasRoomToWriteAndNoAnswers() {
        const AnalysisPtr analysis = analysisOf(expressionLr);
        for (const Question question : {Question::Sets, Question::Items, Question::Table, Question::Trace}) {
            const QuestionSet assignment{.questions = {question}, .method = Method::Slr1, .sentence = "id * id"};
            const Exhibit worksheet = *handout(analysis, assignment, ui::Side::Worksheet, Medium::Document);
            const QByteArray text = exported(worksheet, "md");
            QVERIFY(text.contains("Name: ") && text.contains("(3) T → T \\* F"));
            ExportTask task;
            const MeasuredPaper measured(worksheet, task);
            const auto &table = std::get<PaperTable>(measured.paper().sections.back().part);
            const qreal millimetres = table.fit.scale / a4::millimetre;
            QCOMPARE(qRound(measured.layout(table).width() * millimetres), 180);
            QVERIFY(measured.layout(table).heightOfRow(0) * millimetres > 9.9);
            for (int column = 1; column < table.sheet->columnCount(); ++column) {
                QVERIFY(table.fit.widths[column] * millimetres >= 12);
                for (int row = 1; row < table.sheet->rowCount(); ++row)
                    QVERIFY(table.sheet->cell(row, column).text.isEmpty());
            }
        }
    }

    void everyQuestionHasItsAnswerOnlyInTheKey() {
        const auto sides = [](const char *grammar, const QuestionSet &asked) {
            QStringList texts;
            for (const ui::Side side : {ui::Side::Worksheet, ui::Side::Key}) {
                const auto made = handout(analysisOf(grammar), asked, side, Medium::Document);
                texts << (made ? QString::fromUtf8(exported(*made, "md")).remove(u'\\').remove(u'*') : made.error());
            }
            return texts;
        };
        const Technique operators = Technique::operatorPrecedence();
        const QList<std::pair<QuestionSet, QString>> answers{
            {{{Question::Sets}, operators}, "{ (, id }"},
            {{{Question::Table}, operators}, "| ⋗ |"},
            {{{Question::Functions}, operators}, "| f | 2 |"},
            {{.questions = {Question::Trace}, .method = operators, .sentence = "id + id"}, "reduce"},
            {{.questions = {Question::Derivation}, .form = "T + id"}, "⇒"},
            {{.questions = {Question::Tree}, .form = "T + id"}, "└"},
            {{.questions = {Question::Phrases}, .form = "T + id"}, "| handle | T |"},
            {{.questions = {Question::Cyk}, .sentence = "id + id"}, "E, T, F"},
            {{.questions = {Question::Transform, Question::Sets, Question::Trace}, .sentence = "id"}, "T E'"}};
        for (const auto &[asked, answer] : answers) {
            const QStringList texts = sides(expressionLr, asked);
            QVERIFY2(texts[0].contains("Name: ") && !texts[0].contains(answer), qPrintable(texts[0]));
            QVERIFY2(texts[1].contains(answer), qPrintable(texts[1]));
        }
        QVERIFY(sides(expressionLr, {.questions = {Question::Trace}, .sentence = "T + id"})[0].contains("T is a non"));
        QVERIFY(sides("S: A A ; A: a", {{Question::Table}, operators})[0].contains("needs an operator grammar"));
        QVERIFY(sides("E: E + E ¦ i", {.questions = {Question::Phrases}, .form = "i+i+i"})[0].contains("└"));
    }

    void aTraceIsSetAndMarkedInTheBooksForm() {
        const QTemporaryDir place;
        const QString path = place.filePath("trace.csv");
        const AnalysisPtr analysis = analysisOf("S: a S ¦ b");
        for (const auto &[method, start] : {std::pair{Method::Slr1, "ACTION,GOTO\r\n1,0,$,a b $,,\r\n"},
                                            {Method::Ll1, "action\r\n1,,S $,a b $,\r\n"}}) {
            const QuestionSet asked{
                .questions = {Question::Trace}, .method = method, .sentence = "a b", .steps = {true, true, true}};
            QVERIFY(exportHandout(analysis, asked, ui::Side::Worksheet, path));
            QVERIFY2(contentOf(path).contains(start), contentOf(path));
            QVERIFY(exportHandout(analysis, asked, ui::Side::Key, path));
            QCOMPARE(gradeFile(AnswerKey(analysis, {Subject::Trace, method, {}, "a b"}), path).grade.value().lost(), 0);
        }
        QVERIFY(exported(report(analysis, Method::Ll1, "b", {}, Recovery::None, {.matched = true}), "md")
                    .contains("| matched |"));
    }

    void variantsPassOverGrammarsThatSuitNoQuestion() {
        const QTemporaryDir folder;
        VariantsRequest request{.wanted = Method::Slr1, .number = 3, .assignment = {{Question::Transform}}};
        const QList<Variant> variants = exportVariants(request, folder.filePath("quiz.md")).value();
        for (const Variant &variant : variants) QVERIFY(firstToMiss(Goal::Ll1, variant.grammar) != none);
        request.wanted = Method::Ll1;
        QVERIFY(exportVariants(request, folder.filePath("quiz.md")).error().contains("nothing to change"));
    }

    void variantsDifferAndHaveTheirOwnKeys() {
        const QTemporaryDir folder;
        VariantsRequest request{.wanted = Method::Slr1, .number = 12, .assignment = {{Question::Table}, Method::Slr1}};
        const QList<Variant> variants = *exportVariants(request, folder.filePath("quiz.csv"));
        QCOMPARE(variants[0].keyPath, folder.filePath("quiz-01-key.csv"));
        QSet<QByteArray> grammars;
        for (const Variant &variant : variants) {
            grammars << contentOf(variant.grammarPath);
            const Analysis read(readGrammar(loadGrammarFile(variant.grammarPath)->content.text.toStdString()).grammar);
            const QByteArray key = contentOf(variant.keyPath);
            QCOMPARE(key, csvOf(*tableSheet(read.table(Method::Slr1))));
            QCOMPARE(contentOf(variant.worksheetPath).count(','), key.count(','));
            QVERIFY(!contentOf(variant.worksheetPath).contains("acc"));
        }
        QCOMPARE(grammars.size(), request.number);
        request.overwrites = false;
        QVERIFY(exportVariants(request, folder.filePath("quiz.csv")).error().contains("quiz-01.csv"));
    }

    void aRowTallerThanAPageBreaksBetweenLines() {
        ListSheet sheet({}, {{"n"}});
        sheet.addRow({{QString("x\n").repeated(100)}});
        const Style style;
        ExportTask task;
        const qreal end = SheetLayout(sheet, style, 1e9, task).pageEnd(0, 500);
        QVERIFY(end > 500 - style.lineHeight() && end <= 500);
        QCOMPARE(std::fmod(end - style.cellPadding().height(), style.lineHeight()), 0.0);
    }

    void refusalsSayWhatToDo() {
        const QTemporaryDir folder;
        QVERIFY(exportExhibit({.parts = {numbers(5000, 500)}}, folder.filePath("big.png")).error().contains(".csv"));
        QVERIFY(exportExhibit(awkwardTree(), folder.filePath("tree.csv")).error().contains(".svg"));
        QVERIFY(exportExhibit(awkwardTable(), folder.filePath("none/table.csv")).error().contains("table.csv"));
        QVERIFY(!clipboardData(numbers(5000, 500)));
        QVERIFY(QDir(folder.path()).isEmpty());
    }

    void cancellingLeavesNothing() {
        const QTemporaryDir folder;
        const auto stoppingAt = [](double share) {
            std::stop_source source;
            return ExportOptions{
                .scale = 0.25, .stop = source.get_token(), .progress = [=](int done, int total) mutable {
                    if (done > share * total) source.request_stop();
                }};
        };
        for (const QString &extension : formatsFor(awkwardTable()))
            QVERIFY_THROWS_EXCEPTION(
                Cancelled, QVERIFY(exportExhibit(awkwardTable(), folder.filePath("t." + extension), stoppingAt(0.7))));
        const Show show = parseShow(runOf(traceOf(analysisOf(expressionLr), Method::Slr1, "id + id")));
        QVERIFY_THROWS_EXCEPTION(Cancelled, QVERIFY(exportSlides({show}, folder.filePath("s.png"), stoppingAt(0.7))));
        QVERIFY(QDir(folder.path()).isEmpty(QDir::AllEntries | QDir::Hidden | QDir::NoDotAndDotDot));
    }

    void slidesHaveAPageForEachStep() {
        const QTemporaryDir folder;
        const Show show = parseShow(runOf(traceOf(analysisOf(expressionLr), Method::Slr1, "id")));
        QVERIFY(exportSlides({show}, folder.filePath("s.png"), {.scale = 0.5}));
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files),
                 (QStringList{"s-001.png", "s-002.png", "s-003.png", "s-004.png", "s-005.png"}));
        QVERIFY(exportSlides({show}, folder.filePath("s.pdf")));
        QCOMPARE(pagesOf(contentOf(folder.filePath("s.pdf"))), 5);
    }

    void aTableKeepsItsColumnsFromSlideToSlide() {
        const auto parts = [](int step) {
            const auto sheet = std::make_shared<ListSheet>("", QList<Column>{{"a"}, {"b"}});
            sheet->addRow({{step == 0 ? "" : "a long entry that comes later"}});
            return QList<Part>{sheet};
        };
        const QTemporaryDir folder;
        QVERIFY(
            exportSlides({Show{{}, 2, [](int) { return Text(); }, parts}}, folder.filePath("s.png"), {.scale = 0.5}));
        // Between the title and the table's only row.
        const QRect header(0, 40, 640, 120);
        const QList headers{QImage(folder.filePath("s-001.png")).copy(header),
                            QImage(folder.filePath("s-002.png")).copy(header)};
        QVERIFY(!headers[0].allGray());
        QCOMPARE(headers[0], headers[1]);
    }

    void theClipboardGetsTablesAndPictures() {
        const auto table = clipboardData(awkwardTable().parts[0]);
        QVERIFY((*table)->text().startsWith("state\t +=\t<b>") && (*table)->html().contains("<table"));
        QVERIFY((*clipboardData(awkwardTree().parts[0]))->hasImage());
        QCOMPARE((*clipboardPicture(awkwardTable()))->formats(), QStringList{"application/x-qt-image"});
    }

    void grammarFilesReadBack() {
        const QTemporaryDir folder;
        for (const char *name : {"g.txt", "g.y", "g.jff"}) {
            QVERIFY(exportGrammar(analysisOf("S: a S b ¦ c"), folder.filePath(name)));
            const Reading reading = readGrammar(loadGrammarFile(folder.filePath(name))->content.text.toStdString());
            QCOMPARE(shorthandOf(*reading.grammar), shorthandOf(*grammarOf("S: a S b ¦ c")));
        }
    }

    void aReportGoesOnWithTheRewrittenGrammar() {
        const AnalysisPtr analysis = analysisOf(expressionLr);
        const QByteArray text =
            exported(report(analysis, Method::Ll1, traceOf(analysis, Method::Ll1, "id + id")), "md");
        qsizetype at = 0;
        for (const char *expected :
             {"## Productions", "is not LL(1)", "E'", "is LL(1)", "## LL(1) table", "is accepted", "└─"}) {
            at = text.indexOf(expected, at);
            QVERIFY2(at >= 0, expected);
        }
    }
};

QTEST_MAIN(ExportTest)
#include "export_test.moc"

#include "ui/content/shows/report.h"

#include "core/parsing/parser.h"
#include "ui/content/drawing/automaton_drawing.h"
#include "ui/content/explain/why.h"
#include "ui/content/runs/runs.h"
#include "ui/content/runs/second_opinion.h"
#include "ui/content/sheets/grammar_sheets.h"
#include "ui/content/sheets/operator_sheets.h"
#include "ui/content/sheets/transform_sheets.h"
#include "ui/content/shows/a4.h"
#include "ui/content/shows/form_shows.h"
#include "ui/content/shows/lesson.h"
#include "ui/text/typeset.h"
#include "ui/text/words/parse_words.h"
#include "ui/text/words/transform_words.h"

namespace parsewalk::ui {
namespace {

/// Past these, a part would bury the rest.
constexpr int mostStates = 300;
constexpr int mostSteps = 1'000;
constexpr qint64 mostReportedCells = 100'000;

Lines note(const QString &title, const QString &sentence) {
    return {{.text = title, .heading = true}, {{sentence, Tone::Muted}}};
}

Part unlessLarge(const SheetPtr &sheet, int mostRows) {
    if (sheet->rowCount() <= mostRows && qint64{sheet->rowCount()} * sheet->columnCount() <= mostReportedCells)
        return sheet;
    return note(sheet->title(),
                Tr::tr("This is left out for its size (rows: %1). Export it by itself.").arg(sheet->rowCount()));
}

QList<Part> classParts(const AnalysisPtr &analysis, Method method, const std::stop_token &stop) {
    QList<Part> parts{productionsSheet(analysis, isLr(method)), setsSheet(analysis, SetRows::Nonterminals)};
    if (method == Method::Ll1) parts << setsSheet(analysis, SetRows::Productions);
    return parts << proof(*analysis, method, stop);
}

QList<Part> automatonParts(const Analysis &analysis, Method method, const std::stop_token &stop) {
    const auto sets = std::make_shared<const ItemSets>(analysis, method, stop);
    const std::vector<StateId> states = allStates(sets->automaton());
    const QString title = Tr::tr("%1 automaton").arg(methodName(method));
    QList<Part> parts{unlessLarge(itemsSheet(sets), mostStates)};
    if (count(states) > wholeOnScreen)
        return parts << note(
                   title,
                   Tr::tr("This is left out for its size (states: %1). Export it by itself.").arg(count(states)));
    // The items stand just above, so a picture that fits one page with less in it serves better than one in pieces.
    std::optional<Drawing> whole;
    for (const Detail detail : {Detail::Items, Detail::Kernels, Detail::Numbers}) {
        const auto drawing = automatonDrawing(*sets, states, detail, stop);
        if (!drawing) return parts << note(title, drawing.error());
        if (a4::holds(drawing->size)) return parts << *drawing;
        if (!whole) whole = *drawing;
    }
    return parts << *whole;
}

QStringList tokensOf(const Trace &trace) {
    QStringList tokens;
    for (int position = 0; position < trace.sentence.size(); ++position)
        tokens << qs(trace.sentence.spelling(trace.grammar(), position));
    return tokens;
}

QList<Part> runParts(const RunPtr &run, const Lines &remarks, StepForm form, const std::stop_token &stop) {
    const auto opinion = secondOpinion(*run, stop);
    const QString verdict = run->accepted() ? Tr::tr("The sentence is accepted.") : Tr::tr("The sentence is rejected.");
    Lines outcome{{opinion ? opinion->text : verdict}};
    for (const RunError &error : run->errors().mid(0, mostSteps)) outcome << Line{error.text};
    QList<Part> parts{unlessLarge(run->stepTable(symbolsInFiles, form), mostSteps), outcome + remarks};
    if (run->stepCount() > mostSteps) return parts;
    if (run->accepted()) parts << SheetPtr(run->derivation());
    if (const Drawing tree = run->finishedTree(); !tree.boxes.isEmpty()) parts << tree;
    return parts;
}

} // namespace

Exhibit report(const AnalysisPtr &analysis, Method method, const TracePtr &trace, const std::stop_token &stop,
               const QList<TransformationPtr> &earlier, StepForm form) {
    Exhibit exhibit{Tr::tr("Worked solution: %1").arg(methodName(method))};
    if (!earlier.isEmpty())
        exhibit.parts << productionsSheet(std::make_shared<const Analysis>(earlier.front()->history.source), false);
    for (const TransformationPtr &transformation : earlier)
        exhibit.parts << unlessLarge(stepsSheet(transformation), mostSteps);
    TablePtr table = analysis->table(method, stop);
    TracePtr shown = trace;
    exhibit.parts += classParts(analysis, method, stop);
    if (isLr(method)) {
        exhibit.parts += automatonParts(*analysis, method, stop);
    } else if (const auto made = table->conflicts().empty() ? nullptr : rewritingToLl1(analysis->grammar(), stop)) {
        // As in a textbook's solution, the rest is about the rewritten grammar.
        const auto rewritten = std::make_shared<const Analysis>(made->result);
        exhibit.parts << unlessLarge(stepsSheet(made), mostSteps) << classParts(rewritten, method, stop);
        table = rewritten->table(method, stop);
        if (trace)
            shown = parse(table, Scanner(table->grammar()).scan(tokensOf(*trace).join(u' ').toStdString()), {}, stop);
    }
    exhibit.parts << unlessLarge(tableSheet(table), mostSteps);
    if (!shown) return exhibit;
    Lines remarks;
    if (!shown->conflictSteps.empty()) remarks << Line{conflictWarning(*table)};
    exhibit.parts += runParts(runOf(shown), remarks, form, stop);
    return exhibit;
}

Exhibit report(const AnalysisPtr &analysis, Method method, const QString &sentence, const std::stop_token &stop,
               Recovery recovery, StepForm form) {
    if (sentence.isEmpty()) return report(analysis, method, TracePtr(), stop);
    const Sentence scanned = Scanner(analysis->grammar()).scan(sentence.toStdString());
    return report(analysis, method, parse(analysis->table(method, stop), scanned, {recovery}, stop), stop, {}, form);
}

Exhibit operatorReport(const AnalysisPtr &analysis, const std::optional<QString> &sentence, PushedName pushed,
                       FunctionMethod functions, const std::stop_token &stop) {
    const Technique technique = Technique::operatorPrecedence();
    Exhibit exhibit{Tr::tr("Worked solution: %1").arg(technique.name()), {productionsSheet(analysis, false)}};
    const auto table = analysis->operatorTable(stop);
    if (table)
        for (const SheetPtr &sheet : {vtRoundsSheet(*table, VtSide::First), vtRoundsSheet(*table, VtSide::Last),
                                      vtSetsSheet(*table), relationsSheet(*table)})
            exhibit.parts << unlessLarge(sheet, mostSteps);
    exhibit.parts << proof(*analysis, technique, stop);
    if (!table) return exhibit;
    if (!(*table)->conflicts().empty()) exhibit.parts << unlessLarge(relationReasonsSheet(*table, true), mostSteps);
    exhibit.parts << precedenceFunctionsPart(*table, functions, stop);
    if (sentence)
        exhibit.parts += runParts(runParser(OperatorDriver{*table, pushed}, *sentence, {}, stop), {}, {}, stop);
    return exhibit;
}

std::expected<Exhibit, QString> deriveReport(const AnalysisPtr &analysis, DeriveWay way, const QString &text,
                                             const std::stop_token &stop) {
    auto made = formReport(analysis, way, text, stop);
    if (!made) return made;
    for (Part &part : made->parts)
        if (const auto *sheet = std::get_if<SheetPtr>(&part)) part = unlessLarge(SheetPtr(*sheet), mostSteps);
    made->parts.prepend(productionsSheet(analysis, false));
    return made;
}

} // namespace parsewalk::ui

#include "app/cli/assignment.h"
#include "app/cli/command.h"
#include "app/cli/given_sentence.h"
#include "app/cli/operator_options.h"
#include "ui/content/drawing/automaton_drawing.h"
#include "ui/content/drawing/tree_drawing.h"
#include "ui/content/runs/runs.h"
#include "ui/content/runs/second_opinion.h"
#include "ui/content/sheets/grammar_sheets.h"
#include "ui/content/sheets/operator_sheets.h"
#include "ui/content/sheets/token_sheet.h"
#include "ui/content/sheets/transform_sheets.h"
#include "ui/content/shows/form_shows.h"
#include "ui/content/shows/lesson.h"
#include "ui/content/shows/parse_show.h"
#include "ui/content/shows/report.h"
#include "ui/export/handouts.h"
#include "ui/text/typeset.h"
#include "ui/text/words/parse_words.h"
#include "ui/text/words/transform_words.h"

namespace parsewalk::cli {
namespace {

/// After the lesson come the ways that need no table.
enum class What {
    Grammar,
    Sets,
    Table,
    Items,
    Automaton,
    Trace,
    Derivation,
    Tree,
    Transform,
    Functions,
    Tokens,
    Report,
    Lesson
};

QStringList whatKeys() {
    return QStringList{"grammar", "sets",      "table",     "items",  "automaton", "trace", "derivation",
                       "tree",    "transform", "functions", "tokens", "report",    "lesson"} +
           ui::wayKeys();
}

double scaleOf(const Invocation &call) {
    if (!call.isSet("scale")) return ui::ExportOptions().scale;
    const double scale = call.value("scale").toDouble();
    if (scale >= 0.25 && scale <= 16) return scale;
    throw Failure{Tr::tr("--scale takes a number from 0.25 to 16, not “%1”.").arg(call.value("scale"))};
}

bool byOperators(const Invocation &call) { return call.isSet("method") && !techniqueOf(call).method(); }

OperatorTablePtr operatorTable(Invocation &call) {
    const auto table = call.analysis()->operatorTable();
    if (table) return *table;
    throw Failure{Tr::tr("This is no operator grammar.") + " " +
                  ui::operatorFaultText(call.grammar(), table.error().front()).plain()};
}

ui::ItemSetsPtr itemSets(Invocation &call) {
    if (byOperators(call))
        throw Failure{Tr::tr("Operator precedence has no automaton of item sets. The LR methods do.")};
    if (!isLr(call.method())) throw Failure{Tr::tr("LL(1) has no item sets and no automaton. Choose an LR method.")};
    return std::make_shared<const ui::ItemSets>(*call.analysis(), call.method());
}

ui::Drawing automaton(Invocation &call) {
    const auto detail = static_cast<ui::Detail>(call.choice("detail", {"items", "kernels", "numbers"}, 0));
    const ui::ItemSetsPtr sets = itemSets(call);
    const std::vector<StateId> states = ui::allStates(sets->automaton());
    const bool dot = ui::extensionOf(call.value("output")) == "dot";
    const auto edges = static_cast<ui::Edges>(
        call.choice("edges", {"book", "all"}, static_cast<int>(dot ? ui::Edges::All : ui::Edges::Book)));
    if (dot) return ui::automatonGraph(*sets, states, detail, {}, edges);
    return orFail(ui::automatonDrawing(*sets, states, detail, {}, edges));
}

/// The export of a rejected sentence shows how far the parse got, so it is made all the same.
ui::RunPtr runOf(Invocation &call) {
    if (!techniqueOf(call).method()) {
        const ui::OperatorDriver driver{operatorTable(call), pushedNameOf(call)};
        ui::RunPtr run = call.takesProgram() ? ui::runParser(driver, call.program())
                                             : ui::runParser(driver, call.requiredSentence());
        if (const auto opinion = ui::secondOpinion(*run)) call.warn(opinion->text);
        if (!run->accepted()) call.warn(run->errors().front().text.plain());
        return run;
    }
    TracePtr trace = call.trace(call.recovery());
    if (!trace->accepted()) call.warn(ui::outcomeText(*trace).plain());
    return ui::runOf(std::move(trace), {call.recovery()});
}

ui::Drawing tree(Invocation &call) {
    const ui::RunPtr parsed = runOf(call);
    ui::Drawing drawing = call.isSet("ast") ? orFail(parsed->syntaxTree(ui::mostDrawnNodes)) : parsed->finishedTree();
    if (drawing.cut)
        call.warn(Tr::tr("A picture holds at most %1 nodes, so the deepest are left out.").arg(ui::mostDrawnNodes));
    return drawing;
}

QList<ui::Part> transformation(Invocation &call) {
    const auto made = transform(call.loaded().reading.grammar, {{goalOf(call)}});
    if (!made) throw Failure{ui::transformErrorText(made.error())};
    if (ui::extensionOf(call.value("output")) == "csv") return {ui::stepsSheet(*made)};
    return {ui::stepsSheet(*made), ui::productionsSheet(std::make_shared<const Analysis>((*made)->result), false)};
}

ui::Exhibit report(Invocation &call) {
    if (!techniqueOf(call).method())
        return ui::operatorReport(call.analysis(), call.sentence(), pushedNameOf(call), functionMethodOf(call));
    return ui::report(call.analysis(), call.method(),
                      call.takesProgram() || call.sentence() ? call.trace(call.recovery()) : nullptr, {}, {},
                      stepFormOf(call));
}

ui::Lesson lesson(Invocation &call) {
    const ui::LessonPlan plan{call.isSet("input") ? QStringList{call.value("input")} : call.loaded().inputs(),
                              keysGiven(call, "leave-out", ui::topicKeys()),
                              call.recovery(),
                              pushedNameOf(call),
                              functionMethodOf(call),
                              keysGiven(call, "add", ui::wayKeys())};
    return ui::lessonOn(call.analysis(), techniqueOf(call), plan);
}

void exportWay(Invocation &call, ui::DeriveWay way, const QString &path, const ui::ExportOptions &options) {
    const QString text =
        call.isSet("input") ? call.value("input") : ui::stringToDerive(call.grammar(), way, call.loaded().inputs());
    if (call.isSet("slides"))
        orFail(ui::exportSlides({orFail(ui::formShow(call.analysis(), way, text))}, path, options));
    else
        orFail(ui::exportExhibit(orFail(ui::deriveReport(call.analysis(), way, text)), path, options));
}

ui::Exhibit exhibitAsked(Invocation &call, What what) {
    switch (what) {
    case What::Sets:
        return {.parts = {byOperators(call) ? ui::vtSetsSheet(operatorTable(call)) : ui::setsSheet(call.analysis())}};
    case What::Functions: return {.parts = {ui::precedenceFunctionsPart(operatorTable(call), functionMethodOf(call))}};
    case What::Table:
        if (!techniqueOf(call).method()) return {.parts = {ui::relationsSheet(operatorTable(call))}};
        return {.parts = {ui::tableSheet(call.analysis()->table(call.method()), call.isSet("synch"))}};
    case What::Tokens: return {.parts = {ui::tokenSheet(call.loaded().reading.grammar, call.program())}};
    case What::Items: return {.parts = {ui::itemsSheet(itemSets(call))}};
    case What::Automaton: return {.parts = {automaton(call)}};
    case What::Trace: return {.parts = {runOf(call)->stepTable(ui::symbolsInFiles, stepFormOf(call))}};
    case What::Derivation: return {.parts = {ui::SheetPtr(runOf(call)->derivation())}};
    case What::Tree: return {.parts = {tree(call)}};
    case What::Transform: return {.parts = transformation(call)};
    default: return report(call);
    }
}

ui::QuestionSet assignment(Invocation &call) {
    if (call.isSet("blank") && call.isSet("key")) throw Failure{Tr::tr("Give --blank or --key, not both.")};
    ui::QuestionSet asked = assignmentOf(call, std::nullopt);
    if (call.isSet("input"))
        asked.sentence = asked.form = call.value("input");
    else
        ui::chooseStrings(asked, call.analysis(), call.loaded().inputs());
    return asked;
}

Status run(Invocation &call) {
    const bool isHandout = call.isSet("blank") || call.isSet("key");
    // A handout's --what is a list, which its assignment reads.
    const auto what = isHandout ? What::Report : static_cast<What>(call.choice("what", whatKeys()));
    const QString path = call.required("output");
    const ui::ExportOptions options{.scale = scaleOf(call), .fragment = call.isSet("fragment")};
    if (options.fragment && ui::extensionOf(path) != "tex") throw Failure{Tr::tr("--fragment goes with a .tex file.")};
    if (call.isSet("columns") && !isHandout) throw Failure{Tr::tr("--columns goes with --blank or --key.")};
    const bool takesInputOnly = isHandout || what >= What::Lesson || (what == What::Report && byOperators(call));
    if ((call.isSet("source") || call.isSet("lexer")) && takesInputOnly)
        throw Failure{Tr::tr("This export takes --input, not --source.")};
    if (what == What::Lesson) {
        orFail(ui::exportSlides(ui::showsOf(lesson(call)), path, options));
    } else if (what > What::Lesson) {
        exportWay(call, static_cast<ui::DeriveWay>(call.choice("what", ui::wayKeys())), path, options);
    } else if (call.isSet("slides")) {
        if (what != What::Trace && what != What::Tree) throw Failure{Tr::tr("--slides goes with --what trace.")};
        orFail(ui::exportSlides({ui::judgedParseShow(runOf(call))}, path, options));
    } else if (isHandout) {
        orFail(ui::exportHandout(call.analysis(), assignment(call),
                                 call.isSet("key") ? ui::Side::Key : ui::Side::Worksheet, path, options));
    } else if (what == What::Grammar) {
        orFail(ui::exportGrammar(call.analysis(), path, options));
    } else {
        orFail(ui::exportExhibit(exhibitAsked(call, what), path, options));
    }
    return Status::Done;
}

Options options() {
    return Options{{"what", Tr::tr("What to export: %1.").arg(whatKeys().join(", ")), "W"},
                   {"output", Tr::tr("The file to write. Its extension picks the format."), "PATH"},
                   {"method", Tr::tr("The parsing method: %1.").arg(ui::Technique::keys().join(", ")), "M"},
                   inputOption(),
                   {"scale", Tr::tr("How many times its size on screen a PNG is (default 2)."), "N"},
                   {"detail", Tr::tr("What a state of the automaton shows: items, kernels or numbers."), "HOW"},
                   {"edges",
                    Tr::tr("The automaton's edges: book (the default, but for DOT) writes those that would cross as "
                           "stubs; all draws every one."),
                    "HOW"},
                   {"synch", Tr::tr("Show the synch cells of the LL(1) table.")},
                   {"ast", Tr::tr("Give the abstract syntax tree in place of the parse tree.")},
                   {"leave-out", Tr::tr("The chapters that a lesson leaves out: %1.").arg(ui::topicKeys().join(", ")),
                    "A,B"},
                   {"add", Tr::tr("The chapters that a lesson adds: %1.").arg(ui::wayKeys().join(", ")), "A,B"},
                   {"blank",
                    Tr::tr("A worksheet. Then --what lists its questions, of %1.").arg(ui::questionKeys().join(", "))},
                   {"key", Tr::tr("The answer key to that worksheet.")},
                   {"fragment", Tr::tr("LaTeX with no preamble, to \\input into a document of your own.")},
                   {"slides", Tr::tr("Export the parse with one PDF page or PNG file a step.")}} +
           programOptions() + recoveryOptions() + worksheetOptions();
}

const Registration
    registration({.name = "export",
                  .summary = [] { return Tr::tr("Write a table, a drawing or a whole report to a file."); },
                  .options = options,
                  .run = run,
                  .paints = true});

} // namespace
} // namespace parsewalk::cli

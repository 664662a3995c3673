#include "app/cli/assignment.h"
#include "app/cli/command.h"
#include "app/cli/json.h"
#include "core/writing/writing.h"
#include "ui/content/practice/fresh_grammar.h"
#include "ui/document/platform/native_path.h"
#include "ui/export/handouts.h"

#include <QJsonArray>

namespace parsewalk::cli {
namespace {

QJsonObject exerciseJson(const Grammar &grammar) {
    return {{"start", qs(grammar.name(grammar.start()))}, {"productions", productionsJson(grammar)}};
}

void writeVariants(const Invocation &call, ui::VariantsRequest request) {
    request.number = static_cast<int>(call.number("variants", 1, ui::mostVariants, 1));
    request.assignment = assignmentOf(call, request.wanted);
    const auto variants = ui::exportVariants(request, call.required("output"));
    if (!variants) throw Failure{variants.error()};
    QJsonArray listed;
    QString lines;
    for (const ui::Variant &variant : *variants) {
        QJsonObject entry = exerciseJson(*variant.grammar);
        entry["seed"] = QString::number(variant.seed);
        entry["worksheet"] = ui::shownPath(variant.worksheetPath);
        entry["key"] = ui::shownPath(variant.keyPath);
        entry["grammar"] = ui::shownPath(variant.grammarPath);
        if (variant.assignment.usesSentence()) entry["input"] = variant.assignment.sentence;
        if (variant.assignment.usesForm()) entry["form"] = variant.assignment.form;
        listed << entry;
        lines +=
            entry["worksheet"].toString() + "  " + entry["key"].toString() + "  " + entry["grammar"].toString() + '\n';
    }
    QJsonObject whole = exerciseJson(*variants->front().grammar);
    whole["variants"] = listed;
    if (call.wantsJson())
        print(whole);
    else
        print(lines);
}

Status run(Invocation &call) {
    const ui::Technique wanted = techniqueOf(call, "class");
    const std::optional<Method> unwanted = call.isSet("not") ? std::optional(call.method("not")) : std::nullopt;
    call.required("seed");
    const std::uint64_t seed = call.number("seed", 0, std::numeric_limits<qint64>::max(), 0);
    QStringList ofWorksheets{"output", "variants", "what", "method"};
    for (const QCommandLineOption &option : worksheetOptions()) ofWorksheets += option.names();
    if (std::ranges::any_of(ofWorksheets, [&call](const QString &option) { return call.isSet(option); })) {
        writeVariants(call, {wanted, unwanted, seed});
        return Status::Done;
    }
    const auto grammar = ui::freshGrammar(wanted, unwanted, seed);
    if (!grammar) throw Failure{grammar.error()};
    if (call.wantsJson())
        print(exerciseJson(**grammar));
    else
        print(qs(writePlain(**grammar)));
    return Status::Done;
}

Options options() {
    return Options{
               {"class", Tr::tr("The method for which the grammar has no conflict."), "M"},
               {"not", Tr::tr("A method for which it has one."), "M"},
               {"seed", Tr::tr("The same number gives the same grammar."), "N"},
               {"output", Tr::tr("Write worksheets: quiz.pdf gives quiz-1.pdf, quiz-1-key.pdf, quiz-1.pwg and so on."),
                "PATH"},
               {"variants", Tr::tr("How many worksheets, each with another grammar (default 1)."), "N"},
               {"what", Tr::tr("What they ask for, of %1 (default table).").arg(ui::questionKeys().join(", ")), "LIST"},
               {"method", Tr::tr("The method that they ask about; by default that of --class."), "M"}} +
           worksheetOptions();
}

const Registration registration(
    {.name = "exercise",
     .operands = "",
     .summary = [] { return Tr::tr("Make up a small grammar of a wanted class, or worksheets on several."); },
     .options = options,
     .run = run,
     .paints = true});

} // namespace
} // namespace parsewalk::cli

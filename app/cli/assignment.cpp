#include "app/cli/assignment.h"

#include "app/cli/operator_options.h"

namespace parsewalk::cli {
namespace {

/// The named enumerators, each once; `keys` are in the order of the enumeration.
template <typename Kind> QList<Kind> listedIn(const Invocation &call, const QString &option, const QStringList &keys) {
    QList<Kind> listed;
    for (const QString &word : call.required(option).replace(u'，', u',').split(u',')) {
        const qsizetype index = keys.indexOf(word.trimmed().toLower());
        if (index < 0)
            throw Failure{Tr::tr("--%1 takes one or more of %2, not “%3”.").arg(option, keys.join(", "), word)};
        if (!listed.contains(static_cast<Kind>(index))) listed << static_cast<Kind>(index);
    }
    return listed;
}

} // namespace

ui::QuestionSet assignmentOf(const Invocation &call, std::optional<ui::Technique> usual) {
    ui::QuestionSet asked{.questions = {ui::Question::Table},
                          .goal = goalOf(call),
                          .steps = stepFormOf(call),
                          .functions = functionMethodOf(call)};
    if (call.isSet("what") || !usual) asked.questions = listedIn<ui::Question>(call, "what", ui::questionKeys());
    if (call.isSet("columns")) asked.sets = columnsOf(call);
    if (!usual && asked.asks(ui::Question::Functions)) usual = ui::Technique::operatorPrecedence();
    if (call.isSet("method") || (!usual && asked.usesMethod()))
        asked.method = techniqueOf(call);
    else if (usual)
        asked.method = *usual;
    return asked;
}

Options worksheetOptions() {
    return Options{{"columns", Tr::tr("The sets that a worksheet asks for, of nullable, first, follow and select."),
                    "LIST"},
                   {"goal", Tr::tr("The transformation to export, as named by the transform command (default ll1)."),
                    "STEP"},
                   {"step-form", Tr::tr("The form of a trace: any of action-goto, top-left and matched."), "A,B"}} +
           operatorOptions();
}

ui::Technique techniqueOf(const Invocation &call, const QString &option) {
    return ui::Technique::all()[call.choice(option, ui::Technique::keys())];
}

ui::StepForm stepFormOf(const Invocation &call) {
    const QStringList known{"action-goto", "top-left", "matched"};
    const QStringList asked = keysGiven(call, "step-form", known);
    return {asked.contains(known[0]), asked.contains(known[1]), asked.contains(known[2]),
            pushedNameOf(call) == ui::PushedName::N};
}

Goal goalOf(const Invocation &call) {
    QStringList keys;
    std::vector<Goal> goals;
    for (const Goal goal : allGoals) {
        if (goal == Goal::Expand) continue;
        keys << qs(goalKey(goal));
        goals.push_back(goal);
    }
    return goals[call.choice("goal", keys, indexOf(goals, Goal::Ll1))];
}

QList<SetKind> columnsOf(const Invocation &call) {
    return listedIn<SetKind>(call, "columns", {"nullable", "first", "follow", "select"});
}

QStringList keysGiven(const Invocation &call, const QString &option, const QStringList &known) {
    QStringList given;
    if (!call.value(option).isEmpty())
        for (const int index : listedIn<int>(call, option, known)) given << known[index];
    return given;
}

} // namespace parsewalk::cli

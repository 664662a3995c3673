#include "ui/content/practice/transform_exercise.h"

#include "core/writing/writing.h"
#include "ui/text/words/transform_words.h"

namespace parsewalk::ui {
namespace {

QString missedPattern(Goal goal) {
    switch (goal) {
    case Goal::LeftRecursion:
        return Tr::tr(
            "%1 is left-recursive. The recursion may pass through other nonterminals, or come after nullable symbols.");
    case Goal::LeftFactor: return Tr::tr("Two rules of %1 start with the same symbol.");
    case Goal::Useless: return Tr::tr("%1 is unreachable or derives no string of terminals.");
    case Goal::Epsilon:
        return Tr::tr("%1 has an ε-rule. Only the start symbol may have one, and only if it is not on any right side.");
    case Goal::Unit: return Tr::tr("%1 has a unit rule.");
    case Goal::Cycles: return Tr::tr("%1 derives itself.");
    case Goal::Cnf: return Tr::tr("A rule of %1 has a right side that is neither one terminal nor two nonterminals.");
    default: return Tr::tr("Two rules of %1 have SELECT sets that overlap.");
    }
}

Text missedText(Goal goal, const Grammar &grammar, SymbolId symbol) {
    return format(missedPattern(goal), {foreignSentence(grammar, {&symbol, 1})});
}

} // namespace

std::expected<TransformationPtr, QString> transformationToAsk(const GrammarPtr &grammar, Goal goal,
                                                              const std::stop_token &stop) {
    if (firstToMiss(goal, grammar) == none)
        return std::unexpected(Tr::tr("“%1” found nothing to change.").arg(goalName(goal)));
    const auto solution = transform(grammar, {{goal}}, {}, stop);
    if (!solution) return std::unexpected(transformErrorText(solution.error()));
    if (firstToMiss(goal, (*solution)->result) != none)
        return std::unexpected(Tr::tr("Parsewalk found no way to meet this goal, so it cannot set this exercise."));
    return *solution;
}

ExerciseResult TransformExercise::start(const ExerciseSpec &spec, const AnalysisPtr &analysis,
                                        const std::stop_token &stop) {
    const auto solution = transformationToAsk({analysis, &analysis->grammar()}, spec.goal, stop);
    if (!solution) return std::unexpected(solution.error());
    return std::make_shared<TransformExercise>(spec, analysis, *solution);
}

TransformExercise::TransformExercise(const ExerciseSpec &spec, const AnalysisPtr &analysis, TransformationPtr solution)
    : GrammarExercise(spec, analysis, qs(writePlain(analysis->grammar()))), solution_(std::move(solution)) {}

Text TransformExercise::prompt() const {
    if (progress().finished) return Tr::tr("Your grammar meets the goal.");
    return Tr::tr("Rewrite the grammar without changing its language. The goal: %1").arg(goalName(spec().goal));
}

Feedback TransformExercise::judge(const GrammarPtr &own) const {
    const Comparison comparison = compareLanguages(grammar(), *own);
    if (const auto &difference = comparison.difference)
        return advise(0).asMistake(
            format(difference->inFirst ? Tr::tr("Your grammar does not derive %1, which the original does.")
                                       : Tr::tr("Your grammar derives %1, which the original does not."),
                   {foreignSentence(difference->inFirst ? grammar() : *own, difference->sentence)}));
    if (const SymbolId symbol = firstToMiss(spec().goal, own); symbol != none)
        return advise(0).asMistake(Tr::tr("No difference in the language was found, but the goal is not met yet."),
                                   missedText(spec().goal, *own, symbol));
    if (comparison.agreedSentences == 0) return advise(0).asMistake(Tr::tr("The grammars are too large to compare."));
    return {.outcome = Outcome::Right, .hint = comparisonText(grammar(), *own, comparison)};
}

Feedback TransformExercise::advise(int /*slot*/) const {
    constexpr int mostSteps = 5;
    const History &history = solution_->history;
    QList<Text> steps;
    for (int step = 0; step < std::min(solution_->stepCount(), mostSteps); ++step) steps << stepText(history, step);
    return {.hint = missedText(spec().goal, grammar(), firstToMiss(spec().goal, history.source)),
            .reason = join(steps, "\n"),
            .answer = qs(writePlain(*solution_->result))};
}

} // namespace parsewalk::ui

#include "ui/content/runs/second_opinion.h"

#include "core/explain/steering.h"
#include "core/general/forest.h"
#include "core/lr/lr_table.h"
#include "ui/text/tr.h"
#include "ui/text/words/operator_words.h"

namespace parsewalk::ui {
namespace {

/// It must not outlive the grammar.
Forest forestOfSentence(const Grammar &grammar, const Sentence &sentence, const std::stop_token &stop) {
    return {std::make_shared<const Sets>(GrammarPtr(GrammarPtr(), &grammar)), sentence, stop};
}

QString blameConflicts() { return operatorOutcome(false, true); }

} // namespace

std::optional<SecondOpinion> opinionOn(const Trace &trace, const std::stop_token &stop) {
    // Precedence may forbid some trees and allow others.
    constexpr std::int64_t mostNodesTried = 200'000;
    const LrTable *lr = asLr(*trace.table);
    if (trace.accepted() || (trace.conflictSteps.empty() && (!lr || lr->settledCount() == 0))) return std::nullopt;
    const Forest forest(SetsPtr(trace.table, &trace.table->sets()), trace.sentence, stop);
    if (!forest.isForm()) return std::nullopt;
    std::int64_t index = 0;
    for (std::int64_t nodes = 0; index < forest.cappedTreeCount() && nodes < mostNodesTried; ++index) {
        const ParseTree tree = forest.tree(index, stop).tree;
        if (auto choices = choicesFor(*trace.table, tree)) return SecondOpinion{blameConflicts(), std::move(choices)};
        nodes += tree.size();
    }
    if (index < forest.cappedTreeCount())
        return SecondOpinion{
            Tr::tr("The rules derive this sentence, but the precedence declarations forbid each tree that was tried.")};
    return SecondOpinion{
        Tr::tr("The rules derive this sentence, but the precedence declarations forbid each of its trees.")};
}

std::optional<SecondOpinion> opinionOn(const OperatorTrace &trace, const std::stop_token &stop) {
    if (!trace.accepted() && trace.conflictSteps.empty()) return std::nullopt;
    const Forest forest = forestOfSentence(trace.grammar(), trace.sentence, stop);
    if (forest.isForm() == trace.accepted()) return std::nullopt;
    if (trace.accepted()) return SecondOpinion{operatorOutcome(true, false)};
    return SecondOpinion{blameConflicts(), choicesFor(*trace.table, forest.tree(0, stop).tree)};
}

std::optional<SecondOpinion> secondOpinion(const ParseRun &run, const std::stop_token &stop) {
    try {
        return run.crossCheck(stop);
    } catch (const LimitExceeded &) {
        return std::nullopt;
    }
}

std::optional<bool> isInLanguage(const Grammar &grammar, const Sentence &sentence, const std::stop_token &stop) {
    try {
        return forestOfSentence(grammar, sentence, stop).isForm();
    } catch (const LimitExceeded &) {
        return std::nullopt;
    }
}

} // namespace parsewalk::ui

#pragma once

#include "ui/content/practice/grammar_exercise.h"

namespace parsewalk::ui {

/// One way to the goal. The error is a translated sentence that says why there is nothing to ask. Throws LimitExceeded
/// and Cancelled.
std::expected<TransformationPtr, QString> transformationToAsk(const GrammarPtr &grammar, Goal goal,
                                                              const std::stop_token &stop);

/// Transform by hand. A grammar passes if it meets the goal and agrees on the language up to a stated length.
class TransformExercise final : public GrammarExercise {
public:
    static ExerciseResult start(const ExerciseSpec &spec, const AnalysisPtr &analysis, const std::stop_token &stop);
    TransformExercise(const ExerciseSpec &spec, const AnalysisPtr &analysis, TransformationPtr solution);

    /// One way to do it, to be played once the answer is asked for.
    const TransformationPtr &solution() const { return solution_; }

    Text prompt() const override;
    std::shared_ptr<GrammarExercise> copy() const override { return std::make_shared<TransformExercise>(*this); }

private:
    Feedback judge(const GrammarPtr &own) const override;
    Feedback advise(int slot) const override;

    TransformationPtr solution_;
};

} // namespace parsewalk::ui

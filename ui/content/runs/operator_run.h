#pragma once

#include "ui/content/runs/parse_run.h"
#include "ui/text/words/operator_words.h"
#include <mutex>

namespace parsewalk::ui {

/// The operator-precedence parser: the stack holds terminals and the phrases reduced so far, and the tree is a
/// skeleton.
class OperatorRun final : public ParseRun {
public:
    /// Throws Cancelled.
    OperatorRun(OperatorTablePtr table, Sentence sentence, PushedName name, const std::vector<int> &choices = {},
                const std::stop_token &stop = {});

    const OperatorTracePtr &trace() const { return trace_; }
    PushedName pushedName() const { return name_; }

    QString title() const override;
    int stepCount() const override { return count(trace_->steps); }
    bool accepted() const override { return trace_->accepted(); }
    Configuration at(int step) const override;
    Text caption(int step) const override;
    QList<RunError> errors() const override;
    std::vector<StackCell> stack(int step, int most) const override;
    bool isOnStack(int cell, int step) const override;
    QString handleNote() const override { return Tr::tr("prime phrase on top"); }
    std::shared_ptr<const ProgramTree> programTree() const override { return programTree_; }
    int tokenCount() const override { return trace_->sentence.size(); }
    Text token(int position) const override;
    bool hasErrorAt(int position) const override { return !accepted() && position == trace_->steps.back().position; }
    Drawing trees(int step) const override;
    Drawing finishedTree() const override;
    std::expected<Drawing, QString> syntaxTree(int mostNodes) const override;
    SheetPtr stepTable(int mostSymbols, StepForm form) const override;
    std::shared_ptr<const FollowingSheet> derivation(int mostSymbols) const override;
    SheetPtr table() const override;
    Target consulted(int step) const override;
    QList<Target> cited(int step) const override;
    SheetPtr productions() const override;
    const std::vector<int> &forkSteps() const override { return trace_->conflictSteps; }
    std::optional<Fork> fork(int step) const override;
    RunPtr rerun(const std::vector<int> &choices, const std::stop_token &stop) const override;
    std::optional<SecondOpinion> crossCheck(const std::stop_token &stop) const override;
    std::unique_ptr<Examiner> examiner() const override;

private:
    Drawing skeleton(int step, int mostRoots, int mostNodes) const;

    OperatorTracePtr trace_;
    PushedName name_;
    ParseTree tree_;
    std::shared_ptr<const ProgramTree> programTree_;
    mutable std::once_flag drawing_;
    mutable Drawing finished_;
};

} // namespace parsewalk::ui

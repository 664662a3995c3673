#pragma once

#include "core/parsing/parser.h"
#include "ui/content/runs/step_table.h"

#include <mutex>

namespace parsewalk::ui {

/// What the runs of the table-driven parsers share: each is a Trace.
class TraceRun : public ParseRun {
public:
    TraceRun(TracePtr trace, ParseOptions options) : trace_(std::move(trace)), options_(std::move(options)) {}

    const TracePtr &trace() const { return trace_; }

    QString title() const override;
    int stepCount() const override { return trace_->stepCount(); }
    bool accepted() const override { return trace_->accepted(); }
    Configuration at(int step) const override;
    Text caption(int step) const override;
    QList<RunError> errors() const override;

    std::vector<StackCell> stack(int step, int most) const override;
    bool isOnStack(int cell, int step) const override { return trace_->onStack(cell, step); }

    int tokenCount() const override { return trace_->sentence.size(); }
    Text token(int position) const override;
    bool hasErrorAt(int position) const override;

    std::shared_ptr<const ProgramTree> programTree() const override;
    Drawing trees(int step) const override;
    Drawing finishedTree() const override;
    std::expected<Drawing, QString> syntaxTree(int mostNodes) const override;

    SheetPtr table() const override;
    Target consulted(int step) const override;
    QList<Target> cited(int step) const override;
    const std::vector<int> &forkSteps() const override { return trace_->conflictSteps; }
    std::optional<Fork> fork(int step) const override;
    RunPtr rerun(const std::vector<int> &choices, const std::stop_token &stop) const override;
    std::optional<SecondOpinion> crossCheck(const std::stop_token &stop) const override;

protected:
    const Grammar &grammar() const { return trace_->grammar(); }
    const ParseTree &tree() const { return grown().tree; }

    Fill fillOf(int step) const { return trace_->steps[step].conflict ? Fill::Conflict : Fill::None; }
    StepColumn actionColumn() const;

    virtual StackCell cellOf(NodeId node) const;
    /// Of a tree too large to draw whole, the subtrees that show while these nodes are at the top of the stack.
    virtual std::vector<NodeId> rootsNear(std::vector<NodeId> stacked) const = 0;
    /// Whether a node has its children while it is on the stack.
    virtual bool stacksWholeTrees() const = 0;

private:
    struct Grown {
        ParseTree tree;
        /// Empty if the tree is too large for all steps to share one layout.
        Drawing whole;
    };

    /// Made when first asked for, since printing the steps of a long parse needs no tree.
    const Grown &grown() const;
    std::vector<NodeId> finalRoots(const ParseTree &tree) const;
    Drawing drawnAt(int step, const std::vector<NodeId> &roots, int mostNodes) const;

    TracePtr trace_;
    ParseOptions options_;
    mutable std::once_flag growing_, placing_;
    mutable Grown grown_;
    mutable std::shared_ptr<const ProgramTree> programTree_;
};

} // namespace parsewalk::ui

#pragma once

#include "ui/content/drawing/drawing.h"
#include "ui/content/runs/examiner.h"
#include "ui/content/sheets/sheet.h"

#include <expected>
#include <stop_token>

namespace parsewalk::ui {

/// In a row, so many symbols of a stack or of the input show; "…" stands for the rest.
inline constexpr int symbolsOnScreen = 24;
inline constexpr int symbolsInFiles = 500;

/// The step table as the user's book sets it. Each family heeds what applies to it.
struct StepForm {
    /// LR: ACTION and GOTO in place of the action in words.
    bool actionAndGoto = false;
    /// LL: the top of the stack is on the left.
    bool topOnLeft = false;
    /// LL: a column of the input that has been matched.
    bool matched = false;
    /// Operator precedence: a reduction pushes N, not the left side of its rule.
    bool pushesN = false;
};

struct StackCell {
    /// The same for as long as it stays on the stack.
    int id = none;
    /// 0 at the bottom.
    int depth = 0;
    Text symbol;
    /// Stands beside the symbol, if the parser has states.
    QString state;
    bool terminal = false;
    /// Recovery put it there.
    bool faulty = false;
};

/// What a step does to the stack.
enum class Motion {
    /// Cells come from the input, or leave.
    Pass,
    /// The top opens into several cells.
    Open,
    /// The handle gathers into one.
    Gather,
};

/// Where the parser stands before a step's action.
struct Configuration {
    /// Of the stack's top.
    int depth = 0;
    /// How many tokens are consumed.
    int position = 0;
    /// A token that a repair put before the one at `position`.
    Text inserted;
    Motion motion = Motion::Pass;
    /// How many cells gather.
    int handle = 0;
    /// The action is an error, or part of the recovery from one.
    bool fails = false;
};

/// A step at which the parser has a choice.
struct Fork {
    /// How many forks came before it.
    int number = 0;
    QList<Text> ways;
    int taken = 0;
};

/// Where a parser's verdict on a string is not the truth about the language.
struct SecondOpinion {
    QString text;
    /// The way to take at each fork for the parser to accept it, if it has such a way.
    std::optional<std::vector<int>> choices;
};

struct RunError {
    int step = 0;
    Text text;
};

/// A sheet whose rows follow the steps of a run.
class FollowingSheet : public Sheet {
public:
    virtual int rowOfStep(int step) const = 0;
    /// The first step that stands in this row.
    virtual int stepOfRow(int row) const = 0;
};

class ParseRun;
class ProgramTree;
using RunPtr = std::shared_ptr<const ParseRun>;

/// One parser's recorded run on one sentence. The stack, the tape, the tree, the step table, slides and exercises read
/// only this, so a new family of parsers is a new subclass. Runs are immutable, and may be read from any thread.
class ParseRun : public std::enable_shared_from_this<ParseRun> {
public:
    virtual ~ParseRun() = default;

    virtual QString title() const = 0;
    /// At least one.
    virtual int stepCount() const = 0;
    virtual bool accepted() const = 0;
    virtual Configuration at(int step) const = 0;
    /// On the action that the step takes.
    virtual Text caption(int step) const = 0;
    virtual QList<RunError> errors() const = 0;

    /// The topmost `most` cells, from the bottom up.
    virtual std::vector<StackCell> stack(int step, int most) const = 0;
    virtual bool isOnStack(int cell, int step) const = 0;
    /// The longest name that a state can have.
    virtual QString widestState() const { return {}; }
    /// Stands under a stack whose topmost cells are about to be reduced.
    virtual QString handleNote() const { return Tr::tr("handle on top"); }

    /// The tree with its places in the text, if the sentence is a program's and the parser builds a parse tree.
    virtual std::shared_ptr<const ProgramTree> programTree() const { return nullptr; }

    /// Without the end marker, which is the token at this position.
    virtual int tokenCount() const = 0;
    virtual Text token(int position) const = 0;
    virtual bool hasErrorAt(int position) const = 0;

    /// The trees as far as they have grown.
    virtual Drawing trees(int step) const = 0;
    /// All that the parse built, with nothing lit.
    virtual Drawing finishedTree() const = 0;
    /// The error says why there is none.
    virtual std::expected<Drawing, QString> syntaxTree(int mostNodes) const = 0;

    /// One row a step. The last columns, so many of them, hold the action.
    virtual SheetPtr stepTable(int mostSymbols = symbolsInFiles, StepForm form = {}) const = 0;
    virtual int actionColumns(StepForm /*form*/) const { return 1; }
    virtual std::shared_ptr<const FollowingSheet> derivation(int mostSymbols = symbolsInFiles) const = 0;
    /// The table that drives the parser, and the cell of it that a step acts on, if any.
    virtual SheetPtr table() const = 0;
    virtual Target consulted(int step) const = 0;
    /// What else the caption speaks of: a rule, another cell.
    virtual QList<Target> cited(int step) const = 0;
    /// The numbered productions, if the table refers to them by number; else null.
    virtual SheetPtr productions() const { return nullptr; }
    /// The states that the parser went through to its topmost `most` cells, if it has an automaton.
    virtual std::vector<StateId> statePath(int /*step*/, int /*most*/) const { return {}; }

    /// In order.
    virtual const std::vector<int> &forkSteps() const = 0;
    virtual std::optional<Fork> fork(int step) const = 0;
    /// The same parse with these ways at its first forks. Throws LimitExceeded and Cancelled.
    virtual RunPtr rerun(const std::vector<int> &choices, const std::stop_token &stop = {}) const = 0;
    /// From the general parser. Throws LimitExceeded and Cancelled; secondOpinion() forgives the former.
    virtual std::optional<SecondOpinion> crossCheck(const std::stop_token &stop) const = 0;

    virtual std::unique_ptr<Examiner> examiner() const = 0;

    /// The cells of the stack at its fullest, but at most `most`. A long run is not searched, and gets the most.
    int tallestStack(int most) const;
    /// The ways taken at the forks before this one, then `way`.
    std::vector<int> choicesTaking(int forkNumber, int way) const;
    /// The run that takes another way at this step's fork. Throws LimitExceeded and Cancelled.
    RunPtr branch(int step, int way, const std::stop_token &stop = {}) const;
    /// The first step at which a run with these choices goes another way; `none` if there is none.
    int stepOfParting(const std::vector<int> &choices) const;

protected:
    /// A tree of so many nodes keeps one layout. Of a larger one, trees() draws the part near the top of the stack.
    static constexpr int mostDrawnWhole = 400;
    static constexpr int mostRootsNear = 8;
    static constexpr int mostNodesNear = 80;
};

} // namespace parsewalk::ui

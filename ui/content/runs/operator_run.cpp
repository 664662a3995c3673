#include "ui/content/runs/operator_run.h"

#include "ui/content/drawing/tree_drawing.h"
#include "ui/content/runs/operator_examiner.h"
#include "ui/content/runs/program_tree.h"
#include "ui/content/runs/second_opinion.h"
#include "ui/content/runs/step_table.h"
#include "ui/content/sheets/grammar_sheets.h"
#include "ui/content/sheets/operator_sheets.h"
#include "ui/text/tr.h"
#include "ui/text/typeset.h"
#include "ui/text/words/form_words.h"

namespace parsewalk::ui {
namespace {

/// The forms from the sentence up to one nonterminal, each with the phrase that is reduced in it.
class PrimeReductions final : public FollowingSheet {
public:
    PrimeReductions(const OperatorRun &run, int mostSymbols) : run_(run.shared_from_this(), &run), most_(mostSymbols) {
        for (int step = 0; step < run.stepCount(); ++step)
            if (run.trace()->steps[step].rule != none || step + 1 == run.stepCount()) steps_.push_back(step);
    }

    QString title() const override { return Tr::tr("Reductions of leftmost prime phrases"); }
    int rowCount() const override { return count(steps_); }
    int columnCount() const override { return 4; }
    Column column(int index) const override {
        return QList<Column>{{Tr::tr("step"), Align::Right},
                             {Tr::tr("form")},
                             {Tr::tr("leftmost prime phrase")},
                             {Tr::tr("production")}}[index];
    }
    Cell cell(int row, int column) const override {
        const OperatorTrace &trace = *run_->trace();
        const OperatorStep &now = trace.steps[steps_[row]];
        if (column == 0) return {num(row + 1)};
        if (column == 1) return {join(form(steps_[row]), " ")};
        if (column == 2)
            return {operatorStackText(trace, steps_[row], std::min(now.phraseLength, most_), run_->pushedName())};
        return now.rule == none ? Cell() : Cell{ruleText(trace.grammar(), now.rule), {}, Target::ofRule(now.rule)};
    }
    int rowOfStep(int step) const override {
        return static_cast<int>(std::ranges::lower_bound(steps_, step) - steps_.begin());
    }
    int stepOfRow(int row) const override { return row == 0 ? 0 : steps_[row - 1] + 1; }

private:
    QList<Text> form(int step) const {
        return formParts(*run_, step, most_, run_->at(step).handle) + inputParts(*run_, step, most_);
    }

    std::shared_ptr<const OperatorRun> run_;
    int most_;
    std::vector<int> steps_;
};

ProgramRecord recordOf(const OperatorTracePtr &trace, PushedName name) {
    ProgramRecord record{.grammar = {trace, &trace->grammar()},
                         .program = trace->sentence.program,
                         .leftAt = std::vector(trace->nodes.size(), count(trace->steps)),
                         .reachesEnd = trace->accepted()};
    for (const OperatorStep &step : trace->steps) {
        const bool reduces = step.action == OperatorAction::Reduce;
        NodeId node = step.top;
        for (int left = reduces ? step.phraseLength : 0; left > 0; --left, node = trace->nodes[node].below)
            record.leftAt[node] = count(record.steps);
        record.steps.push_back({step.top, step.nodeCount, step.position, reduces ? step.rule : none});
    }
    if (!trace->accepted()) record.errors = {trace->steps.back().position};
    if (name == PushedName::N) record.commonName = pushedText(trace->grammar(), trace->grammar().start(), name);
    return record;
}

} // namespace

OperatorRun::OperatorRun(OperatorTablePtr table, Sentence sentence, PushedName name, const std::vector<int> &choices,
                         const std::stop_token &stop)
    : trace_(parseByPrecedence(std::move(table), std::move(sentence), choices, stop)), name_(name),
      tree_(trace_->tree()) {
    if (trace_->sentence.program) programTree_ = std::make_shared<ProgramTree>(recordOf(trace_, name_), tree_);
}

QString OperatorRun::title() const { return Tr::tr("Operator-precedence parse"); }

Configuration OperatorRun::at(int step) const {
    const OperatorStep &now = trace_->steps[step];
    const bool reduces = now.action == OperatorAction::Reduce;
    return {.depth = trace_->nodes[now.top].depth,
            .position = now.position,
            .motion = reduces ? Motion::Gather : Motion::Pass,
            .handle = reduces ? now.phraseLength : 0,
            .fails = now.action > OperatorAction::Accept};
}

Text OperatorRun::caption(int step) const { return operatorStepSentence(*trace_, step, name_); }

QList<RunError> OperatorRun::errors() const {
    if (accepted()) return {};
    const int last = stepCount() - 1;
    if (!programTree_) return {{last, caption(last)}};
    const Span place = programTree_->program().spanOf(at(last).position);
    return {{last, format(Tr::tr("Line %1, column %2: %3"), {num(place.line), num(place.column), caption(last)})}};
}

std::vector<StackCell> OperatorRun::stack(int step, int most) const {
    std::vector<StackCell> cells;
    for (NodeId node = trace_->steps[step].top; node != none && count(cells) < most; node = trace_->nodes[node].below) {
        const OperatorNode &held = trace_->nodes[node];
        cells.push_back({.id = node,
                         .depth = held.depth,
                         .symbol = pushedText(trace_->grammar(), held.symbol, name_),
                         .terminal = trace_->grammar().isTerminal(held.symbol)});
    }
    std::ranges::reverse(cells);
    return cells;
}

bool OperatorRun::isOnStack(int cell, int step) const {
    const int made = trace_->steps[step].nodeCount;
    return cell < made && (trace_->nodes[cell].parent == none || trace_->nodes[cell].parent >= made);
}

Text OperatorRun::token(int position) const { return formToken(trace_->grammar(), trace_->sentence, position); }

Drawing OperatorRun::skeleton(int step, int mostRoots, int mostNodes) const {
    std::vector<NodeId> roots;
    for (const StackCell &cell : stack(step, mostRoots))
        if (cell.depth > 0) roots.push_back(cell.id);
    Drawing drawing = treeDrawing(trace_->grammar(), tree_, roots, mostNodes, leafTextOf(programTree_));
    drawing.title = Tr::tr("Skeleton tree");
    for (Box &box : drawing.boxes)
        if (!box.filler && name_ == PushedName::N && trace_->grammar().isNonterminal(tree_[box.id].symbol)) {
            box.title = pushedText(trace_->grammar(), tree_[box.id].symbol, name_);
            box.target = {};
        }
    return drawing;
}

Drawing OperatorRun::trees(int step) const {
    Drawing drawing = tree_.size() <= mostDrawnWhole ? finishedTree() : skeleton(step, mostRootsNear, mostNodesNear);
    for (Box &box : drawing.boxes) {
        box.hidden = box.id >= trace_->steps[step].nodeCount;
        box.lit = !box.filler && isOnStack(box.id, step);
        box.current = box.lit && box.id == trace_->steps[step].top;
    }
    return drawing;
}

Drawing OperatorRun::finishedTree() const {
    std::call_once(drawing_, [this] { finished_ = skeleton(stepCount() - 1, mostDrawnNodes, mostDrawnNodes); });
    return finished_;
}

std::expected<Drawing, QString> OperatorRun::syntaxTree(int /*mostNodes*/) const {
    return std::unexpected(
        Tr::tr("Operator precedence builds only a skeleton tree, which has no unit rules to fold away."));
}

SheetPtr OperatorRun::stepTable(int mostSymbols, StepForm /*form*/) const {
    return operatorStepsSheet(trace_, name_, mostSymbols);
}

std::shared_ptr<const FollowingSheet> OperatorRun::derivation(int mostSymbols) const {
    return std::make_shared<PrimeReductions>(*this, mostSymbols);
}

SheetPtr OperatorRun::table() const { return relationsSheet(trace_->table); }

Target OperatorRun::consulted(int step) const {
    const TerminalPair pair = trace_->steps[step].compared;
    return pair.right == none ? Target() : Target::ofRelation(pair);
}

QList<Target> OperatorRun::cited(int step) const {
    const RuleId rule = trace_->steps[step].rule;
    return rule == none ? QList<Target>() : QList{Target::ofRule(rule)};
}

SheetPtr OperatorRun::productions() const { return productionsSheet(GrammarPtr(trace_, &trace_->grammar()), false); }

std::optional<Fork> OperatorRun::fork(int step) const {
    const auto found = std::ranges::lower_bound(trace_->conflictSteps, step);
    if (found == trace_->conflictSteps.end() || *found != step) return std::nullopt;
    const OperatorStep &now = trace_->steps[step];
    Fork made{static_cast<int>(found - trace_->conflictSteps.begin())};
    for (const Relation relation : trace_->table->relations(now.compared)) {
        if (relation == now.relation) made.taken = count(made.ways);
        made.ways << format("%1  (%2)", {relationText(trace_->grammar(), now.compared, relation),
                                         relation == Relation::Takes ? Tr::tr("reduce") : Tr::tr("shift")});
    }
    return made;
}

RunPtr OperatorRun::rerun(const std::vector<int> &choices, const std::stop_token &stop) const {
    return std::make_shared<OperatorRun>(trace_->table, trace_->sentence, name_, choices, stop);
}

std::optional<SecondOpinion> OperatorRun::crossCheck(const std::stop_token &stop) const {
    return opinionOn(*trace_, stop);
}

std::unique_ptr<Examiner> OperatorRun::examiner() const { return std::make_unique<OperatorExaminer>(trace_, name_); }

} // namespace parsewalk::ui

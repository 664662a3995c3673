#include "ui/content/runs/trace_run.h"

#include "core/parsing/syntax_tree.h"
#include "ui/content/drawing/tree_drawing.h"
#include "ui/content/runs/program_tree.h"
#include "ui/content/runs/runs.h"
#include "ui/content/runs/second_opinion.h"
#include "ui/content/sheets/table_sheets.h"
#include "ui/text/typeset.h"
#include "ui/text/words/parse_words.h"

namespace parsewalk::ui {
namespace {

bool reachesEnd(const Trace &trace) { return trace.accepted() || trace.steps.back().action == Action::Finish; }

ProgramRecord recordOf(const TracePtr &trace) {
    ProgramRecord record{.grammar = {trace, &trace->grammar()},
                         .program = trace->sentence.program,
                         .topDown = trace->table->isLl(),
                         .reachesEnd = reachesEnd(*trace)};
    for (const Step &step : trace->steps) {
        const bool applies = step.action == Action::Expand || step.action == Action::Reduce;
        record.steps.push_back({step.top, step.nodeCount, step.position, applies ? step.value : none});
    }
    for (const StackNode &node : trace->nodes) record.leftAt.push_back(node.leftAt);
    for (const ParseError &error : trace->errors) record.errors.push_back(error.position);
    return record;
}

} // namespace

QString TraceRun::title() const { return Tr::tr("%1 parse").arg(methodName(trace_->table->method())); }

Configuration TraceRun::at(int step) const {
    const Step &now = trace_->steps[step];
    Configuration made{.depth = trace_->nodes[now.top].depth,
                       .position = now.position,
                       .inserted = now.inserted ? symbolText(grammar(), now.lookahead) : Text(),
                       .fails = now.action >= Action::Error};
    if (now.action == Action::Expand) made.motion = Motion::Open;
    if (now.action == Action::Reduce) {
        made.motion = Motion::Gather;
        made.handle = count(grammar().body(now.value));
    }
    return made;
}

Text TraceRun::caption(int step) const { return stepSentence(*trace_, step); }

QList<RunError> TraceRun::errors() const {
    QList<RunError> found;
    for (int step = 0; count(found) < count(trace_->errors) && step < stepCount(); ++step) {
        const Step &now = trace_->steps[step];
        if ((now.action == Action::Error || now.action == Action::Loop) && now.value == count(found))
            found << RunError{step, errorText(*trace_, trace_->errors[now.value])};
    }
    return found;
}

StackCell TraceRun::cellOf(NodeId node) const {
    const StackNode &held = trace_->nodes[node];
    return {.id = node,
            .depth = held.depth,
            .symbol = symbolText(grammar(), held.symbol),
            .terminal = grammar().isTerminal(held.symbol)};
}

std::vector<StackCell> TraceRun::stack(int step, int most) const {
    std::vector<StackCell> cells;
    for (const NodeId node : trace_->stack(step, most)) cells.push_back(cellOf(node));
    return cells;
}

Text TraceRun::token(int position) const { return tokenText(*trace_, position); }

bool TraceRun::hasErrorAt(int position) const {
    return std::ranges::binary_search(trace_->errors, position, {}, &ParseError::position);
}

ProgramTreePtr TraceRun::programTree() const {
    std::call_once(placing_, [this] {
        if (trace_->sentence.program) programTree_ = std::make_shared<ProgramTree>(recordOf(trace_), trace_->tree());
    });
    return programTree_;
}

const TraceRun::Grown &TraceRun::grown() const {
    std::call_once(growing_, [this] {
        grown_.tree = trace_->tree();
        if (grown_.tree.size() <= mostDrawnWhole)
            grown_.whole =
                treeDrawing(grammar(), grown_.tree, finalRoots(grown_.tree), mostDrawnNodes, leafTextOf(programTree()));
    });
    return grown_;
}

std::vector<NodeId> TraceRun::finalRoots(const ParseTree &tree) const {
    if (tree.root() != none) return {tree.root()};
    std::vector<NodeId> roots = trace_->stack(stepCount() - 1, mostDrawnNodes);
    std::erase(roots, 0);
    return roots;
}

Drawing TraceRun::drawnAt(int step, const std::vector<NodeId> &roots, int mostNodes) const {
    Drawing drawing = grown().whole.boxes.isEmpty()
                          ? treeDrawing(grammar(), tree(), roots, mostNodes, leafTextOf(programTree()))
                          : grown().whole;
    const Step &now = trace_->steps[step];
    for (Box &box : drawing.boxes) {
        if (box.id >= count(trace_->nodes)) { // the written rule 0, which accepting applies
            box.hidden = step + 1 < stepCount();
            continue;
        }
        const bool stacked = trace_->onStack(box.id, step);
        box.hidden = box.id >= now.nodeCount || (box.filler && stacked && !stacksWholeTrees());
        box.lit = stacked && !box.filler;
        box.current = box.lit && box.id == now.top;
    }
    return drawing;
}

Drawing TraceRun::trees(int step) const {
    std::vector<NodeId> stacked = trace_->stack(step, mostRootsNear);
    std::erase(stacked, 0);
    return drawnAt(step, rootsNear(std::move(stacked)), mostNodesNear);
}

Drawing TraceRun::finishedTree() const {
    Drawing drawing = drawnAt(stepCount() - 1, finalRoots(tree()), mostDrawnNodes);
    for (Box &box : drawing.boxes) box.lit = box.current = false;
    return drawing;
}

std::expected<Drawing, QString> TraceRun::syntaxTree(int mostNodes) const {
    constexpr int mostFolded = 200'000;
    if (!reachesEnd(*trace_)) return std::unexpected(Tr::tr("Only a parse that reaches its end has a syntax tree."));
    if (mostNodes < mostDrawnNodes && tree().size() > mostFolded)
        return std::unexpected(Tr::tr("The sentence is too long for a syntax tree."));
    const Sets &sets = trace_->table->sets();
    const ProgramTreePtr placed = programTree() ? programTree()->syntaxTree(sets) : nullptr;
    const ParseTree folded = placed ? placed->shape() : parsewalk::syntaxTree(sets, tree());
    Drawing drawing = treeDrawing(grammar(), folded, {folded.root()}, mostNodes, leafTextOf(placed));
    drawing.title = Tr::tr("Syntax tree");
    return drawing;
}

StepColumn TraceRun::actionColumn() const {
    return {{Tr::tr("action")},
            [this](const ParseRun &, int step) { return Cell{actionText(*trace_, step), fillOf(step)}; }};
}

SheetPtr TraceRun::table() const { return tableSheet(trace_->table, options_.recovery != Recovery::None); }

Target TraceRun::consulted(int step) const {
    const CellRef cell = trace_->cell(step);
    return cell.row == none ? Target() : Target::ofCell(cell);
}

QList<Target> TraceRun::cited(int step) const {
    const Step &now = trace_->steps[step];
    if (now.action == Action::Expand) return {Target::ofRule(now.value)};
    if (now.action != Action::Reduce) return {};
    return {Target::ofRule(now.value), Target::ofCell(gotoCell(*trace_, step))};
}

std::optional<Fork> TraceRun::fork(int step) const {
    if (!trace_->steps[step].conflict) return std::nullopt;
    const std::vector<int> &forks = trace_->conflictSteps;
    Fork made{static_cast<int>(std::ranges::lower_bound(forks, step) - forks.begin())};
    if (made.number < count(options_.choices)) made.taken = options_.choices[made.number];
    for (const Entry &entry : trace_->table->entries(trace_->cell(step))) {
        made.ways << entryText(grammar(), entry);
        if (entry.kind == EntryKind::Reduce) made.ways.back() += "  (" + ruleText(grammar(), entry.value) + ")";
    }
    return made;
}

RunPtr TraceRun::rerun(const std::vector<int> &choices, const std::stop_token &stop) const {
    ParseOptions options = options_;
    options.choices = choices;
    return runOf(parse(trace_->table, trace_->sentence, options, stop), options);
}

std::optional<SecondOpinion> TraceRun::crossCheck(const std::stop_token &stop) const {
    return opinionOn(*trace_, stop);
}

} // namespace parsewalk::ui

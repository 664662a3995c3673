#include "ui/content/derive/backtracking_working.h"

#include "ui/content/derive/backtracking_findings.h"
#include "ui/content/derive/chip_drawing.h"
#include "ui/content/drawing/form_tree_drawing.h"
#include "ui/content/sheets/rules_sheet.h"
#include "ui/text/typeset.h"
#include "ui/text/words/backtracking_words.h"

namespace parsewalk::ui {
namespace {

class BacktrackingWorking final : public Working {
public:
    using Kind = Backtracking::Kind;

    BacktrackingWorking(BacktrackingPtr run, const SetsPtr &sets)
        : run_(std::move(run)), findings_(std::make_shared<const BacktrackingFindings>(run_, sets)),
          steps_(findings_->sheet(symbolsOnScreen / 2)), verdict_(backtrackingSentence(*run_, stepCount() - 1)) {
        constexpr int mostMeasuredReturns = 100;
        if (run_->returns > mostMeasuredReturns || stepCount() > mostOfWholeTree * mostMeasuredReturns) return;
        for (int step = 0; step < stepCount(); ++step)
            if (!builds(step) && run_->steps[step].kind != Kind::Return) {
                const Drawing drawing = draw(attemptAt(step));
                canvas_ |= QRectF({-drawing.boxes.front().rect.center().x(), 0}, drawing.size);
            }
    }

    QString title() const override { return Tr::tr("Backtracking descent"); }
    Text verdict() const override { return verdict_; }
    int stepCount() const override { return count(run_->steps); }
    Text caption(int step) const override {
        return step + 1 == stepCount() ? verdict_ : backtrackingSentence(*run_, step);
    }

    QList<Place> places() const override {
        return {{"triedInput"}, {"triedTree"}, {"triedSteps", Rank::Cited}, {"triedRules", Rank::Cited}};
    }
    QList<Part> parts(int step, const Target & /*asked*/) const override {
        return {tape(step), tree(step), steps_, rulesSheet(run_->grammar, Tr::tr("Grammar"), run_->steps[step].rule)};
    }
    QList<Target> targets(int step) const override {
        const RuleId rule = run_->steps[step].rule;
        return {findings_->ofStep(step), rule == none ? Target() : Target::ofRule(rule)};
    }
    int stepOf(const Target &asked) const override { return findingIndex(asked, *findings_); }

    QList<Part> whole(int part) const override {
        return part == 2 ? QList<Part>{findings_->sheet(symbolsInFiles)} : QList<Part>();
    }
    QList<Part> report() const override {
        QList<Part> parts = whole(2) << Lines{{verdict_}};
        if (!run_->accepted()) return parts;
        const Backtracking::Step &last = run_->steps.back();
        return parts << formTreeDrawing(*run_->grammar, attemptTree(*run_, last.previous, last.goal, stepCount()).form);
    }

private:
    /// Of a tree that took more tries and matches, only the latest part shows.
    static constexpr int mostOfWholeTree = 150;

    bool builds(int step) const { return run_->steps[step].kind == Kind::Try || run_->steps[step].kind == Kind::Match; }

    /// The tree as it will be at the next failure, so that nothing moves until then.
    AttemptTree attemptAt(int step) const {
        constexpr int stepsOfPart = 30;
        const Backtracking::Step &now = run_->steps[step];
        int end = step;
        while (builds(end) && end < step + mostOfWholeTree) ++end;
        AttemptTree coming = attemptTree(*run_, run_->steps[end].previous, now.goal, mostOfWholeTree);
        if (!builds(end) && isWhole(coming)) return coming;
        return attemptTree(*run_, builds(step) ? step : now.previous, now.goal, stepsOfPart);
    }

    bool isWhole(const AttemptTree &attempt) const { return run_->goals[attempt.goals.front()].madeBy == none; }

    Drawing draw(const AttemptTree &attempt) const {
        Drawing drawing = formTreeDrawing(*run_->grammar, attempt.form);
        if (!isWhole(attempt)) drawing.title = Tr::tr("%1, in part").arg(drawing.title);
        return drawing;
    }

    /// The root stays in one place.
    void putOnCanvas(Drawing &drawing) const {
        const QRectF own({-drawing.boxes.front().rect.center().x(), 0}, drawing.size);
        const QRectF canvas = canvas_ | own;
        for (Box &box : drawing.boxes) box.rect.translate(own.left() - canvas.left(), 0);
        for (Edge &edge : drawing.edges) edge.points.translate(own.left() - canvas.left(), 0);
        drawing.size = canvas.size();
    }

    Drawing tree(int step) const {
        const Backtracking::Step &now = run_->steps[step];
        const AttemptTree attempt = attemptAt(step);
        const auto standing = [&](NodeId node) { return attempt.steps[node] <= step ? attempt.steps[node] : none; };
        const auto isUndoneNow = [&](int done) { return done != none && run_->steps[done].undoneAt == step; };
        const std::vector<int> loop = now.kind == Kind::Loop ? run_->loop() : std::vector<int>();
        Drawing drawing = draw(attempt);
        growTree(drawing, [&](NodeId node) { return standing(node) != none; });
        for (Box &box : drawing.boxes) {
            const int own = standing(box.id);
            const int goal = attempt.goals[box.id];
            if (own != none) box.target = findings_->ofStep(own);
            if (isUndoneNow(box.filler ? own : run_->goals[goal].madeBy)) box.title = box.title.toned(Tone::Lost);
            if (box.filler) continue;
            box.lit = own != none && run_->steps[own].kind == Kind::Match && !isUndoneNow(own);
            box.faulty = goal == now.goal && (now.kind == Kind::Fail || now.kind == Kind::Loop);
            box.current = (goal == now.goal && !box.faulty) || has(loop, own);
            if (box.faulty) box.target = findings_->ofStep(step);
        }
        for (Edge &edge : drawing.edges) {
            const Box &child = drawing.boxes[edge.to];
            edge.lit = now.kind == Kind::Loop ? child.current || child.faulty
                                              : now.kind == Kind::Try && drawing.boxes[edge.from].current;
        }
        putOnCanvas(drawing);
        return drawing;
    }

    Drawing tape(int step) const {
        constexpr qreal chipsWidth = 500;
        const Grammar &grammar = *run_->grammar;
        const Backtracking::Step &now = run_->steps[step];
        QList<Box> tokens = tokenChips(grammar, run_->sentence, now.position, symbolText(grammar, grammar.endMarker()));
        if (now.kind == Kind::Fail)
            for (Box &token : tokens) token.faulty = std::exchange(token.current, false);
        return chipDrawing(Tr::tr("Input"), {{{}, tokens}}, chipsWidth);
    }

    BacktrackingPtr run_;
    std::shared_ptr<const BacktrackingFindings> findings_;
    SheetPtr steps_;
    Text verdict_;
    /// Holds every tree of a short run, with the root at x = 0.
    QRectF canvas_;
};

} // namespace

WorkingPtr backtrackingWorking(const BacktrackingPtr &run, const SetsPtr &sets) {
    return std::make_shared<BacktrackingWorking>(run, sets);
}

} // namespace parsewalk::ui

#include "ui/content/sheets/transform_sheets.h"

#include "ui/text/typeset.h"
#include "ui/text/words/transform_words.h"

#include <map>

namespace parsewalk::ui {
namespace {

Text arrow() { return {"→ ", Tone::Muted}; }
Text bar() { return {" | ", Tone::Muted}; }

SymbolId changedHead(const History &history, int step) {
    const TransformStep &made = history.steps[step];
    const std::vector<int> &rules = made.removed.empty() ? made.added : made.removed;
    return rules.empty() ? none : history.rules[rules[0]].head;
}

class StepSheet final : public Sheet {
public:
    StepSheet(TransformationPtr transformation, int step, StepSide side)
        : transformation_(std::move(transformation)), step_(step) {
        if (side != StepSide::After) versions_.push_back(step);
        if (side != StepSide::Before) versions_.push_back(step + 1);
        for (const SymbolId head : history().nonterminals)
            if (!history().rulesIn(step, head).empty() || !history().rulesIn(step + 1, head).empty())
                heads_.push_back(head);
    }

    QString title() const override {
        return Tr::tr("Step %1 of %2").arg(num(step_ + 1), num(transformation_->stepCount()));
    }
    int rowCount() const override { return count(heads_); }
    int columnCount() const override { return 1 + count(versions_); }

    Column column(int index) const override {
        if (index == 0) return {Tr::tr("Nonterminal"), Align::Right};
        return {versions_[index - 1] == step_ ? Tr::tr("Before") : Tr::tr("After")};
    }

    Cell cell(int row, int column) const override {
        const SymbolId head = heads_[row];
        if (column == 0)
            return {.text = historySymbol(history(), head),
                    .target = history().isNew(head) ? Target() : Target::ofSymbol(head)};
        Cell made;
        QList<Text> bodies;
        for (const int rule : history().rulesIn(versions_[column - 1], head)) {
            const RuleLife &life = history().rules[rule];
            const bool changed = life.isIn(step_) != life.isIn(step_ + 1);
            bodies.push_back(changed ? historyBody(history(), rule).marked() : historyBody(history(), rule));
            if (changed) made.fill = Fill::Changed;
        }
        if (!bodies.isEmpty()) made.text = arrow() + join(bodies, bar());
        return made;
    }

    std::pair<int, int> locate(const Target &target) const override {
        if (!target.is<SymbolRef>()) return {none, none};
        const bool isFocus = target == stepFocus(history(), step_);
        const int row = indexOf(heads_, isFocus ? changedHead(history(), step_) : target.as<SymbolRef>()->symbol);
        if (row == none) return {none, none};
        if (!isFocus) return {row, 0};
        return {row, cell(row, count(versions_)).fill == Fill::Changed ? count(versions_) : 1};
    }

private:
    const History &history() const { return transformation_->history; }

    TransformationPtr transformation_;
    int step_;
    std::vector<int> versions_;
    Symbols heads_;
};

class StepsSheet final : public Sheet {
public:
    explicit StepsSheet(TransformationPtr transformation) : transformation_(std::move(transformation)) {}

    QString title() const override { return Tr::tr("Transformation steps"); }
    int rowCount() const override { return transformation_->stepCount(); }
    int columnCount() const override { return 4; }

    Column column(int index) const override {
        if (index == 0) return {Tr::tr("Step"), Align::Right};
        return {index == 1 ? Tr::tr("Rule applied") : index == 2 ? Tr::tr("Removed") : Tr::tr("Added")};
    }

    Cell cell(int row, int column) const override {
        const History &history = transformation_->history;
        if (column == 0) return {num(row + 1)};
        if (column == 1) return {stepText(history, row)};
        const TransformStep &step = history.steps[row];
        std::map<SymbolId, QList<Text>> bodies;
        for (const int rule : column == 2 ? step.removed : step.added)
            if (history.rules[rule].from != history.rules[rule].until)
                bodies[history.rules[rule].head].push_back(historyBody(history, rule));
        QList<Text> lines;
        for (const auto &[head, alternatives] : bodies)
            lines.push_back(historySymbol(history, head) + " " + arrow() + join(alternatives, bar()));
        return {join(lines, "\n")};
    }

private:
    TransformationPtr transformation_;
};

} // namespace

SheetPtr stepSheet(const TransformationPtr &transformation, int step, StepSide side) {
    return std::make_shared<StepSheet>(transformation, step, side);
}

Target stepFocus(const History &history, int step) {
    int at = indexOf(history.nonterminals, changedHead(history, step));
    if (at == none) return {};
    while (at >= 0 && history.isNew(history.nonterminals[at])) --at;
    return Target::ofSymbol(at < 0 ? history.source->start() : history.nonterminals[at]);
}

SheetPtr stepsSheet(const TransformationPtr &transformation) { return std::make_shared<StepsSheet>(transformation); }

SheetPtr sentencesSheet(const Grammar &grammar, const std::vector<Symbols> &sentences) {
    auto sheet = std::make_shared<ListSheet>(Tr::tr("Shortest sentences"),
                                             QList<Column>{{Tr::tr("Length"), Align::Right}, {Tr::tr("Sentence")}});
    for (const Symbols &sentence : sentences) sheet->addRow({{num(count(sentence))}, {symbolsText(grammar, sentence)}});
    return sheet;
}

} // namespace parsewalk::ui

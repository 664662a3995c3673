#include "ui/content/runs/derivation_sheet.h"

#include "ui/content/runs/step_table.h"
#include "ui/text/typeset.h"

namespace parsewalk::ui {

DerivationSheet::DerivationSheet(const TraceRun &run, QString name, std::vector<int> ruleSteps, int mostSymbols)
    : run_(run.shared_from_this(), &run), name_(std::move(name)), ruleSteps_(std::move(ruleSteps)),
      mostSymbols_(mostSymbols) {
    if (run.accepted()) return;
    // What recovery does after the first error is no derivation.
    const auto &steps = run.trace()->steps;
    const auto failed = std::ranges::find(steps, Action::Error, &Step::action) - steps.begin();
    std::erase_if(ruleSteps_, [failed](int later) { return later > failed; });
}

QString DerivationSheet::title() const {
    return run_->accepted() ? name_ : Tr::tr("%1, as far as the parse got").arg(name_);
}

Column DerivationSheet::column(int index) const {
    if (index == 0) return {Tr::tr("step"), Align::Right};
    if (index == 2) return {Tr::tr("production")};
    return {run_->accepted() ? Tr::tr("sentential form") : Tr::tr("sentential form, up to the first error")};
}

int DerivationSheet::rowOfStep(int step) const {
    return appliedIn(static_cast<int>(std::ranges::lower_bound(ruleSteps_, step) - ruleSteps_.begin()));
}

int DerivationSheet::stepOfRow(int row) const {
    const int applied = appliedIn(row);
    return applied == 0 ? 0 : std::min(ruleSteps_[applied - 1] + 1, run_->stepCount() - 1);
}

int DerivationSheet::ruleStep(int row) const { return ruleSteps_[std::min(appliedIn(row - 1), appliedIn(row))]; }

RuleId DerivationSheet::ruleOf(int row) const {
    return std::max(run_->trace()->steps[ruleStep(row)].value, 0); // accepting applies rule 0
}

QList<Text> DerivationSheet::stackedPart(int step, int row) const {
    return formParts(*run_, step, mostSymbols_, row == 0 ? 0 : count(run_->trace()->grammar().body(ruleOf(row))));
}

Cell DerivationSheet::cell(int row, int column) const {
    const Grammar &grammar = run_->trace()->grammar();
    if (column == 0) return {num(row)};
    if (column == 2) return row == 0 ? Cell() : Cell{ruleText(grammar, ruleOf(row)), {}, Target::ofRule(ruleOf(row))};
    if (row == 0 && run_->accepted()) return {symbolText(grammar, grammar.start())};
    const QList<Text> parts = form(row);
    return {Text(row == 0 ? "" : "⇒ ", Tone::Muted) + (parts.isEmpty() ? epsilonText(grammar) : join(parts, " "))};
}

} // namespace parsewalk::ui

#include "ui/widgets/transform/advice_view.h"

#include "ui/text/typeset.h"
#include "ui/text/words/transform_words.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/lines_view.h"

#include <QFormLayout>

namespace parsewalk::ui {
namespace {

QString reasonPattern(Goal goal) {
    switch (goal) {
    case Goal::LeftRecursion: return Tr::tr("%1 is left-recursive.");
    case Goal::LeftFactor: return Tr::tr("Two rules of %1 start with the same symbol.");
    case Goal::Useless: return Tr::tr("%1 is useless.");
    case Goal::Epsilon: return Tr::tr("%1 has an ε-rule.");
    case Goal::Unit: return Tr::tr("%1 has a unit rule.");
    case Goal::Cycles: return Tr::tr("%1 derives itself.");
    case Goal::Cnf: return Tr::tr("A rule of %1 is not in that form.");
    default: return Tr::tr("The rules of %1 are in conflict.");
    }
}

} // namespace

std::vector<MissedGoal> missedGoals(const GrammarPtr &grammar) {
    std::vector<MissedGoal> missed;
    for (const Goal goal : allGoals)
        if (const SymbolId symbol = firstToMiss(goal, grammar); symbol != none)
            missed.insert(goal == Goal::Ll1 ? missed.begin() : missed.end(), {goal, symbol});
    return missed;
}

AdviceView::AdviceView(Session &session) : session_(session), job_(session.jobs()) {
    setFrameShape(NoFrame);
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setBackgroundRole(QPalette::Base);
}

void AdviceView::advise(const GrammarPtr &grammar) {
    job_.run([grammar](const std::stop_token &) { return missedGoals(grammar); },
             [this, grammar](const std::vector<MissedGoal> &missed) {
                 QList<std::pair<Goal, Text>> reasons;
                 for (const auto &[goal, symbol] : missed)
                     reasons.append({goal, format(reasonPattern(goal), {symbolText(*grammar, symbol)})});
                 const bool isLl1 = missed.empty() || missed[0].goal != Goal::Ll1;
                 showAdvice(isLl1 ? Tr::tr("The grammar is LL(1) as it stands.")
                                  : Tr::tr("Choose one to see its steps. The editor changes only when you apply it."),
                            reasons);
             },
             [this](const QString &failure) { showAdvice(failure, {}); });
}

void AdviceView::showAdvice(const Text &summary, const QList<std::pair<Goal, Text>> &reasons) {
    const auto label = [this](const Text &text) {
        auto *made = new TextLabel(session_, 0.93);
        made->setText(text);
        return made;
    };
    auto *list = new QWidget;
    auto *form = new QFormLayout(list);
    form->setContentsMargins(8, 2, 8, 4);
    form->setHorizontalSpacing(12);
    form->setRowWrapPolicy(QFormLayout::WrapLongRows);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->addRow(label(summary));
    QList<QToolButton *> buttons;
    int widest = 0;
    for (const auto &[goal, reason] : reasons) {
        constexpr int narrowestReason = 190;
        TextLabel *why = label(reason);
        why->setMinimumWidth(session_.appearance().scaled(narrowestReason));
        buttons << makeButton("advice", goalName(goal), [this, goal] { emit chosen(goal); });
        form->addRow(buttons.back(), why);
    }
    setWidget(list);
    for (const QToolButton *button : buttons) widest = std::max(widest, button->sizeHint().width());
    for (QToolButton *button : buttons) button->setMinimumWidth(widest);
}

} // namespace parsewalk::ui

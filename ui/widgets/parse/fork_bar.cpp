#include "ui/widgets/parse/fork_bar.h"

#include "ui/widgets/views/controls.h"

#include <QLabel>

namespace parsewalk::ui {

ForkBar::ForkBar() : buttons_(new FlowLayout(this)) {}

void ForkBar::offer(const ParseRun &run, int step) {
    constexpr int mostWays = 9; // Alt+1 to Alt+9
    buttons_->clear();
    setVisible(!run.forkSteps().empty());
    setMinimumHeight(fontMetrics().height() * 7 / 4);
    const std::optional<Fork> fork = run.fork(step);
    if (!fork) return;
    buttons_->addWidget(new QLabel(Tr::tr("This cell has a conflict. Take:")));
    for (int way = 0; way < std::min(count(fork->ways), mostWays); ++way) {
        QToolButton *button = makeButton("branch", fork->ways[way].plain(),
                                         [this, number = fork->number, way] { emit taken(number, way); });
        button->setCheckable(true);
        button->setChecked(way == fork->taken);
        button->setShortcut(QKeySequence("Alt+" + num(way + 1)));
        button->setToolTip(button->shortcut().toString(QKeySequence::NativeText));
        buttons_->addWidget(button);
    }
}

} // namespace parsewalk::ui

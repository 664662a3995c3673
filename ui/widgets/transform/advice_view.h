#pragma once

#include "core/transform/transform.h"
#include "ui/widgets/session/session.h"

#include <QScrollArea>

namespace parsewalk::ui {

/// A goal that a grammar does not meet, and a nonterminal that shows it.
struct MissedGoal {
    Goal goal = Goal::Ll1;
    SymbolId symbol = none;
};

/// Goal::Ll1 comes first.
std::vector<MissedGoal> missedGoals(const GrammarPtr &grammar);

/// The transformations that would change the document's grammar, each as a button with its reason.
class AdviceView : public QScrollArea {
    Q_OBJECT
public:
    explicit AdviceView(Session &session);

    void advise(const GrammarPtr &grammar);

signals:
    void chosen(parsewalk::Goal goal);

private:
    void showAdvice(const Text &summary, const QList<std::pair<Goal, Text>> &reasons);

    Session &session_;
    Job job_;
};

} // namespace parsewalk::ui

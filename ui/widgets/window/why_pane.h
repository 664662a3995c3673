#pragma once

#include "ui/widgets/views/pane.h"

class QComboBox;

namespace parsewalk::ui {

class LinesView;

/// Explains whatever is selected.
class WhyPane final : public Pane {
    Q_OBJECT
public:
    explicit WhyPane(Session &session);

private:
    void explainSelection();
    void offerTerminals();
    void say(const QString &text);

    Session &session_;
    LinesView *lines_;
    QToolButton *back_;
    QComboBox *terminal_;
    /// What was selected, the present last.
    QList<Target> history_;
    Job job_;
};

} // namespace parsewalk::ui

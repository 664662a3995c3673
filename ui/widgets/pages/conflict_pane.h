#pragma once

#include "ui/widgets/views/pane.h"

namespace parsewalk::ui {

class DrawingView;
class TextLabel;

/// While a conflicting cell is selected: the trees of a sentence for each of two entries, side by side.
class ConflictPane final : public Pane {
    Q_OBJECT
public:
    explicit ConflictPane(Session &session);

private:
    struct Side {
        TextLabel *label = nullptr;
        DrawingView *tree = nullptr;
        QToolButton *step = nullptr;
        QString sentence;
    };

    ConflictPane(Session &session, QWidget *body);
    void study();

    Session &session_;
    std::array<Side, 2> sides_;
    Job job_;
};

} // namespace parsewalk::ui

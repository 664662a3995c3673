#pragma once

#include "ui/widgets/playback/playback.h"
#include "ui/widgets/views/pane.h"

#include <QSplitter>

namespace parsewalk::ui {

/// Shows the parts of a Playback's current step side by side, and follows its focus.
class Stage : public QSplitter {
    Q_OBJECT
public:
    Stage(Session &session, Playback &playback);

private:
    struct Slot {
        std::size_t kind;
        Pane *pane;
        QWidget *view;
    };

    void showStep();
    Slot makeSlot(const Part &part, int index);

    Session &session_;
    Playback &playback_;
    std::vector<Slot> slots_;
};

} // namespace parsewalk::ui

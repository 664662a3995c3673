#pragma once

#include "core/transform/transform.h"
#include "ui/widgets/playback/playback.h"
#include "ui/widgets/views/pane.h"
#include "ui/widgets/views/sheet_view.h"

namespace parsewalk::ui {

/// A transformation's steps: one at a time, before and after, and all in a list.
class WorkingView : public Pane {
    Q_OBJECT
public:
    explicit WorkingView(Session &session);

    Playback &playback() { return playback_; }
    /// Null for none.
    void setTransformation(const TransformationPtr &transformation, int step);

private:
    WorkingView(Session &session, SheetView *step);
    void showStep();

    Playback playback_;
    TransformationPtr transformation_;
    SheetView *step_, *steps_;
};

} // namespace parsewalk::ui

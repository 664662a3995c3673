#include "ui/widgets/transform/working_view.h"

#include "ui/content/sheets/transform_sheets.h"
#include "ui/content/shows/sheet_shows.h"

namespace parsewalk::ui {

WorkingView::WorkingView(Session &session) : WorkingView(session, new SheetView(session, 1.1)) {}

WorkingView::WorkingView(Session &session, SheetView *step)
    : Pane(session, "transformWorking", Tr::tr("Step"), step), step_(step), steps_(new SheetView(session, 0.93)) {
    step_->setObjectName("transformStep");
    steps_->setObjectName("transformSteps");
    steps_->setRowsNeeded(4);
    addTab(Tr::tr("All steps"), steps_);
    connect(&playback_, &Playback::moved, this, &WorkingView::showStep);
    connect(steps_, &SheetView::picked, &playback_, &Playback::seek);
}

void WorkingView::setTransformation(const TransformationPtr &transformation, int step) {
    transformation_ = transformation;
    setAvailable(transformation && transformation->stepCount() > 0);
    steps_->setSheet(isAvailable() ? stepsSheet(transformation) : nullptr);
    const Show show = isAvailable() ? transformationShow(transformation) : Show();
    step_->reserve(extentsOf(show).value(0));
    playback_.setShow(show, step);
}

void WorkingView::showStep() {
    if (playback_.stepCount() == 0) return;
    const SheetPtr sheet = stepSheet(transformation_, playback_.step());
    step_->setSheet(sheet);
    setTitle(sheet->title());
    step_->followTargets({stepFocus(transformation_->history, playback_.step())});
    steps_->follow(playback_.step());
}

} // namespace parsewalk::ui

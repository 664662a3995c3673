#include "ui/widgets/playback/stage.h"

#include "ui/widgets/views/drawing_view.h"
#include "ui/widgets/views/lines_view.h"
#include "ui/widgets/views/sheet_view.h"

namespace parsewalk::ui {

Stage::Stage(Session &session, Playback &playback) : session_(session), playback_(playback) {
    setHandleWidth(6);
    setChildrenCollapsible(false);
    connect(&playback, &Playback::moved, this, &Stage::showStep);
}

Stage::Slot Stage::makeSlot(const Part &part, int index) {
    QWidget *view = nullptr;
    if (std::holds_alternative<SheetPtr>(part)) {
        view = new SheetView(session_);
    } else if (std::holds_alternative<Drawing>(part)) {
        auto *drawing = new DrawingView(session_);
        drawing->setLinked(false); // it may be of another method's states
        drawing->setLeastScale(0.7);
        view = drawing;
    } else {
        view = new LinesView(session_);
    }
    auto *pane = new Pane(session_, ("stage" + std::to_string(index)).c_str(), playback_.show().title, view);
    pane->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    addWidget(pane);
    return {part.index(), pane, view};
}

void Stage::showStep() {
    const Show &show = playback_.show();
    if (show.stepCount == 0) return;
    const QList<Part> parts = show.parts(playback_.step());
    if (!std::ranges::equal(parts, slots_, {}, [](const Part &part) { return part.index(); }, &Slot::kind)) {
        for (const Slot &slot : std::exchange(slots_, {})) delete slot.pane;
        QList<int> shares;
        for (const Part &part : parts) {
            slots_.push_back(makeSlot(part, parsewalk::count(slots_)));
            const auto *sheet = std::get_if<SheetPtr>(&part);
            shares << (sheet && (*sheet)->columnCount() <= 3 ? 10'000 : 25'000);
        }
        setSizes(shares);
    }
    const Target focus = show.focus ? show.focus(playback_.step()) : Target();
    for (qsizetype i = 0; i < parts.size(); ++i) {
        if (const auto *sheet = std::get_if<SheetPtr>(&parts[i])) {
            auto *view = static_cast<SheetView *>(slots_[i].view);
            view->setSheet(*sheet);
            const auto [row, column] = (*sheet)->locate(focus);
            view->follow(row, column);
            slots_[i].pane->setTitle((*sheet)->title());
        } else if (const auto *drawing = std::get_if<Drawing>(&parts[i])) {
            static_cast<DrawingView *>(slots_[i].view)->setDrawing(*drawing);
            slots_[i].pane->setTitle(drawing->title);
        } else {
            static_cast<LinesView *>(slots_[i].view)->setLines(std::get<Lines>(parts[i]));
        }
    }
}

} // namespace parsewalk::ui

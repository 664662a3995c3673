#include "ui/widgets/playback/playback.h"

namespace parsewalk::ui {

Playback::Playback() {
    timer_.setInterval(1000);
    connect(&timer_, &QTimer::timeout, this, [this] {
        goTo(step_ + 1);
        if (step_ + 1 >= stepCount() || (stopsAt_ && stopsAt_(step_))) setPlaying(false);
    });
}

void Playback::setShow(Show show, int step) {
    show_ = std::move(show);
    step_ = std::clamp(step, 0, std::max(stepCount() - 1, 0));
    setPlaying(false);
    emit moved(none);
}

void Playback::goTo(int step) {
    step = std::clamp(step, 0, std::max(stepCount() - 1, 0));
    if (step != step_) emit moved(std::exchange(step_, step));
}

void Playback::seek(int step) {
    setPlaying(false);
    goTo(step);
}

void Playback::setPlaying(bool playing) {
    playing = playing && stepCount() > 1;
    if (playing == isPlaying()) return;
    if (playing && step_ + 1 == stepCount()) goTo(0);
    if (playing)
        timer_.start();
    else
        timer_.stop();
    emit playingChanged();
}

} // namespace parsewalk::ui

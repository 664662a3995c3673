#include "ui/widgets/parse/opinion_bar.h"

#include "ui/content/runs/second_opinion.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/lines_view.h"

#include <QHBoxLayout>

namespace parsewalk::ui {

OpinionBar::OpinionBar(Session &session)
    : text_(new TextLabel(session)), steer_(makeButton("acceptingChoices", Tr::tr("Take the Choices That Accept It"),
                                                       [this] { emit steered(choices_); })),
      job_(session.jobs()) {
    setObjectName("opinionBar");
    text_->setObjectName("secondOpinion");
    auto *layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(text_, 1);
    layout->addWidget(steer_);
    hide();
}

void OpinionBar::check(const RunPtr &run) {
    if (!run) {
        job_.drop();
        return hide();
    }
    steer_->setEnabled(false);
    job_.run([run](const std::stop_token &stop) { return secondOpinion(*run, stop); },
             [this](const std::optional<SecondOpinion> &opinion) {
                 setVisible(opinion.has_value());
                 if (!opinion) return;
                 text_->setText(Text("▲ ", Tone::Conflict) + opinion->text);
                 choices_ = opinion->choices.value_or(std::vector<int>());
                 steer_->setVisible(opinion->choices.has_value());
                 steer_->setEnabled(true);
             },
             [this](const QString &) { hide(); });
}

} // namespace parsewalk::ui

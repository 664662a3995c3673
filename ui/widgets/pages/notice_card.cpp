#include "ui/widgets/pages/notice_card.h"

#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/lines_view.h"

namespace parsewalk::ui {

NoticeCard::NoticeCard(Session &session, const char *name) : text_(new TextLabel(session, 1.1, Align::Centre)) {
    setProperty("role", "pane");
    text_->setObjectName(name);
    auto *offers = new QWidget;
    offers_ = new FlowLayout(offers);
    auto *layout = new QVBoxLayout(this);
    layout->setContentsMargins(40, 10, 40, 10);
    layout->addStretch(2);
    layout->addWidget(text_);
    layout->addWidget(offers, 0, Qt::AlignHCenter);
    layout->addStretch(3);
}

void NoticeCard::setNotice(const Text &text, const QList<Offer> &offers) {
    text_->setText(text);
    offers_->clear();
    for (const Offer &offer : offers) offers_->addWidget(makeButton("offer", offer.text, offer.take));
}

} // namespace parsewalk::ui

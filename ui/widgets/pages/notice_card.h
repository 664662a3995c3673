#pragma once

#include "ui/widgets/session/session.h"

#include <QFrame>

namespace parsewalk::ui {

class FlowLayout;
class TextLabel;

/// Stands where there is nothing to show: it says why, and offers the next step.
class NoticeCard final : public QFrame {
    Q_OBJECT
public:
    struct Offer {
        QString text;
        std::function<void()> take;
    };

    /// `name` is that of its text.
    NoticeCard(Session &session, const char *name);
    void setNotice(const Text &text, const QList<Offer> &offers = {});

private:
    TextLabel *text_;
    FlowLayout *offers_ = nullptr;
};

} // namespace parsewalk::ui

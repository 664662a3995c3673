#pragma once

#include "ui/widgets/session/session.h"

#include <QWidget>

class QToolButton;

namespace parsewalk::ui {

class TextLabel;

/// Says so where a parser's verdict is not the truth about the language, and offers the choices that accept.
class OpinionBar final : public QWidget {
    Q_OBJECT
public:
    explicit OpinionBar(Session &session);

    /// Null hides it.
    void check(const RunPtr &run);

signals:
    void steered(const std::vector<int> &choices);

private:
    TextLabel *text_;
    QToolButton *steer_;
    std::vector<int> choices_;
    Job job_;
};

} // namespace parsewalk::ui

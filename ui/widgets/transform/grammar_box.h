#pragma once

#include "ui/widgets/session/appearance.h"

#include <QPlainTextEdit>

namespace parsewalk::ui {

/// A small editor for a grammar that is not the document's. Tab leaves it.
class GrammarBox : public QPlainTextEdit {
    Q_OBJECT
public:
    explicit GrammarBox(Appearance &appearance);

signals:
    /// Ctrl+Enter.
    void submitted();

protected:
    bool event(QEvent *event) override;
};

} // namespace parsewalk::ui

#include "ui/widgets/transform/grammar_box.h"

#include <QKeyEvent>

namespace parsewalk::ui {

GrammarBox::GrammarBox(Appearance &appearance) {
    setTabChangesFocus(true);
    setFrameShape(NoFrame);
    const auto restyle = [this, &appearance] {
        QFont type = appearance.style().font();
        type.setFamilies(Style::monospaceFamilies());
        setFont(type);
    };
    restyle();
    connect(&appearance, &Appearance::changed, this, restyle);
}

bool GrammarBox::event(QEvent *event) {
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const auto *key = static_cast<QKeyEvent *>(event);
        if (key->modifiers().testFlag(Qt::ControlModifier) &&
            (key->key() == Qt::Key_Return || key->key() == Qt::Key_Enter)) {
            if (event->type() == QEvent::KeyPress) emit submitted();
            event->accept();
            return true;
        }
    }
    return QPlainTextEdit::event(event);
}

} // namespace parsewalk::ui

#include "ui/widgets/views/controls.h"

#include "ui/document/settings.h"

#include <QComboBox>
#include <QLineEdit>
#include <QMenu>
#include <QMessageBox>
#include <QStandardItemModel>

namespace parsewalk::ui {

QToolButton *makeButton(const char *name, const QString &text, const std::function<void()> &clicked, const char *role) {
    auto *button = named(new QToolButton, name, text);
    button->setText(literally(text));
    button->setProperty("role", role);
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    if (clicked) QObject::connect(button, &QToolButton::clicked, button, clicked);
    return button;
}

QMenu *giveMenu(QToolButton *button) {
    button->setMenu(new QMenu(button));
    button->setPopupMode(QToolButton::InstantPopup);
    return button->menu();
}

QLineEdit *makeField(const char *name, const QString &text, const QString &hint, int characters) {
    struct Field final : QLineEdit {
        QSize sizeHint() const override {
            return {fontMetrics().horizontalAdvance(u'0') * characters, QLineEdit::sizeHint().height()};
        }
        int characters = 0;
    };
    auto *field = named(new Field, name, text);
    field->characters = characters;
    field->setPlaceholderText(text);
    field->setToolTip(hint);
    field->setClearButtonEnabled(true);
    field->setMaxLength(std::numeric_limits<int>::max());
    return field;
}

void showInField(QLineEdit &field, const QString &text) {
    constexpr int longestEdited = 5000; // a line edit lays out all its text at each paint
    constexpr int startShown = 60;
    const bool fits = text.size() <= longestEdited;
    field.setPlaceholderText(fits ? field.accessibleName() : text.left(startShown) + "…");
    if (field.text() != text) field.setText(fits ? text : QString());
}

QString literally(QString text) { return text.replace('&', "&&").replace(u'\t', u' '); }

void setOffered(QComboBox &list, int index, bool offered, int fallback) {
    static_cast<QStandardItemModel *>(list.model())->item(index)->setEnabled(offered);
    const QSignalBlocker quiet(list);
    if (!offered && list.currentIndex() == index) list.setCurrentIndex(fallback);
}

void showError(QWidget *parent, const QString &message) {
    QMessageBox box(QMessageBox::Warning, "Parsewalk", message, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

QSplitter *makeSplitter(const char *name, Qt::Orientation orientation,
                        const QList<std::pair<QWidget *, int>> &partsAndShares) {
    auto *splitter = new QSplitter(orientation);
    splitter->setObjectName(name);
    splitter->setHandleWidth(6);
    splitter->setChildrenCollapsible(false);
    const Setting<QVariantList> setting = Settings::splitterShares(name);
    const QVariantList stored = setting.get();
    QList<int> sizes;
    for (const auto &[part, share] : partsAndShares) {
        // Hints would override the shares, and differ with every grammar.
        part->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
        part->setMinimumSize(90, 60);
        splitter->addWidget(part);
        const int kept = stored.value(sizes.size()).toInt();
        sizes << (kept > 0 ? kept : share) * 100;
    }
    splitter->setSizes(sizes);
    QObject::connect(splitter, &QSplitter::splitterMoved, splitter, [splitter, setting] {
        QVariantList shares;
        const int whole =
            std::max(splitter->orientation() == Qt::Horizontal ? splitter->width() : splitter->height(), 1);
        for (const int size : splitter->sizes()) shares << size * 100 / whole;
        setting.set(shares);
    });
    return splitter;
}

QWidget *makeRow(const QList<QWidget *> &widgets) {
    auto *row = new QWidget;
    auto *layout = new QHBoxLayout(row);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget *widget : widgets) {
        if (widget)
            layout->addWidget(widget);
        else
            layout->addStretch();
    }
    return row;
}

QWidget *makeColumn(const QList<QWidget *> &widgets, QWidget *grows) {
    auto *column = new QWidget;
    auto *layout = new QVBoxLayout(column);
    layout->setContentsMargins(0, 0, 0, 0);
    for (QWidget *widget : widgets) layout->addWidget(widget, widget == grows ? 1 : 0);
    return column;
}

FlowLayout::FlowLayout(QWidget *parent, int gap) : QLayout(parent) {
    setContentsMargins(0, 0, 0, 0);
    setSpacing(gap);
}

void FlowLayout::setGeometry(const QRect &rect) {
    QLayout::setGeometry(rect);
    arrange(rect, true);
}

void FlowLayout::clear() {
    for (QLayoutItem *item : std::exchange(items_, {})) {
        item->widget()->hide();
        item->widget()->deleteLater(); // one of them may be in its click handler
        delete item;
    }
    invalidate();
}

QSize FlowLayout::arrange(const QRect &rect, bool move) const {
    int rowHeight = 0;
    for (const QLayoutItem *item : items_) rowHeight = std::max(rowHeight, item->sizeHint().height());
    QPoint at(0, 0);
    int widest = 0;
    for (QLayoutItem *item : items_) {
        if (item->isEmpty()) continue;
        const QSize size = item->sizeHint().boundedTo({rect.width(), rowHeight});
        if (at.x() > 0 && at.x() + size.width() > rect.width()) at = {0, at.y() + rowHeight + spacing()};
        if (move) item->setGeometry({rect.topLeft() + at + QPoint(0, (rowHeight - size.height()) / 2), size});
        widest = std::max(widest, at.x() + size.width());
        at.rx() += size.width() + spacing();
    }
    return {widest, at.y() + rowHeight};
}

} // namespace parsewalk::ui

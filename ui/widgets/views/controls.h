#pragma once

#include <QBoxLayout>
#include <QSplitter>
#include <QToolButton>

#include <functional>

class QComboBox;
class QLineEdit;
class QMenu;

namespace parsewalk::ui {

/// Small makers that keep pages short. `name` is the object's name: settings and tests know a widget by it.

/// `role` picks a look from the style sheet: `button`, `flat` or `link`.
QToolButton *makeButton(const char *name, const QString &text, const std::function<void()> &clicked = {},
                        const char *role = "button");
/// The menu, empty as yet, that a click on the button opens.
QMenu *giveMenu(QToolButton *button);

/// A field about `characters` wide, which shows `text` while it is empty.
QLineEdit *makeField(const char *name, const QString &text, const QString &hint, int characters = 14);
/// A text too long to edit shows only its start, in place of the empty field's words.
void showInField(QLineEdit &field, const QString &text);

/// For a button, a tab or a menu, which would take `&` for a mnemonic and a tab for the start of a shortcut.
QString literally(QString text);

/// Greys out an entry of a list, and falls back to another if that one was chosen.
void setOffered(QComboBox &list, int index, bool offered, int fallback = 0);
void showError(QWidget *parent, const QString &message);
/// Remembers its sizes.
QSplitter *makeSplitter(const char *name, Qt::Orientation orientation,
                        const QList<std::pair<QWidget *, int>> &partsAndShares);
/// Without margins. In a row a null widget is a stretch; in a column `grows` takes the spare height.
QWidget *makeRow(const QList<QWidget *> &widgets);
QWidget *makeColumn(const QList<QWidget *> &widgets, QWidget *grows);

template <typename Widget> Widget *named(Widget *widget, const char *name, const QString &accessibleName) {
    widget->setObjectName(name);
    widget->setAccessibleName(accessibleName);
    return widget;
}

/// Lays widgets out like words, so that a narrow window or a long translation wraps them and clips none.
class FlowLayout final : public QLayout {
public:
    explicit FlowLayout(QWidget *parent, int gap = 6);
    ~FlowLayout() override { qDeleteAll(items_); }

    void addItem(QLayoutItem *item) override { items_ << item; }
    int count() const override { return static_cast<int>(items_.size()); }
    QLayoutItem *itemAt(int index) const override { return items_.value(index); }
    QLayoutItem *takeAt(int index) override { return index < count() ? items_.takeAt(index) : nullptr; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override { return arrange({0, 0, width, 0}, false).height(); }
    QSize sizeHint() const override { return arrange({0, 0, QWIDGETSIZE_MAX, 0}, false); }
    QSize minimumSize() const override { return {0, sizeHint().height()}; }
    Qt::Orientations expandingDirections() const override { return {}; }
    void setGeometry(const QRect &rect) override;
    /// Removes and deletes the widgets.
    void clear();

private:
    QSize arrange(const QRect &rect, bool move) const;

    QList<QLayoutItem *> items_;
};

} // namespace parsewalk::ui

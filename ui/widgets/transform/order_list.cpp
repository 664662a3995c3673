#include "ui/widgets/transform/order_list.h"

#include <QKeyEvent>

namespace parsewalk::ui {

OrderList::OrderList() {
    setFrameShape(NoFrame);
    setDragDropMode(InternalMove);
    setUniformItemSizes(true);
    setSpacing(1);
    connect(model(), &QAbstractItemModel::rowsMoved, this, [this] {
        chosen_ = true;
        emit reordered();
    });
}

std::vector<std::string> OrderList::order() const {
    std::vector<std::string> names(count());
    for (int row = 0; row < count(); ++row) names[row] = item(row)->text().toStdString();
    return names;
}

void OrderList::setNames(const QStringList &names) {
    QHash<QString, int> rows;
    for (int row = 0; chosen_ && row < count(); ++row) rows.insert(item(row)->text(), row);
    QMap<int, QString> ordered;
    int next = count();
    for (const QString &name : names) ordered.insert(rows.value(name, next++), name);
    clear();
    addItems(ordered.values());
    setCurrentRow(0);
}

void OrderList::moveCurrent(int rows) {
    const int to = currentRow() + rows;
    if (currentRow() < 0 || to < 0 || to >= count()) return;
    model()->moveRow({}, currentRow(), {}, rows > 0 ? to + 1 : to);
    setCurrentRow(to);
}

void OrderList::keyPressEvent(QKeyEvent *event) {
    const bool isArrow = event->key() == Qt::Key_Up || event->key() == Qt::Key_Down;
    if (isArrow && event->modifiers().testFlag(Qt::AltModifier))
        moveCurrent(event->key() == Qt::Key_Up ? -1 : 1);
    else
        QListWidget::keyPressEvent(event);
}

} // namespace parsewalk::ui

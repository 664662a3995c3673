#pragma once

#include <QListWidget>

namespace parsewalk::ui {

/// The nonterminals, to be put in order by dragging or by Alt with an arrow key.
class OrderList : public QListWidget {
    Q_OBJECT
public:
    OrderList();

    std::vector<std::string> order() const;
    /// Once the user has chosen an order, names that were there keep it and new ones follow.
    void setNames(const QStringList &names);
    void forgetOrder() { chosen_ = false; }
    void moveCurrent(int rows);

signals:
    void reordered();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    bool chosen_ = false;
};

} // namespace parsewalk::ui

#pragma once

#include <QKeySequence>
#include <QObject>

#include <functional>

class QAction;
class QMenu;

namespace parsewalk::ui {

class MainWindow;

/// The window's menus and shortcuts. They go when this does.
class Menus final : public QObject {
    Q_OBJECT
public:
    explicit Menus(MainWindow &window);
    ~Menus() override;

private:
    QMenu *addMenu(const QString &title);
    QAction *add(QMenu *menu, const char *name, const QString &text, const QKeySequence &keys,
                 const std::function<void()> &perform);
    /// A submenu that is filled each time it opens.
    void addLive(QMenu *menu, const char *name, const QString &title, const std::function<void(QMenu *)> &fill);
    void addFileMenu();
    void addExports(QMenu *menu);
    void addEditMenu();
    QMenu *addViewMenu();
    void addAppearance(QMenu *menu);
    QMenu *addGoMenu();
    void addHelpMenu();
    void togglePresenting();

    MainWindow &window_;
    QList<QMenu *> menus_;
};

} // namespace parsewalk::ui

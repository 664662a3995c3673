#pragma once

#include "ui/widgets/window/main_window.h"

#include <QApplication>
#include <QFileOpenEvent>

namespace parsewalk::ui {

/// macOS names a double-clicked file in an event to the application, not on the command line.
class FinderFiles final : public QObject {
public:
    explicit FinderFiles(MainWindow &window) : window_(window) {
        // Every event of the program passes such a filter, so other systems get none.
        if (QGuiApplication::platformName() == "cocoa") qApp->installEventFilter(this);
    }

    bool eventFilter(QObject * /*watched*/, QEvent *event) override {
        if (event->type() != QEvent::FileOpen) return false;
        const QString path = static_cast<QFileOpenEvent *>(event)->file();
        if (!path.isEmpty()) window_.files().open(path);
        return true;
    }

private:
    MainWindow &window_;
};

} // namespace parsewalk::ui

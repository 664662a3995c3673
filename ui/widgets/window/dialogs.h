#pragma once

#include "ui/document/examples.h"
#include "ui/widgets/session/session.h"

class QAction;
class QWidget;

namespace parsewalk::ui {

std::optional<GalleryExample> chooseExample(QWidget *parent, Session &session);
void showNotationHelp(QWidget *parent, Session &session);
/// The actions that have a shortcut, then the keys that belong to no action.
void showShortcuts(QWidget *parent, Session &session, const QList<QAction *> &actions);
/// Follows the session for as long as it is open.
void showStatistics(QWidget *parent, Session &session);

} // namespace parsewalk::ui

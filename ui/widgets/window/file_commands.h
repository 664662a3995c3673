#pragma once

#include "ui/document/examples.h"
#include "ui/widgets/session/document_file.h"

namespace parsewalk::ui {

/// The questions around opening and saving. None of these loses work without asking.
class FileCommands : public QObject {
    Q_OBJECT
public:
    FileCommands(Session &session, DocumentFile &file, QWidget *window);

    void createNew();
    /// Asks for a path if there is none.
    bool open(QString path = {}, const QString &encoding = {});
    void openExample(const GalleryExample &example);
    void openGallery();
    bool save();
    bool saveAs();
    /// False if the user would rather stay.
    bool confirmLeaving();
    /// Offers what an earlier run left unsaved. Returns whether something was restored.
    bool offerRecovery();

private:
    bool saveTo(const QString &path);
    void noticeDisk();

    Session &session_;
    DocumentFile &file_;
    QWidget *window_;
    bool askingAboutDisk_ = false;
};

} // namespace parsewalk::ui

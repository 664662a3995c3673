#include "ui/widgets/window/file_commands.h"

#include "ui/widgets/views/controls.h"
#include "ui/widgets/window/dialogs.h"

#include <QFileDialog>
#include <QMessageBox>
#include <QPushButton>
#include <QScopedValueRollback>

namespace parsewalk::ui {
namespace {

struct Answer {
    QString text;
    QMessageBox::ButtonRole role;
};

/// Returns the role of the answer. The first is the default, and Esc gives the one that rejects.
QMessageBox::ButtonRole ask(QWidget *window, const QString &question, const QList<Answer> &answers,
                            const QString &detail = {}) {
    QMessageBox box(QMessageBox::Question, "Parsewalk", question + (detail.isEmpty() ? "" : "\n\n" + detail),
                    QMessageBox::NoButton, window);
    box.setTextFormat(Qt::PlainText);
    for (const Answer &answer : answers) {
        QPushButton *button = box.addButton(answer.text, answer.role);
        if (!box.defaultButton()) box.setDefaultButton(button);
    }
    box.exec();
    return box.buttonRole(box.clickedButton());
}

} // namespace

FileCommands::FileCommands(Session &session, DocumentFile &file, QWidget *window)
    : session_(session), file_(file), window_(window) {
    connect(&file, &DocumentFile::changedOnDisk, this, &FileCommands::noticeDisk);
    connect(&session, &Session::galleryRequested, this, &FileCommands::openGallery, Qt::QueuedConnection);
}

bool FileCommands::confirmLeaving() {
    if (!file_.isModified()) return true;
    const auto role = ask(window_, Tr::tr("Save the changes to %1?").arg(file_.name()),
                          {{Tr::tr("Save"), QMessageBox::AcceptRole},
                           {Tr::tr("Don't Save"), QMessageBox::DestructiveRole},
                           {Tr::tr("Cancel"), QMessageBox::RejectRole}});
    return role == QMessageBox::DestructiveRole || (role == QMessageBox::AcceptRole && save());
}

void FileCommands::createNew() {
    if (confirmLeaving()) file_.begin();
}

bool FileCommands::open(QString path, const QString &encoding) {
    if (!confirmLeaving()) return false;
    if (path.isEmpty())
        path = QFileDialog::getOpenFileName(
            window_, Tr::tr("Open"), QFileInfo(DocumentFile::recentFiles().value(0)).path(),
            Tr::tr("Grammars") + " (*.pwg *.txt *.y *.yy *.jff *.bnf *.ebnf);;" + Tr::tr("All files") + " (*)");
    if (path.isEmpty()) return false;
    const DocumentFile::Result opened = file_.open(path, encoding);
    if (!opened) showError(window_, opened.error().contains(path) ? opened.error() : path + "\n\n" + opened.error());
    return opened.has_value();
}

void FileCommands::openExample(const GalleryExample &example) {
    session_.setMethod(example.method);
    file_.begin(example.content(), example.title);
}

void FileCommands::openGallery() {
    if (const auto example = chooseExample(window_, session_); example && confirmLeaving()) openExample(*example);
}

bool FileCommands::save() { return file_.canSaveInPlace() ? saveTo(file_.path()) : saveAs(); }

bool FileCommands::saveAs() {
    const QFileInfo old(file_.path().isEmpty() ? QFileInfo(DocumentFile::recentFiles().value(0)).path() + "/grammar"
                                               : file_.path());
    QFileDialog dialog(window_, Tr::tr("Save As"), old.path(),
                       Tr::tr("Parsewalk documents") + " (*.pwg);;" + Tr::tr("All files") + " (*)");
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("pwg");
    dialog.selectFile(old.completeBaseName() + ".pwg");
    return dialog.exec() == QDialog::Accepted && saveTo(dialog.selectedFiles().value(0));
}

bool FileCommands::saveTo(const QString &path) {
    const DocumentFile::Result saved = file_.save(path);
    if (!saved) showError(window_, saved.error() + "\n\n" + Tr::tr("Nothing was saved. Your text is still here."));
    return saved.has_value();
}

void FileCommands::noticeDisk() {
    if (askingAboutDisk_) return;
    const QScopedValueRollback guard(askingAboutDisk_, true);
    const auto role =
        ask(window_, Tr::tr("%1 was changed by another program.").arg(file_.name()),
            {{Tr::tr("Keep This Text"), QMessageBox::RejectRole}, {Tr::tr("Load the File"), QMessageBox::AcceptRole}},
            file_.isModified() ? Tr::tr("Loading it loses your unsaved changes.") : QString());
    const DocumentFile::Result loaded =
        role == QMessageBox::AcceptRole ? file_.open(QString(file_.path())) : std::unexpected(QString());
    if (loaded) return;
    file_.ignoreDisk();
    if (!loaded.error().isEmpty()) showError(window_, loaded.error());
}

bool FileCommands::offerRecovery() {
    for (const RecoveryStore::Orphan &orphan : RecoveryStore::orphans()) {
        const QString name = orphan.path.isEmpty() ? Tr::tr("Untitled") : QFileInfo(orphan.path).fileName();
        const auto role = ask(window_, Tr::tr("Parsewalk ended before %1 was saved. Restore it?").arg(name),
                              {{Tr::tr("Restore"), QMessageBox::AcceptRole},
                               {Tr::tr("Discard"), QMessageBox::DestructiveRole},
                               {Tr::tr("Later"), QMessageBox::RejectRole}},
                              orphan.content.text.section(u'\n', 0, 5).left(400));
        if (role == QMessageBox::DestructiveRole) file_.recovery().discard(orphan);
        if (role != QMessageBox::AcceptRole) continue;
        file_.recover(orphan);
        return true; // any others are offered at the next start
    }
    return false;
}

} // namespace parsewalk::ui

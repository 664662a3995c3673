#include "ui/widgets/checking/gradebook_window.h"

#include "ui/widgets/views/controls.h"

#include <QFileDialog>
#include <QStackedWidget>
#include <QTabBar>

namespace parsewalk::ui {

GradebookWindow::GradebookWindow(Session &session, AnalysisPtr analysis, GradebookPtr book, QWidget *window)
    : QDialog(window), analysis_(std::move(analysis)), book_(std::move(book)), scores_(new SheetView(session, 0.93)),
      marked_(new MarkedAnswer(session)), status_(new TextLabel(session, 0.93, Align::Right)),
      saving_(makeRow({makeButton("saveGradebook", Tr::tr("Save the Gradebook…"), [this] { askForGradebook(); }),
                       makeButton("saveFeedback", Tr::tr("Save Feedback Sheets…"), [this] { askForFeedback(); })})),
      job_(session.jobs()) {
    setWindowTitle(Tr::tr("Gradebook: %1").arg(book_->assignment()));
    scores_->setObjectName("scoresSheet");
    scores_->setLinked(false);
    scores_->setSheet(book_->scores(false));
    auto *common = new SheetView(session);
    common->setObjectName("commonMistakes");
    common->setLinked(false);
    common->setSheet(book_->commonMistakes());

    auto *views = new QStackedWidget;
    views->addWidget(makeSplitter("gradebookColumns", Qt::Horizontal,
                                  {{new Pane(session, "scoresPane", Tr::tr("Scores"), scores_), 27}, {marked_, 73}}));
    auto *commonPane = new Pane(session, "commonMistakesPane", common->sheet()->title(), common);
    views->addWidget(makeColumn({commonPane}, commonPane)); // a pane by itself would show over the other tab
    auto *tabs = named(new QTabBar, "gradebookTabs", windowTitle());
    tabs->setProperty("role", "pages");
    tabs->setDrawBase(false);
    tabs->addTab(Tr::tr("Students"));
    if (common->sheet()->rowCount() > 0) tabs->addTab(common->sheet()->title());
    const auto unread = std::ranges::count_if(book_->files(), [](const GradedFile &file) { return !file.grade; });
    status_->setObjectName("gradebookStatus");
    status_->setText(Tr::tr("Files marked: %1").arg(book_->files().size() - unread) +
                     Text(unread > 0 ? "    " + Tr::tr("Unreadable: %1").arg(unread) : QString(), Tone::Conflict));
    auto *layout = new QVBoxLayout(this);
    layout->addWidget(
        makeRow({tabs, status_, saving_, makeButton("closeGrades", Tr::tr("Close"), [this] { close(); })}));
    layout->addWidget(views, 1);
    fitToParent(*this);

    connect(tabs, &QTabBar::currentChanged, views, &QStackedWidget::setCurrentIndex);
    connect(scores_, &SheetView::picked, this, &GradebookWindow::showStudent);
    showStudent(0);
    scores_->setFocus();
}

void GradebookWindow::showStudent(int file) {
    scores_->follow(file);
    if (const GradeResult &grade = book_->files()[file].grade)
        marked_->setGrade(analysis_, *grade, book_->student(file));
    else
        marked_->tell(grade.error());
}

void GradebookWindow::askForGradebook() {
    const QStringList formats{"xlsx", "csv"};
    QStringList filters;
    for (const QString &format : formats) filters << formatName(format) + " (*." + format + ")";
    auto *dialog = new QFileDialog(this, Tr::tr("Export"), Settings::exportFolder.get(), filters.join(";;"));
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(formats.front());
    dialog->selectFile(Tr::tr("gradebook"));
    connect(dialog, &QFileDialog::filterSelected, dialog,
            [=](const QString &filter) { dialog->setDefaultSuffix(formats.value(filters.indexOf(filter))); });
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &path) { write(exportGradebook, path); });
    dialog->open();
}

void GradebookWindow::askForFeedback() {
    auto *dialog = new QFileDialog(this, Tr::tr("A folder for the feedback sheets"), Settings::exportFolder.get());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::Directory);
    connect(dialog, &QFileDialog::fileSelected, this, [this](const QString &folder) { write(exportFeedback, folder); });
    dialog->open();
}

void GradebookWindow::write(ExportResult (*writer)(const Gradebook &, const QString &, const ExportOptions &),
                            const QString &path) {
    const QString name = QFileInfo(path).fileName();
    Settings::exportFolder.set(QFileInfo(path).path());
    const auto end = [this, name](const QString &failure) {
        saving_->setEnabled(true);
        status_->setText(failure.isEmpty() ? Text(Tr::tr("Exported %1").arg(name)) : Text(failure, Tone::Conflict));
    };
    saving_->setEnabled(false); // a second export would stop this one
    status_->setText(Tr::tr("Exporting %1…").arg(name));
    job_.run([writer, book = book_, path](const std::stop_token &stop) { return writer(*book, path, {.stop = stop}); },
             [end](const ExportResult &result) { end(result ? QString() : result.error()); }, end);
}

} // namespace parsewalk::ui

#include "ui/widgets/window/exporter.h"

#include "ui/content/shows/report.h"
#include "ui/document/platform/native_path.h"
#include "ui/document/settings.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/question.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMimeData>
#include <QProgressDialog>
#include <QRegularExpression>
#include <QTimer>

#include <atomic>

namespace parsewalk::ui {
namespace {

bool confirmReplacing(QWidget *window, const QString &path) {
    return ask(window, Tr::tr("%1 exists already. Replace it?").arg(QFileInfo(path).fileName()),
               {{Tr::tr("Cancel"), QMessageBox::RejectRole}, {Tr::tr("Replace"), QMessageBox::DestructiveRole}}) ==
           QMessageBox::DestructiveRole;
}

} // namespace

Exporter::Exporter(Session &session, QWidget *window)
    : session_(session), window_(window), prepareJob_(session.jobs()), writeJob_(session.jobs()) {
    connect(&session, &Session::exportRequested, this, &Exporter::exportExhibit);
    connect(&session, &Session::copyRequested, this, &Exporter::copy);
    connect(&session, &Session::pictureRequested, this, &Exporter::copyPicture);
    connect(&session, &Session::fileRequested, this, &Exporter::write);
}

int Exporter::pictureScale() { return std::clamp(Settings::pictureScale.get(), 1, 8); }

void Exporter::fail(const QString &message) {
    if (message == Job::cancelledMessage())
        emit finished(message);
    else
        showError(window_, message);
}

void Exporter::exportExhibit(const ExhibitMaker &make) {
    prepareJob_.run(
        make,
        [this](const std::expected<Exhibit, QString> &made) {
            if (!made) return fail(made.error());
            write(made->title, formatsFor(*made), [exhibit = *made](const QString &path, const ExportOptions &options) {
                return ui::exportExhibit(exhibit, path, options);
            });
        },
        [this](const QString &failure) { fail(failure); });
}

void Exporter::exportSlides(const Show &show) {
    write(show.title, {"pdf", "png"}, [show](const QString &path, const ExportOptions &options) {
        return ui::exportSlides({show}, path, options);
    });
}

void Exporter::exportLesson(const LessonPlan &plan) {
    write(Tr::tr("Lesson"), {"pdf", "png"},
          [analysis = session_.analysis(), method = session_.technique(), plan](const QString &path,
                                                                                const ExportOptions &options) {
              return ui::exportSlides(showsOf(lessonOn(analysis, method, plan, options.stop)), path, options);
          });
}

void Exporter::exportReport(const QString &sentence, const LessonPlan &plan) {
    exportExhibit([analysis = session_.analysis(), method = session_.technique().method(), sentence, plan,
                   form = session_.stepForm()](const std::stop_token &stop) {
        if (method) return report(analysis, *method, sentence, stop, plan.recovery, form);
        return operatorReport(analysis, sentence.isEmpty() ? std::nullopt : std::optional(sentence), plan.pushed,
                              plan.functions, stop);
    });
}

void Exporter::exportGrammar() {
    write(Tr::tr("Grammar"), {"y", "jff", "txt"},
          [analysis = session_.analysis()](const QString &path, const ExportOptions &options) {
              return ui::exportGrammar(analysis, path, options);
          });
}

void Exporter::copy(const ExhibitMaker &make) {
    copyWith(make,
             [](const Exhibit &exhibit, const std::stop_token &) { return clipboardData(exhibit.parts.front()); });
}

void Exporter::copyPicture(const ExhibitMaker &make) { copyWith(make, clipboardPicture); }

void Exporter::copyWith(const ExhibitMaker &make, Copier copier) {
    prepareJob_.run(
        [make, copier](const std::stop_token &stop) -> Copied {
            const auto made = make(stop);
            if (!made) return std::unexpected(made.error());
            Copied data = copier(*made, stop);
            if (data) (*data)->moveToThread(qApp->thread());
            return data;
        },
        [this](Copied data) {
            if (!data) return fail(data.error());
            QApplication::clipboard()->setMimeData(data->release());
            emit finished(Tr::tr("Copied."));
        },
        [this](const QString &failure) { fail(failure); });
}

Exporter::Destination Exporter::askPath(const QString &title, const QStringList &formats) {
    static const QRegularExpression unsafe(R"([\\/:*?"<>|,.\s]+)");
    QStringList filters;
    QStringList suffixes;
    const QString fragmentFilter = Tr::tr("LaTeX fragment") + " (*.tex)";
    for (const QString &format : formats) {
        filters << formatName(format) + " (*." + format + ")";
        if (format == "tex") filters << fragmentFilter;
        while (suffixes.size() < filters.size()) suffixes << format;
    }
    QFileDialog dialog(window_, Tr::tr("Export"), Settings::exportFolder.get());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(formats.front());
    dialog.selectFile(title.left(60).replace(unsafe, "-"));
    connect(&dialog, &QFileDialog::filterSelected, &dialog,
            [&](const QString &filter) { dialog.setDefaultSuffix(suffixes.value(filters.indexOf(filter))); });
    if (dialog.exec() != QDialog::Accepted) return {};
    Settings::exportFolder.set(dialog.directory().path());
    const QString chosen = dialog.selectedFiles().value(0);
    const QString path = withoutAddedSuffix(chosen, formats);
    if (path != chosen && isFile(path) && !confirmReplacing(window_, path)) return {};
    return {path, dialog.selectedNameFilter() == fragmentFilter};
}

void Exporter::write(const QString &title, const QStringList &formats, const FileWriter &writer) {
    const Destination destination = askPath(title, formats);
    const QString &path = destination.path;
    if (path.isEmpty()) return;
    const QString name = QFileInfo(path).fileName();
    // Modal once it shows, so that a second export cannot silently take this one's place.
    auto *progress =
        new QProgressDialog(Tr::tr("Exporting %1…").arg(name.toHtmlEscaped()), Tr::tr("Cancel"), 0, 100, window_);
    progress->setWindowModality(Qt::WindowModal);
    progress->setMinimumDuration(400);
    progress->setAutoReset(false);
    progress->setValue(0);
    const auto percent = std::make_shared<std::atomic<int>>(0);
    auto *poll = new QTimer(progress);
    connect(poll, &QTimer::timeout, progress, [progress, percent] { progress->setValue(*percent); });
    connect(progress, &QProgressDialog::canceled, this, [this] { writeJob_.cancel(); });
    poll->start(100);
    const auto end = [this, progress, poll, name](const QString &failure) {
        poll->stop();
        progress->disconnect(this);
        progress->reset();
        progress->deleteLater();
        if (failure.isEmpty())
            emit finished(Tr::tr("Exported %1").arg(name));
        else
            fail(failure);
    };
    writeJob_.cancel();
    writeJob_.run(
        [writer, path, fragment = destination.fragment, percent, scale = pictureScale()](const std::stop_token &stop) {
            return writer(path, {static_cast<double>(scale), stop,
                                 [percent](int done, int total) {
                                     *percent = static_cast<int>(std::int64_t{100} * done / std::max(total, 1));
                                 },
                                 fragment});
        },
        [end](const ExportResult &result) { end(result ? QString() : result.error()); }, end);
}

} // namespace parsewalk::ui

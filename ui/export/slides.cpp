#include "ui/document/file_io.h"
#include "ui/document/platform/native_path.h"
#include "ui/export/pdf_pages.h"
#include "ui/export/png.h"
#include "ui/export/slide_deck.h"

#include <QDir>
#include <QScopeGuard>
#include <QUuid>

#include <filesystem>

namespace parsewalk::ui {
namespace {

int slideCount(const QList<Show> &shows) {
    qint64 slides = 0;
    for (const Show &show : shows) slides += show.stepCount;
    return static_cast<int>(std::min<qint64>(slides, std::numeric_limits<int>::max()));
}

ExportResult writePdf(const QList<Show> &shows, const QString &path, ExportTask &task) {
    PdfPages pdf(shows.size() == 1 ? shows.front().title : Tr::tr("Lesson"));
    for (const Show &show : shows) {
        SlideDeck deck(show, task);
        for (int step = 0; step < show.stepCount; ++step) {
            pdf.addPage(SlideDeck::size);
            paintAt(pdf.painter(), deck.slide(step), {});
            task.step();
        }
    }
    return writeAtomically(path, pdf.finish());
}

/// They gather in a hidden folder beside their place, so that a cancelled export leaves none.
ExportResult writePngs(const QList<Show> &shows, const QString &path, ExportTask &task) {
    const auto failure = [&](const QString &cause) { return std::unexpected(cannotWrite(path, cause)); };
    const QFileInfo place(path);
    const QDir staging(place.dir().filePath(".parsewalk-" + QUuid::createUuid().toString(QUuid::Id128)));
    std::error_code error;
    if (!std::filesystem::create_directory(nativePath(staging.path()), error))
        return failure(QString::fromLocal8Bit(error.message().c_str()));
    const auto cleanUp = qScopeGuard([&] { std::filesystem::remove_all(nativePath(staging.path()), error); });
    const qsizetype digits = std::max<qsizetype>(num(slideCount(shows)).size(), 3);
    QStringList names;
    for (const Show &show : shows) {
        SlideDeck deck(show, task);
        for (int step = 0; step < show.stepCount; ++step) {
            names << place.completeBaseName() + '-' + num(names.size() + 1).rightJustified(digits, '0') + ".png";
            if (auto written = writeAtomically(staging.filePath(names.back()),
                                               pngOf(imageOf(deck.slide(step), task.options().scale)));
                !written)
                return written;
            task.step();
        }
    }
    for (const QString &name : names) {
        std::filesystem::rename(nativePath(staging.filePath(name)), nativePath(place.dir().filePath(name)), error);
        if (error) return failure(QString::fromLocal8Bit(error.message().c_str()));
    }
    return {};
}

} // namespace

ExportResult exportSlides(const QList<Show> &shows, const QString &path, const ExportOptions &options) {
    const QString extension = extensionOf(path);
    if (extension != "pdf" && extension != "png") return wrongFormat(path, {"pdf", "png"});
    const int slides = slideCount(shows);
    if (slides == 0) return std::unexpected(Tr::tr("There are no steps to make slides of."));
    if (slides > PdfPages::mostPages && shows.size() > 1) {
        const Show &longest = *std::ranges::max_element(shows, {}, &Show::stepCount);
        return std::unexpected(
            Tr::tr("The lesson has %1 steps, and at most %2 slides can be made. Leave out some chapters: “%3” has %4.")
                .arg(num(slides), num(PdfPages::mostPages), longest.title, num(longest.stepCount)));
    }
    if (slides > PdfPages::mostPages)
        return std::unexpected(
            Tr::tr("There are %1 steps, and at most %2 slides can be made. Export the table instead.")
                .arg(num(slides), num(PdfPages::mostPages)));
    try {
        ExportTask task(options);
        task.expect(2 * slides);
        ExportResult written = extension == "pdf" ? writePdf(shows, path, task) : writePngs(shows, path, task);
        if (written) task.finish();
        return written;
    } catch (const TooLarge &) {
        return std::unexpected(Tr::tr("These slides are too large to make. Export the table instead."));
    }
}

} // namespace parsewalk::ui

#include "ui/export/gradebook_files.h"

#include "ui/content/marking/feedback_sheets.h"
#include "ui/document/file_io.h"
#include "ui/document/platform/native_path.h"

#include <QRegularExpression>

namespace parsewalk::ui {

ExportResult checkGradebookPath(const QString &path) {
    if (extensionOf(path) == "xlsx" || extensionOf(path) == "csv") return {};
    return wrongFormat(path, {"xlsx", "csv"});
}

ExportResult exportGradebook(const Gradebook &book, const QString &path, const ExportOptions &options) {
    if (ExportResult checked = checkGradebookPath(path); !checked) return checked;
    std::error_code absent;
    for (const GradedFile &file : book.files())
        if (file.grade && std::filesystem::equivalent(nativePath(file.path), nativePath(path), absent))
            return std::unexpected(cannotWrite(path, Tr::tr("It is one of the answers.")));
    return exportExhibit(extensionOf(path) == "csv" ? exhibitOf(book.oneSheet()) : book.workbook(), path, options);
}

ExportResult exportFeedback(const Gradebook &book, const QString &folder, const ExportOptions &options) {
    static const QRegularExpression unsafe(R"([\\/:*?"<>|])");
    std::error_code failure; // writing the first page reports it
    std::filesystem::create_directories(nativePath(folder), failure);
    QStringList taken;
    for (int file = 0; file < count(book.files()); ++file) {
        const GradeResult &grade = book.files()[file].grade;
        if (!grade) continue;
        const QString stem = QString(book.student(file)).replace(unsafe, "-");
        QString name = stem;
        for (int copy = 2; taken.contains(name, Qt::CaseInsensitive); ++copy) name = stem + u'-' + num(copy);
        taken << name;
        ExportResult written = exportExhibit(feedbackPage(*grade, book.student(file), book.assignment()),
                                             folder + u'/' + name + "-feedback.html", {.stop = options.stop});
        if (!written) return written;
        if (options.progress) options.progress(file + 1, count(book.files()));
    }
    return {};
}

} // namespace parsewalk::ui

#include "ui/export/export.h"

#include "core/writing/writing.h"
#include "ui/content/sheets/grammar_sheets.h"
#include "ui/document/file_io.h"
#include "ui/document/jflap.h"
#include "ui/document/platform/native_path.h"
#include "ui/export/csv.h"
#include "ui/export/docx.h"
#include "ui/export/dot.h"
#include "ui/export/html.h"
#include "ui/export/latex.h"
#include "ui/export/markdown.h"
#include "ui/export/pdf.h"
#include "ui/export/png.h"
#include "ui/export/svg.h"
#include "ui/export/xlsx.h"

#include <QFileInfo>

namespace parsewalk::ui {
namespace {

struct Format {
    const char *extension;
    QString (*name)();
    /// Null for a format that holds only grammars.
    QByteArray (*write)(const Exhibit &, ExportTask &) = nullptr;
};

QByteArray onlySheetAsCsv(const Exhibit &exhibit, ExportTask &task) {
    return csvOf(*std::get<SheetPtr>(exhibit.parts.front()), task);
}

constexpr std::array formats{
    Format{"png", [] { return Tr::tr("PNG picture"); }, pngOf},
    Format{"svg", [] { return Tr::tr("SVG picture"); }, svgOf},
    Format{"pdf", [] { return Tr::tr("PDF document"); }, pdfOf},
    Format{"docx", [] { return Tr::tr("Word document"); }, docxOf},
    Format{"csv", [] { return Tr::tr("CSV table"); }, onlySheetAsCsv},
    Format{"xlsx", [] { return Tr::tr("Excel workbook"); }, xlsxOf},
    Format{"html", [] { return Tr::tr("HTML page"); }, htmlOf},
    Format{"md", [] { return Tr::tr("Markdown document"); }, markdownOf},
    Format{"tex", [] { return Tr::tr("LaTeX document"); }, latexOf},
    Format{"dot", [] { return Tr::tr("Graphviz DOT graph"); }, dotOf},
    Format{"txt", [] { return Tr::tr("Plain text"); }},
    Format{"pwg", [] { return Tr::tr("Parsewalk grammar"); }},
    Format{"y", [] { return Tr::tr("Yacc grammar"); }},
    Format{"jff", [] { return Tr::tr("JFLAP grammar"); }},
};

const Format *findFormat(const QString &extension) {
    for (const Format &format : formats)
        if (extension == format.extension) return &format;
    return nullptr;
}

QString listOf(const QStringList &extensions) { return '.' + extensions.join(", ."); }

bool hasHugeSheet(const Exhibit &exhibit) {
    return std::ranges::any_of(exhibit.parts, [](const Part &part) {
        const auto *sheet = std::get_if<SheetPtr>(&part);
        return sheet && qint64{(*sheet)->rowCount()} * (*sheet)->columnCount() > 500'000;
    });
}

QString tooLarge(const Exhibit &exhibit, const QString &extension) {
    // Each holds more than the one before it.
    const QStringList roomier{"png", "docx", "tex", "svg", "pdf", "xlsx", "html", "md", "csv", "dot"};
    const qsizetype least = hasHugeSheet(exhibit) ? roomier.indexOf("html") : 0;
    QStringList others = roomier.mid(std::max(roomier.indexOf(extension) + 1, least));
    others.removeIf([possible = formatsFor(exhibit)](const QString &each) { return !possible.contains(each); });
    if (extension == "png")
        return Tr::
            tr("The picture is too large for PNG at this scale. Choose a smaller scale, or export it as one of: %1.")
                .arg(listOf(others));
    if (others.isEmpty())
        return Tr::tr("The file would be larger than %1 MB. Export a smaller grammar or a shorter sentence.")
            .arg(ExportTask::mostBytes >> 20);
    return Tr::tr("This is too large for a .%1 file. Export it as one of: %2.").arg(extension, listOf(others));
}

} // namespace

QString extensionOf(const QString &path) {
    static const QHash<QString, QString> usual{{"htm", "html"}, {"markdown", "md"}, {"gv", "dot"}, {"yy", "y"}};
    const QString suffix = QFileInfo(path).suffix().toLower();
    return usual.value(suffix, suffix);
}

QStringList formatsFor(const Exhibit &exhibit) {
    const auto isStack = [](const Part &part) {
        const auto *drawing = std::get_if<Drawing>(&part);
        return drawing && drawing->kind == Drawing::Kind::Stack;
    };
    if (std::ranges::any_of(exhibit.parts, isStack)) return {"png", "svg", "pdf", "html", "tex"};
    if (exhibit.parts.size() != 1 || std::holds_alternative<Lines>(exhibit.parts.front())) {
        QStringList documents{"pdf", "docx", "html", "md", "tex", "png", "svg"};
        if (std::ranges::any_of(exhibit.parts, [](const Part &part) { return std::holds_alternative<SheetPtr>(part); }))
            documents << "xlsx";
        return documents;
    }
    if (std::holds_alternative<Drawing>(exhibit.parts.front()))
        return {"png", "svg", "pdf", "docx", "tex", "dot", "html", "md"};
    return {"png", "csv", "xlsx", "docx", "pdf", "svg", "tex", "html", "md"};
}

QString formatName(const QString &extension) {
    const Format *format = findFormat(extension);
    return format ? format->name() : extension.toUpper();
}

ExportResult wrongFormat(const QString &path, const QStringList &extensions) {
    return std::unexpected(
        Tr::tr("Cannot export this to %1. End the name with one of: %2.").arg(shownPath(path), listOf(extensions)));
}

ExportResult exportExhibit(const Exhibit &exhibit, const QString &path, const ExportOptions &options) {
    const QString extension = extensionOf(path);
    if (!formatsFor(exhibit).contains(extension)) return wrongFormat(path, formatsFor(exhibit));
    try {
        ExportTask task(options);
        const QByteArray bytes = findFormat(extension)->write(exhibit, task);
        throwIfStopped(options.stop);
        ExportResult written = writeAtomically(path, bytes);
        if (written) task.finish();
        return written;
    } catch (const TooLarge &) {
        return std::unexpected(tooLarge(exhibit, extension));
    }
}

ExportResult exportGrammar(const AnalysisPtr &analysis, const QString &path, const ExportOptions &options) {
    const Grammar &grammar = analysis->grammar();
    const QString extension = extensionOf(path);
    if (extension == "txt" || extension == "pwg")
        return writeAtomically(path, QByteArray::fromStdString(writePlain(grammar)));
    if (extension == "y") return writeAtomically(path, QByteArray::fromStdString(writeYacc(grammar)));
    if (extension == "jff") {
        const auto xml = writeJflap(grammar);
        return xml ? writeAtomically(path, *xml) : std::unexpected(xml.error());
    }
    const Exhibit exhibit{.parts = {productionsSheet(analysis, false)}};
    if (!formatsFor(exhibit).contains(extension))
        return wrongFormat(path, QStringList{"txt", "pwg", "y", "jff"} + formatsFor(exhibit));
    return exportExhibit(exhibit, path, options);
}

} // namespace parsewalk::ui

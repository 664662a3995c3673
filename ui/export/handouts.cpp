#include "ui/export/handouts.h"

#include "core/writing/writing.h"
#include "ui/content/practice/fresh_grammar.h"
#include "ui/content/sheets/grammar_sheets.h"
#include "ui/document/file_io.h"
#include "ui/document/grammar_file.h"
#include "ui/document/platform/native_path.h"

#include <QFileInfo>

#include <set>

namespace parsewalk::ui {
namespace {

std::expected<QList<Variant>, QString> freshVariants(const VariantsRequest &request, const std::stop_token &stop) {
    constexpr int mostMissesInARow = 100;
    QList<Variant> variants;
    std::set<std::string> seen;
    QString refusal;
    int misses = 0;
    for (std::uint64_t seed = request.seed; count(variants) < request.number; ++seed) {
        throwIfStopped(stop);
        if (++misses > mostMissesInARow)
            return std::unexpected(
                variants.isEmpty()
                    ? Tr::tr("No made-up grammar of this class suits the questions. %1").arg(refusal)
                    : Tr::tr("Only %1 different grammars of this class were found.").arg(count(variants)));
        const auto grammar = freshGrammar(request.wanted, request.unwanted, seed);
        if (!grammar) return std::unexpected(grammar.error());
        if (!seen.insert(writePlain(**grammar)).second) continue;
        const auto analysis = std::make_shared<const Analysis>(*grammar);
        QuestionSet assignment = request.assignment;
        assignment.variant = count(variants) + 1;
        chooseStrings(assignment, analysis, {}, stop);
        if (const auto tasks = tasksOf(analysis, assignment, Medium::Document, stop); !tasks) {
            refusal = tasks.error();
            continue;
        }
        variants << Variant{seed, *grammar, assignment};
        misses = 0;
    }
    return variants;
}

void nameFiles(QList<Variant> &variants, const QString &path) {
    const QString suffix = '.' + QFileInfo(path).suffix();
    for (int index = 0; index < count(variants); ++index) {
        const QString stem =
            path.chopped(suffix.size()) + '-' + num(index + 1).rightJustified(num(count(variants)).size(), u'0');
        variants[index].worksheetPath = stem + suffix;
        variants[index].keyPath = stem + "-key" + suffix;
        variants[index].grammarPath = stem + ".pwg";
    }
}

ExportResult writeVariant(const Variant &variant, const ExportOptions &options) {
    const QuestionSet &assignment = variant.assignment;
    const auto analysis = std::make_shared<const Analysis>(variant.grammar);
    ExportResult written = exportHandout(analysis, assignment, Side::Worksheet, variant.worksheetPath, options);
    if (written) written = exportHandout(analysis, assignment, Side::Key, variant.keyPath, options);
    if (!written) return written;
    DocumentContent content{.text = qs(writePlain(*variant.grammar))};
    if (assignment.usesSentence()) content.sentences << assignment.sentence;
    if (assignment.usesForm() && !content.sentences.contains(assignment.form)) content.sentences << assignment.form;
    return writeAtomically(variant.grammarPath, encodeDocument(content));
}

} // namespace

QStringList handoutFormats(const QuestionSet &asked) {
    QStringList formats{"pdf", "docx"};
    // These need a drawing, or rules beside their table.
    if (!asked.usesForm() && !asked.asks(Question::Cyk) && !asked.asks(Question::Transform)) {
        formats << "xlsx";
        if (asked.questions.size() == 1) formats << "csv";
    }
    return formats + QStringList{"tex", "html", "md", "png", "svg"};
}

ExportResult exportHandout(const AnalysisPtr &analysis, const QuestionSet &assignment, Side side, const QString &path,
                           const ExportOptions &options) {
    const QString extension = extensionOf(path);
    if (const QStringList formats = handoutFormats(assignment); !formats.contains(extension))
        return wrongFormat(path, formats);
    const Medium medium = extension == "csv" || extension == "xlsx" ? Medium::Spreadsheet : Medium::Document;
    auto made = handout(analysis, assignment, side, medium, options.stop);
    if (!made) return std::unexpected(made.error());
    // On a later tab, it is out of marking's way.
    if (extension == "xlsx") made->parts << productionsSheet(analysis, assignment.usesRuleZero());
    return exportExhibit(*made, path, options);
}

std::expected<QList<Variant>, QString> exportVariants(const VariantsRequest &request, const QString &path,
                                                      const ExportOptions &options) {
    if (const QStringList formats = handoutFormats(request.assignment); !formats.contains(extensionOf(path)))
        return std::unexpected(wrongFormat(path, formats).error());
    auto variants = freshVariants(request, options.stop);
    if (!variants) return variants;
    nameFiles(*variants, path);
    for (const Variant &variant : std::as_const(*variants))
        for (const QString &file : {variant.worksheetPath, variant.keyPath, variant.grammarPath})
            if (!request.overwrites && isFile(file))
                return std::unexpected(Tr::tr("%1 exists already. Choose another name.").arg(shownPath(file)));
    ExportOptions forOne = options;
    forOne.progress = {};
    for (int index = 0; index < request.number; ++index) {
        if (const auto written = writeVariant(variants->at(index), forOne); !written)
            return std::unexpected(written.error());
        if (options.progress) options.progress(index + 1, request.number);
    }
    return variants;
}

} // namespace parsewalk::ui

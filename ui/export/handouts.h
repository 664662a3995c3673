#pragma once

#include "ui/content/shows/worksheet.h"
#include "ui/export/export.h"

namespace parsewalk::ui {

/// Worksheets and their keys as files. These block, and throw LimitExceeded and Cancelled.

/// Those that hold these questions.
QStringList handoutFormats(const QuestionSet &asked);

/// The path's extension picks the format, and with it the medium.
ExportResult exportHandout(const AnalysisPtr &analysis, const QuestionSet &assignment, Side side, const QString &path,
                           const ExportOptions &options = {});

inline constexpr int mostVariants = 200;

struct VariantsRequest {
    Technique wanted = Method::Ll1;
    std::optional<Method> unwanted;
    std::uint64_t seed = 0;
    int number = 1;
    /// Each variant gets a sentence and a form of its own.
    QuestionSet assignment;
    /// Whether files of the same names give way.
    bool overwrites = true;
};

struct Variant {
    /// What freshGrammar() makes the grammar from.
    std::uint64_t seed = 0;
    GrammarPtr grammar;
    QuestionSet assignment;
    QString worksheetPath, keyPath, grammarPath;
};

/// Different fresh grammars, and for `quiz.pdf` the files `quiz-1.pdf`, `quiz-1-key.pdf`, `quiz-1.pwg` and so on. The
/// error is a translated sentence; the files before it stay.
std::expected<QList<Variant>, QString> exportVariants(const VariantsRequest &request, const QString &path,
                                                      const ExportOptions &options = {});

} // namespace parsewalk::ui

#pragma once

#include "ui/content/shows/questions.h"

namespace parsewalk::ui {

enum class Side { Worksheet, Key };

/// The error is a translated sentence. Throws LimitExceeded and Cancelled.
std::expected<Exhibit, QString> handout(const AnalysisPtr &analysis, const QuestionSet &asked, Side side, Medium medium,
                                        const std::stop_token &stop = {});

/// Gives the questions the first sentence and form that are suggested for a document with these strings. Throws
/// Cancelled.
void chooseStrings(QuestionSet &asked, const AnalysisPtr &analysis, const QStringList &own,
                   const std::stop_token &stop = {});

} // namespace parsewalk::ui

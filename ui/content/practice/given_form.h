#pragma once

#include "core/analysis/analysis.h"
#include "core/general/forest.h"
#include "ui/text/tr.h"

#include <QStringList>

#include <expected>

namespace parsewalk::ui {

/// Those with a stop token throw LimitExceeded and Cancelled.

/// The form that an exercise is about. The error is a translated sentence that says why the text will not do.
std::expected<ForestPtr, QString> readGivenForm(const AnalysisPtr &analysis, const QString &text,
                                                const std::stop_token &stop = {});

/// Blank unless the text is a form with a nonterminal, which `asker`, a way of parsing, cannot take.
QString nonterminalInSentence(const Grammar &grammar, const QString &text, const QString &asker);

/// A form from late in the sentence's rightmost derivation, as exams set them; blank if there is none worth it.
QString formOnTheWayTo(const AnalysisPtr &analysis, const QString &sentence, const std::stop_token &stop = {});

} // namespace parsewalk::ui

#include "ui/content/practice/suggestions.h"

#include "core/parsing/sentence.h"
#include "core/transform/language.h"
#include "ui/content/practice/given_form.h"
#include "ui/text/typeset.h"

#include <set>

namespace parsewalk::ui {
namespace {

constexpr int mostSuggested = 8;

/// First one that is worth tracing by hand; then the longer before the very shortest, which make dull exercises.
QStringList madeUpSentences(const Grammar &grammar, const std::stop_token &stop) {
    constexpr int candidates = 60;
    constexpr int mostTokens = 6;
    const std::vector<Symbols> sentences = shortestSentences(grammar, candidates, stop);
    if (sentences.empty()) return {};
    // The more different terminals, the more of the table it visits.
    const auto worth = [](const Symbols &sentence) {
        const bool handy = count(sentence) <= mostTokens;
        return std::pair(handy ? count(std::set(sentence.begin(), sentence.end())) : -1, handy ? count(sentence) : 0);
    };
    QStringList texts{qs(sentenceText(grammar, *std::ranges::max_element(sentences, {}, worth)))};
    for (int index = std::min(count(sentences), mostSuggested) - 1; index >= 0; --index)
        texts << qs(sentenceText(grammar, sentences[index]));
    return texts;
}

void suggestForms(const AnalysisPtr &analysis, const QStringList &own, const QStringList &madeUp, Suggestions &found,
                  const std::stop_token &stop) {
    QStringList ownForms;
    QStringList withNonterminals;
    QStringList onTheWay;
    try {
        for (const QString &each : own)
            if (const auto forest = readGivenForm(analysis, each, stop)) {
                ownForms << each;
                if (!(*forest)->isSentence()) withNonterminals << each;
            }
        for (const QString &each : ownForms + madeUp)
            if (const QString form = formOnTheWayTo(analysis, each, stop); !form.isEmpty()) onTheWay << form;
    } catch (const LimitExceeded &) {
        onTheWay.clear(); // starting an exercise will tell of the limit
    }
    found.toDerive = ownForms + madeUp + onTheWay;
    found.withPhrases = withNonterminals + onTheWay + ownForms + madeUp;
}

} // namespace

Suggestions suggestionsFor(const AnalysisPtr &analysis, const QStringList &own, const std::stop_token &stop) {
    Suggestions found;
    // The document may still hold sentences of an earlier grammar.
    const Scanner scanner(analysis->grammar());
    for (const QString &each : own)
        if (scanner.scan(each.toStdString()).strays.empty()) found.sentences << each;
    const QStringList madeUp = madeUpSentences(analysis->grammar(), stop);
    found.sentences += madeUp;
    suggestForms(analysis, own.mid(0, mostSuggested), madeUp, found, stop);
    for (QStringList *strings : {&found.sentences, &found.toDerive, &found.withPhrases}) strings->removeDuplicates();
    return found;
}

} // namespace parsewalk::ui

#include "ui/content/derive/ways.h"

#include "core/general/form_scanner.h"
#include "ui/content/derive/backtracking_working.h"
#include "ui/content/derive/cyk_working.h"
#include "ui/content/derive/parsed_form.h"
#include "ui/content/practice/given_form.h"
#include "ui/content/runs/runs.h"
#include "ui/text/words/transform_words.h"

namespace parsewalk::ui {

QStringList wayKeys() { return {"trees", "cyk", "backtracking"}; }

QString wayName(DeriveWay way) {
    if (way == DeriveWay::Trees) return Tr::tr("All trees");
    return way == DeriveWay::Cyk ? Tr::tr("CYK") : Tr::tr("Backtracking descent");
}

QString stringToDerive(const Grammar &grammar, DeriveWay way, const QStringList &held, const std::stop_token &stop) {
    for (const QString &text : held) {
        throwIfStopped(stop);
        if ((way == DeriveWay::Trees ? scanForm : scanExamSentence)(grammar, text.toStdString()).strays.empty())
            return text;
    }
    return sampleSentence(grammar, stop);
}

std::expected<WorkingPtr, QString> workingOn(const AnalysisPtr &analysis, DeriveWay way, const QString &text,
                                             const std::stop_token &stop) {
    if (way == DeriveWay::Trees) return treeWorking(std::make_shared<const ParsedForm>(analysis, text, stop), 0, stop);
    const GrammarPtr grammar(analysis, &analysis->grammar());
    Sentence sentence = scanExamSentence(*grammar, text.toStdString());
    if (const QString fault = nonterminalInSentence(*grammar, text, wayName(way)); !fault.isEmpty())
        return std::unexpected(fault);
    if (way == DeriveWay::Backtracking)
        return backtrackingWorking(parseByBacktracking(grammar, std::move(sentence), stop),
                                   SetsPtr(analysis, &analysis->sets()));
    const auto table = parseCyk(grammar, sentence, stop);
    if (!table) return std::unexpected(transformErrorText(table.error()));
    return cykWorking(*table);
}

} // namespace parsewalk::ui

#include "ui/content/practice/given_form.h"

#include "core/general/form_scanner.h"
#include "ui/text/typeset.h"
#include "ui/text/words/form_words.h"

namespace parsewalk::ui {

std::expected<ForestPtr, QString> readGivenForm(const AnalysisPtr &analysis, const QString &text,
                                                const std::stop_token &stop) {
    constexpr int mostSymbols = 40;
    constexpr int mostNodes = 400;
    constexpr int mostSteps = 1'000'000;
    Sentence form = scanForm(analysis->grammar(), text.toStdString());
    if (form.size() > mostSymbols)
        return std::unexpected(
            Tr::tr("This is too long to work by hand: it has more than %1 symbols.").arg(mostSymbols));
    if (form.tokens == Symbols{analysis->grammar().start()})
        return std::unexpected(Tr::tr("The start symbol alone makes no exercise. Give a form that it derives."));
    auto forest =
        std::make_shared<const Forest>(SetsPtr(analysis, &analysis->sets()), std::move(form), stop, mostSteps);
    if (!forest->isForm()) return std::unexpected(formVerdict(*forest, false).plain());
    if (forest->tree(0, stop).tree.size() > mostNodes)
        return std::unexpected(
            Tr::tr("This is too much to work by hand: its tree has more than %1 nodes.").arg(mostNodes));
    return forest;
}

QString nonterminalInSentence(const Grammar &grammar, const QString &text, const QString &asker) {
    if (scanExamSentence(grammar, text.toStdString()).strays.empty()) return {};
    const Sentence form = scanForm(grammar, text.toStdString());
    const auto found = std::ranges::find_if(form.tokens, [&](SymbolId each) { return grammar.isNonterminal(each); });
    if (!form.strays.empty() || found == form.tokens.end()) return {};
    return Tr::tr("%1 takes a sentence of terminals, and %2 is a nonterminal.").arg(asker, qs(grammar.label(*found)));
}

QString formOnTheWayTo(const AnalysisPtr &analysis, const QString &sentence, const std::stop_token &stop) {
    const auto forest = readGivenForm(analysis, sentence, stop);
    if (!forest) return {};
    const Grammar &grammar = analysis->grammar();
    const FormTree tree = (*forest)->tree(0, stop);
    const std::vector<DerivationStep> steps = derivationSteps(tree, DerivationOrder::Rightmost);
    const int taken = 3 * count(steps) / 4;
    Symbols form{grammar.start()};
    for (int step = 0; step < taken; ++step) applyStep(grammar, tree, steps[step], form);
    const QString text = symbolsText(grammar, form).plain();
    return taken > 1 && readGivenForm(analysis, text, stop) ? text : QString();
}

} // namespace parsewalk::ui

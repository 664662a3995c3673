#include "ui/document/conventions.h"

#include "ui/document/lexing/document_patterns.h"
#include "ui/document/settings.h"
#include "ui/text/language.h"

namespace parsewalk::ui {

Conventions Conventions::remembered() {
    QString marker = Settings::endMarker.get();
    if (marker != "$" && marker != "#") marker = isChinese() ? "#" : "$";
    return {stateOrderOf(Settings::stateOrder.get()), marker};
}

Conventions Conventions::of(const Analysis &analysis) {
    const Grammar &grammar = analysis.grammar();
    return {analysis.stateOrder(), QString::fromStdString(grammar.name(grammar.endMarker()))};
}

QString stateOrderKey(StateOrder order) { return stateOrderKeys[static_cast<int>(order)]; }

StateOrder stateOrderOf(const QString &key) {
    for (const StateOrder order : {StateOrder::Terminals, StateOrder::Nonterminals})
        if (key == stateOrderKey(order)) return order;
    return StateOrder::Book;
}

Reading readDocument(const DocumentContent &document, const Conventions &conventions) {
    Reading reading = readWithLexer(document);
    if (!reading.grammar || reading.interpretation.endMarkerGiven) return reading;
    const Grammar &grammar = *reading.grammar;
    const std::string marker = conventions.endMarker.toStdString();
    const bool isAlias =
        std::ranges::any_of(grammar.draft().aliases, [&](auto &alias) { return alias.first == marker; });
    if (marker.empty() || marker == grammar.name(grammar.endMarker()) || marker == grammar.epsilon() ||
        marker == reading.interpretation.epsilon || isAlias || grammar.findTerminal(marker) != none ||
        grammar.findNonterminal(marker) != none)
        return reading;
    Draft draft = grammar.draft();
    draft.endMarker = marker;
    reading.grammar = std::make_shared<const Grammar>(std::move(draft));
    return reading;
}

} // namespace parsewalk::ui

#include "ui/text/words/transform_words.h"

#include "core/transform/make_ll1.h"
#include "ui/text/typeset.h"
#include <set>

namespace parsewalk::ui {
namespace {

Text historySymbols(const History &history, SymbolSpan symbols, const QString &separator) {
    QList<Text> parts;
    for (const SymbolId symbol : symbols) parts.push_back(historySymbol(history, symbol));
    return join(parts, Text(separator, Tone::Muted));
}

Text unpickable(const Text &text) {
    Text result;
    for (Run run : text.runs()) {
        run.symbol = none;
        result += run;
    }
    return result;
}

/// %1 is the subject, %2 the first symbol, %3 all symbols as a list, %4 those after the first as a string, %5 ε.
QString stepPattern(StepKind kind) {
    switch (kind) {
    case StepKind::HiddenRecursionFound:
        return Tr::tr("%1 is left-recursive because %3 can derive %5. Substitution looks only at first symbols, so "
                      "remove the %5-rules first.");
    case StepKind::CycleFound:
        return Tr::tr("%1 can derive just %1 again, because the symbols beside it can derive %5. To break this cycle, "
                      "remove the %5-rules first.");
    case StepKind::NullableFound: return Tr::tr("Find the nonterminals that can derive %5: %3.");
    case StepKind::OrderChosen: return Tr::tr("Take the left-recursive nonterminals in the order %3.");
    case StepKind::RemoveDuplicate: return Tr::tr("%1 has the same rule twice: remove the copy.");
    case StepKind::RemoveSelfRule: return Tr::tr("The rule %1 → %1 is a cycle that derives nothing new: remove it.");
    case StepKind::RemoveUnproductive:
        return Tr::tr("%1 derives no string of terminals: remove it and every rule that uses it.");
    case StepKind::RemoveUnreachable: return Tr::tr("%1 cannot be reached from the start symbol: remove its rules.");
    case StepKind::RemoveRuleless: return Tr::tr("%1 has no rule left: remove every rule that uses it.");
    case StepKind::RemoveEndless:
        return Tr::tr("Every rule of %1 starts with %1, so it derives no string of terminals: remove it and every rule "
                      "that uses it.");
    case StepKind::RemoveEmptyRule:
        return Tr::tr("Remove %1 → %5. It is no longer needed, since the rules that leave %1 out have been added.");
    case StepKind::Substitute:
        return Tr::tr("%2 is earlier in the order and can derive a string that starts with %1. Where a rule of %1 "
                      "starts with %2, replace %2 by each of its alternatives.");
    case StepKind::DirectRecursion:
        return Tr::tr("Remove the direct left recursion of %1. The part that repeats moves to a new nonterminal %2, "
                      "which can also derive %5.");
    case StepKind::Factor:
        return Tr::tr(
            "Some rules of %1 share the prefix %4. Factor it out, and let a new nonterminal %2 derive the rest.");
    case StepKind::FactorIntoKnown:
        return Tr::tr("Some rules of %1 share the prefix %4. Factor it out, and reuse %2, which already derives "
                      "exactly the rest.");
    case StepKind::Expand: return Tr::tr("In a rule of %1, replace %2 by each of its alternatives.");
    case StepKind::NewStart:
        return Tr::tr("The language contains %5, and the start symbol %1 is on a right side. Add a new start symbol "
                      "with the rules %2 → %1 | %5.");
    case StepKind::KeepEmpty:
        return Tr::tr("The language contains %5. To keep it, give the start symbol the rule %1 → %5.");
    case StepKind::OmitNullable:
        return Tr::tr("A rule of %1 contains %3, which can derive %5. Add a copy of the rule for each way of leaving "
                      "such symbols out.");
    case StepKind::ReplaceUnits:
        return Tr::tr("%1 derives %3 by unit rules alone. Replace the unit rules of %1 by the non-unit rules of %3.");
    case StepKind::MergeCycle:
        return Tr::tr("%1 and %3 derive each other, so they derive the same strings. Replace %3 by %1 everywhere.");
    case StepKind::NameTerminal:
        return Tr::tr("In Chomsky normal form a terminal must stand alone. Add %2 → %1, and write %2 for %1 in longer "
                      "right sides.");
    case StepKind::SplitRule: break;
    }
    return Tr::tr("A right side of %1 has more than two symbols. Split it into rules with two symbols each.");
}

/// `E → E + T | T`, from those of the rules that have this head.
Text alternativesText(const History &history, const std::vector<int> &rules, SymbolId head) {
    QList<Text> bodies;
    for (const int rule : rules)
        if (history.rules[rule].head == head) bodies << historyBody(history, rule);
    return historySymbol(history, head) + Text(" → ", Tone::Muted) + join(bodies, {" | ", Tone::Muted});
}

/// The step with its own rules written out, or nothing if they would not fit a caption.
std::optional<Text> directRecursionText(const History &history, const TransformStep &step) {
    constexpr int mostRules = 6;
    constexpr int mostRuleCharacters = 110;
    if (count(step.removed) > mostRules) return std::nullopt;
    const Text before = alternativesText(history, step.removed, step.subject);
    const Text after = alternativesText(history, step.added, step.subject);
    const Text tail = alternativesText(history, step.added, step.symbols[0]);
    if ((before + after + tail).plain().size() > mostRuleCharacters) return std::nullopt;
    return format(Tr::tr("Remove the direct left recursion of %1: %2 becomes %3 and %4."),
                  {historySymbol(history, step.subject), before, after, tail});
}

QString conflictPattern(ConflictCause cause) {
    switch (cause) {
    case ConflictCause::SameStart: return Tr::tr("%1: both %2 and %3 can start with %4.");
    case ConflictCause::StartAndFollow:
        return Tr::tr(
            "%1: %2 can start with %4. %3 also fits, because its right side is nullable and %4 can follow %5.");
    case ConflictCause::BothVanish: break;
    }
    return Tr::tr("%1: the right sides of %2 and %3 are both nullable, and %4 can follow %5.");
}

Text conflictText(const ParseTable &table, CellRef cell, const Ll1Conflict &conflict) {
    const Grammar &grammar = table.grammar();
    return unpickable(
        format(conflictPattern(conflict.cause),
               {cellName(table, cell), ruleText(grammar, conflict.first), ruleText(grammar, conflict.second),
                symbolText(grammar, cell.symbol), symbolText(grammar, cell.row)}));
}

Lines ll1Lines(const ParseTable &table) {
    constexpr int few = 12;
    constexpr int mostListed = 50;
    const int conflicts = count(table.conflicts());
    if (conflicts == 0) return {{.text = Tr::tr("The resulting grammar is LL(1)."), .heading = true}};
    Lines lines{
        {.text = Tr::tr("The resulting grammar is not LL(1). Conflicts left: %1").arg(conflicts), .heading = true}};
    // Of a long list, each pair of rules is named once.
    std::set<std::pair<RuleId, RuleId>> named;
    int listed = 0;
    for (int i = 0; i < conflicts && listed < mostListed; ++i) {
        const Ll1Conflict conflict = explainLl1Conflict(table, table.conflicts()[i]);
        if (!named.emplace(conflict.first, conflict.second).second && conflicts > few) continue;
        lines.push_back({.text = conflictText(table, table.conflicts()[i], conflict), .indent = 1});
        ++listed;
    }
    if (conflicts > listed)
        lines.push_back({.text = Tr::tr("Conflicts not listed: %1").arg(conflicts - listed), .indent = 1});
    lines.push_back({Tr::tr("Parsewalk tries only a limited number of substitutions and factorings. The grammar may be "
                            "ambiguous, or its language may have no LL(1) grammar.")});
    return lines;
}

} // namespace

QString goalName(Goal goal) {
    switch (goal) {
    case Goal::LeftRecursion: return Tr::tr("Remove left recursion");
    case Goal::LeftFactor: return Tr::tr("Factor out common prefixes");
    case Goal::Expand: return Tr::tr("Expand a nonterminal");
    case Goal::Useless: return Tr::tr("Remove useless symbols");
    case Goal::Epsilon: return Tr::tr("Remove ε-rules");
    case Goal::Unit: return Tr::tr("Remove unit rules");
    case Goal::Cycles: return Tr::tr("Remove cycles");
    case Goal::Cnf: return Tr::tr("Convert to Chomsky normal form");
    case Goal::Ll1: break;
    }
    return Tr::tr("Make it LL(1)");
}

QString transformErrorText(const TransformError &error) {
    if (error.kind == TransformError::Kind::UnknownNonterminal)
        return Tr::tr("The grammar has no rule for a nonterminal named “%1”.").arg(qs(error.name));
    return Tr::tr("The start symbol %1 derives no sentence, so there is nothing to transform. Give it a rule that ends "
                  "the recursion.")
        .arg(qs(error.name));
}

Text historySymbol(const History &history, SymbolId symbol) {
    if (history.isNew(symbol)) return {qs(history.label(symbol)), Tone::Nonterminal};
    return symbolText(*history.source, symbol);
}

Text historyBody(const History &history, int rule) {
    const Symbols &body = history.rules[rule].body;
    return body.empty() ? epsilonText(*history.source) : historySymbols(history, body, " ");
}

Text stepText(const History &history, int step) {
    const TransformStep &made = history.steps[step];
    if (made.kind == StepKind::DirectRecursion)
        if (const std::optional<Text> text = directRecursionText(history, made)) return *text;
    const SymbolSpan symbols = made.symbols;
    const std::size_t first = symbols.empty() ? 0 : 1;
    return format(stepPattern(made.kind),
                  {made.subject == none ? Text() : historySymbol(history, made.subject),
                   historySymbols(history, symbols.first(first), {}), historySymbols(history, symbols, ", "),
                   historySymbols(history, symbols.subspan(first), " "), epsilonText(*history.source)});
}

Lines verdictLines(const Transformation &transformation) {
    if (transformation.ll1Table) return ll1Lines(*transformation.ll1Table);
    if (transformation.stepCount() == 0) return {{.text = Tr::tr("The grammar needs no change."), .heading = true}};
    return {
        {.text = Tr::tr("Done. Steps: %1. Rules before: %2. Rules after: %3.")
                     .arg(num(transformation.stepCount()), num(count(transformation.history.source->writtenRules())),
                          num(count(transformation.result->writtenRules()))),
         .heading = true}};
}

Text foreignSentence(const Grammar &grammar, SymbolSpan sentence) { return unpickable(symbolsText(grammar, sentence)); }

Text comparisonText(const Grammar &first, const Grammar &second, const Comparison &comparison) {
    if (const auto &difference = comparison.difference)
        return format(difference->inFirst
                          ? Tr::tr("The grammars differ. A shortest sentence that only the first derives: %1")
                          : Tr::tr("The grammars differ. A shortest sentence that only the second derives: %1"),
                      {foreignSentence(difference->inFirst ? first : second, difference->sentence)});
    if (comparison.agreedLength < 0) return Tr::tr("The grammars are too large to compare.");
    return format(comparison.cutShort
                      ? Tr::tr("The grammars agree on all sentences up to length %1 (sentences compared: %2). There "
                               "are too many longer ones to compare.")
                      : Tr::tr("The grammars agree on all sentences up to length %1 (sentences compared: %2). Longer "
                               "ones were not compared."),
                  {num(comparison.agreedLength), num(comparison.agreedSentences)});
}

} // namespace parsewalk::ui

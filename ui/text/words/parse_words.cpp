#include "ui/text/words/parse_words.h"

#include "core/parsing/panic.h"
#include "core/parsing/program_text.h"
#include "ui/text/typeset.h"
#include "ui/text/words/program_words.h"

namespace parsewalk::ui {
namespace {

Text lookaheadText(const Trace &trace, const Step &step) {
    return step.inserted ? symbolText(trace.grammar(), step.lookahead) : tokenText(trace, step.position);
}

/// `num “42”`, or only the terminal if it is spelt as it is named.
Text foundText(const Trace &trace, int position) {
    const Text token = tokenText(trace, position);
    const QString text = shownLexeme(trace.sentence.program->textOf(position));
    return text == token.plain() ? token : format(Tr::tr("%1 “%2”", "a token and its text"), {token, text});
}

Text faultInProgram(const Trace &trace, int position, const Text &expected) {
    if (position == trace.sentence.size()) return format(Tr::tr("The program ends too soon; expected %1"), {expected});
    if (trace.sentence.tokens[position] == none) return strayText(trace.sentence, position);
    return format(Tr::tr("Found %1 but expected %2"), {foundText(trace, position), expected});
}

Text repairText(const Trace &trace, const ParseError &error) {
    QList<Text> deleted;
    for (int i = 0; i < error.deleted; ++i) deleted << tokenText(trace, error.position + i);
    const Text inserted = symbolList(trace.grammar(), error.inserted, " ");
    if (deleted.isEmpty()) return inserted.isEmpty() ? Text() : format(Tr::tr("Repair: missing %1"), {inserted});
    if (inserted.isEmpty()) return format(Tr::tr("Repair: extra %1"), {join(deleted, " ")});
    return format(Tr::tr("Repair: %1 in place of %2"), {inserted, join(deleted, " ")});
}

QString acceptance(const Trace &trace, bool byCell) {
    if (trace.sentence.program)
        return byCell ? Tr::tr("%1 is acc: the parser accepts the program.")
                      : Tr::tr("The stack and the input are both at the end marker: the parser accepts the program.");
    return byCell ? Tr::tr("%1 is acc: the parser accepts the sentence.")
                  : Tr::tr("The stack and the input are both at the end marker: the parser accepts the sentence.");
}

QString rejection(const Trace &trace, bool atEnd) {
    if (trace.sentence.program)
        return atEnd ? Tr::tr("The parser reached the end, but the program is rejected. Errors: %1")
                     : Tr::tr("The parser could not recover, and the program is rejected. Errors: %1");
    return atEnd ? Tr::tr("The parser reached the end, but the sentence is rejected. Errors: %1")
                 : Tr::tr("The parser could not recover, and the sentence is rejected. Errors: %1");
}

} // namespace

Text tokenText(const Trace &trace, int position) {
    const SymbolId token = trace.sentence.at(trace.grammar(), position);
    if (token != none) return symbolText(trace.grammar(), token);
    const std::string &text = trace.sentence.strays.at(position);
    return {trace.sentence.program ? shownLexeme(text) : qs(text), Tone::Conflict};
}

Text moveName(const Grammar &grammar, Action action, RuleId rule) {
    switch (action) {
    case Action::Expand: return ruleText(grammar, rule);
    case Action::Reduce: return Text(Tr::tr("reduce"), Tone::Reduce) + " " + ruleText(grammar, rule);
    case Action::Match: return {Tr::tr("match"), Tone::Shift};
    case Action::Shift: return {Tr::tr("shift"), Tone::Shift};
    case Action::Accept: return {Tr::tr("accept"), Tone::Accept};
    default: return {Tr::tr("error"), Tone::Conflict};
    }
}

Text actionText(const Trace &trace, int index) {
    const Grammar &grammar = trace.grammar();
    const Step &step = trace.steps[index];
    const auto toned = [](const QString &pattern, Tone tone, const QList<Text> &parts) {
        return format(pattern, parts).toned(tone);
    };
    switch (step.action) {
    case Action::Expand:
    case Action::Reduce:
    case Action::Accept: return moveName(grammar, step.action, step.value);
    case Action::Match: return toned(Tr::tr("match %1"), Tone::Shift, {lookaheadText(trace, step)});
    case Action::Shift: return toned(Tr::tr("shift %1"), Tone::Shift, {num(step.value)});
    case Action::Error: return toned(Tr::tr("error: unexpected %1"), Tone::Conflict, {lookaheadText(trace, step)});
    case Action::Loop: return {Tr::tr("stop: the parser would loop"), Tone::Conflict};
    case Action::Insert: return toned(Tr::tr("insert %1"), Tone::Conflict, {symbolText(grammar, step.value)});
    case Action::Replace:
        return toned(Tr::tr("replace %1 by %2"), Tone::Conflict,
                     {lookaheadText(trace, step), symbolText(grammar, step.value)});
    case Action::Skip: return toned(Tr::tr("skip %1"), Tone::Conflict, {lookaheadText(trace, step)});
    case Action::Pop:
        return toned(Tr::tr("pop %1"), Tone::Conflict, {symbolText(grammar, trace.nodes[step.top].symbol)});
    case Action::Assume: return toned(Tr::tr("push %1"), Tone::Conflict, {symbolText(grammar, step.value)});
    case Action::Finish: return {Tr::tr("end, with errors"), Tone::Conflict};
    case Action::GiveUp: return {Tr::tr("give up"), Tone::Conflict};
    }
    return {};
}

CellRef gotoCell(const Trace &trace, int step) {
    const StackNode &made = trace.nodes[trace.steps[step + 1].top];
    return {trace.nodes[made.below].state, made.symbol};
}

Text stepSentence(const Trace &trace, int index) {
    const Grammar &grammar = trace.grammar();
    const Step &step = trace.steps[index];
    const Text token = lookaheadText(trace, step);
    const Text top = symbolText(grammar, trace.nodes[step.top].symbol);
    const CellRef cell = trace.cell(index);
    const Text cellText = cell.row == none ? Text() : cellName(*trace.table, cell);
    switch (step.action) {
    case Action::Expand:
        return format(grammar.body(step.value).empty() ? Tr::tr("%1 holds %2: pop %3, and push nothing.")
                                                       : Tr::tr("%1 holds %2: replace %3 on the stack by %4."),
                      {cellText, ruleText(grammar, step.value), top, symbolsText(grammar, grammar.body(step.value))});
    case Action::Match:
        return format(Tr::tr("%1 on top of the stack matches the next token: pop it, and read on."), {token});
    case Action::Shift:
        return format(Tr::tr("%1 is %2: shift %3, and go to state %4."),
                      {cellText, entryText(grammar, {EntryKind::Shift, step.value}), token, num(step.value)});
    case Action::Reduce:
        return format(
            step.byDefault
                ? Tr::tr("As in Yacc, the state's default reduction by %3 comes first. Then %4 gives state %5.")
                : Tr::tr("%1 is %2: reduce by %3. Then %4 gives state %5."),
            {cellText, entryText(grammar, {EntryKind::Reduce, step.value}), ruleText(grammar, step.value),
             cellName(*trace.table, gotoCell(trace, index)), num(trace.nodes[trace.steps[index + 1].top].state)});
    case Action::Accept: return format(acceptance(trace, cell.row != none), {cellText}).toned(Tone::Accept);
    case Action::Error:
    case Action::Loop:
        return step.value == none ? Tr::tr("Another error, too close to the last one to be reported.")
                                  : errorText(trace, trace.errors[step.value]);
    case Action::Insert: return format(Tr::tr("Recovery inserts the missing %1."), {symbolText(grammar, step.value)});
    case Action::Replace:
        return format(Tr::tr("Recovery replaces %1 by %2."), {token, symbolText(grammar, step.value)});
    case Action::Skip: return format(Tr::tr("Recovery skips %1."), {token});
    case Action::Pop:
        if (cell.row != none && isSynch(*trace.table, cell))
            return format(Tr::tr("%1 is a synch cell: give up on %2, and pop it."), {cellText, top});
        return format(Tr::tr("Recovery gives up on %1, and pops it."), {top});
    case Action::Assume:
        return format(Tr::tr("Recovery pushes %1 in place of the faulty phrase."), {symbolText(grammar, step.value)});
    case Action::Finish:
    case Action::GiveUp: return rejection(trace, step.action == Action::Finish).arg(trace.errors.size());
    }
    return {};
}

Text errorText(const Trace &trace, const ParseError &error) {
    if (!trace.sentence.program) return errorCause(trace, error);
    const Span place = trace.sentence.program->spanOf(error.position);
    return format(Tr::tr("Line %1, column %2: %3"), {num(place.line), num(place.column), errorCause(trace, error)});
}

Text errorCause(const Trace &trace, const ParseError &error) {
    constexpr int mostExpected = 12;
    const Text token = tokenText(trace, error.position);
    const QString place = num(error.position + 1);
    if (error.loops)
        return format(Tr::tr("At token %1 (%2) the parser would repeat itself for ever, so it was stopped. The table "
                             "cannot decide this sentence."),
                      {place, token});
    constexpr int fewExpected = 4;
    const SymbolSpan listed = SymbolSpan(error.expected).first(std::min(count(error.expected), mostExpected));
    Text expected = count(listed) <= fewExpected
                        ? symbolList(trace.grammar(), listed, " " + Tr::tr("or") + " ")
                        : format(Tr::tr("one of %1"), {symbolList(trace.grammar(), listed, "  ")});
    if (count(error.expected) > mostExpected) expected += " …";
    if (expected.isEmpty()) expected = Tr::tr("nothing");
    Text text;
    if (trace.sentence.program)
        text = faultInProgram(trace, error.position, expected);
    else if (error.position == trace.sentence.size())
        text = format(Tr::tr("The sentence ends too soon; expected %1"), {expected});
    else if (trace.sentence.tokens[error.position] == none)
        text = format(Tr::tr("Token %1: %2 is no terminal of the grammar; expected %3"), {place, token, expected});
    else
        text = format(Tr::tr("Token %1: found %2 but expected %3"), {place, token, expected});
    const Text repair = repairText(trace, error);
    return repair.isEmpty() ? text : text + Text("  —  ", Tone::Muted) + repair;
}

Text outcomeText(const Trace &trace) {
    return trace.accepted() ? Text(Tr::tr("accepted"), Tone::Accept) : errorText(trace, trace.errors.front());
}

QString conflictWarning(const ParseTable &table) {
    if (table.isLl())
        return Tr::tr("The LL(1) table has conflicts. The parser takes the earliest rule there, so it may reject a "
                      "sentence of the language.");
    return Tr::tr("The %1 table has conflicts. The parser takes the shift there, else the earliest rule, so it may "
                  "reject a sentence of the language.")
        .arg(methodName(table.method()));
}

} // namespace parsewalk::ui

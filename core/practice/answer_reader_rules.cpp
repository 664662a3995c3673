#include "core/practice/answer_reader.h"
#include "core/practice/typed_text.h"

// A production is read by trying each of the grammar's own against the text. That needs no spaces, and works where
// the dot, the arrow or a separator is also a terminal.

namespace parsewalk {

using namespace typed;

namespace {

bool takeArrow(View &text) {
    return takeAny(text, {U"→", U"-->", U"->", U"::=", U"=>", U"⇒", U"⟶", U":=", U":", U"="});
}
bool takeDot(View &text) { return takeAny(text, {U"·", U".", U"•", U"∙", U"⋅", U"●", U"・", U"。"}); }

bool endsEntry(View text) {
    skipBlanks(text);
    return text.empty() || isSeparator(text[0]);
}

bool meansNoEntry(std::string_view text) {
    return AnswerReader::isOneOf(text,
                                 {U"", U"-", U"--", U"error", U"err", U"synch", U"sync", U"出错", U"错误", U"报错"});
}

} // namespace

bool AnswerReader::takeSymbol(View &text, SymbolId symbol, bool anyCase) const {
    View shortest = text;
    for (const std::u32string &spelling : symbol == emptyString ? spellingsOf_.back() : spellingsOf_[symbol])
        if (View rest = text; take(rest, spelling, anyCase) && rest.size() < shortest.size()) shortest = rest;
    return std::exchange(text, shortest).size() != shortest.size();
}

bool AnswerReader::takeHead(View &text, SymbolId head, bool anyCase) const {
    return takeSymbol(text, head, anyCase) && takeArrow(text);
}

bool AnswerReader::takeBody(View &text, RuleId rule, int dot, bool anyCase) const {
    const SymbolSpan body = grammar_.body(rule);
    if (body.empty()) takeSymbol(text, emptyString, true);
    for (int i = 0; i <= count(body); ++i) {
        if (i == dot && !takeDot(text)) return false;
        if (i < count(body) && !takeSymbol(text, body[i], anyCase)) return false;
    }
    if (body.empty() && dot == 0) takeSymbol(text, emptyString, true);
    return true;
}

AnswerReader::Match AnswerReader::longestRule(View text, SymbolId head) const {
    Match best;
    const auto consider = [&](RuleId rule, View rest, bool anyCase) {
        if (!takeBody(rest, rule, none, anyCase) || !endsEntry(rest)) return;
        const std::size_t length = text.size() - rest.size();
        // `a b` and `ab` tie, and then the spaces decide.
        if (length > best.length ||
            (length > 0 && length == best.length && text.substr(0, length) == cleaned(grammar_.ruleText(rule))))
            best = {rule, length};
    };
    const auto considerRulesOf = [&](SymbolId symbol, bool anyCase) {
        if (View rest = text; takeHead(rest, symbol, anyCase))
            for (const RuleId rule : grammar_.rulesOf(symbol)) consider(rule, rest, anyCase);
    };
    for (const bool anyCase : {false, true}) {
        if (head != none) considerRulesOf(head, anyCase);
        if (best.id != none) break;
        for (SymbolId symbol = grammar_.terminalCount(); symbol < grammar_.symbolCount(); ++symbol)
            considerRulesOf(symbol, anyCase);
        if (head != none && best.id == none) {
            View afterArrow = text;
            takeArrow(afterArrow);
            for (const RuleId rule : grammar_.rulesOf(head))
                for (const View rest : {text, afterArrow}) consider(rule, rest, anyCase);
        }
        if (best.id != none) break;
    }
    return best;
}

RuleId AnswerReader::takeRule(View &text, SymbolId head) const {
    View afterNumber = text;
    takeAny(afterNumber, {U"(", U"r", U"p"});
    const int number = takeNumber(afterNumber);
    if (number != none) takeAny(afterNumber, {U")", U"."});
    const bool numbered = number != none && number < grammar_.ruleCount();
    // A right side can be a number too; the number of one of the row's own rules goes first.
    const bool ownNumber = numbered && endsEntry(afterNumber) && (head == none || grammar_.head(number) == head);
    if (const Match match = ownNumber ? Match() : longestRule(text, head); match.id != none) {
        text.remove_prefix(match.length);
        return match.id;
    }
    if (!numbered) return none;
    text = afterNumber;
    // `(2) A → a`
    if (const Match match = longestRule(text, none); match.id == number) text.remove_prefix(match.length);
    return number;
}

RuleId AnswerReader::rule(std::string_view text, SymbolId head) const {
    const std::u32string whole = cleaned(text);
    View rest = whole;
    const RuleId found = takeRule(rest, head);
    return rest.empty() ? found : none;
}

TypedEntries AnswerReader::llEntries(std::string_view text, SymbolId head) const {
    TypedEntries typed;
    const std::u32string whole = cleaned(text);
    for (View rest = whole; !rest.empty(); skipSeparators(rest)) {
        const RuleId found = takeRule(rest, head);
        if (found == none) return {.readable = meansNoEntry(text)};
        typed.entries.push_back({EntryKind::Expand, found});
    }
    return typed;
}

TypedEntries AnswerReader::lrEntries(std::string_view text) const {
    TypedEntries typed;
    if (meansNoEntry(text)) return typed;
    const std::u32string whole = cleaned(text);
    for (View rest = whole; !rest.empty(); skipSeparators(rest)) {
        const bool bracketed = take(rest, U"(", false);
        Entry entry{EntryKind::Goto};
        if (takeAny(rest, {U"accepted", U"accept", U"acc", U"接受", U"接收"})) {
            entry.kind = EntryKind::Accept;
        } else if (takeAny(rest, {U"reduce by", U"reduce", U"归约", U"规约", U"r"})) {
            entry = {EntryKind::Reduce, takeNumber(rest)};
            if (entry.value == none) entry.value = takeRule(rest, none);
            if (entry.value == none) return {.readable = false};
            // Reducing by the augmenting rule is accepting.
            if (entry.value == 0) entry.kind = EntryKind::Accept;
        } else {
            if (takeAny(rest, {U"shift", U"移进", U"移入", U"s"})) entry.kind = EntryKind::Shift;
            takeAny(rest, {U"goto", U"g"});
            takeAny(rest, {U"i"});
            entry.value = takeNumber(rest);
            if (entry.kind == EntryKind::Goto && entry.value == none) return {.readable = false};
        }
        if (bracketed && !take(rest, U")", false)) return {.readable = false};
        // The exported table has in brackets what lost to precedence.
        if (!bracketed || !grammar_.hasPrecedence()) typed.entries.push_back(entry);
    }
    return typed;
}

std::optional<TypedItem> AnswerReader::item(std::string_view text) const {
    const std::u32string whole = cleaned(text);
    View inside = whole;
    if (inside.starts_with(U'[') && inside.ends_with(U']')) inside = inside.substr(1, inside.size() - 2);
    std::optional<TypedItem> best;
    std::size_t leastLeft = View::npos;
    for (ItemId candidate = 0; candidate < grammar_.itemCount(); ++candidate) {
        View rest = inside;
        if (!takeHead(rest, grammar_.headOf(candidate), false) ||
            !takeBody(rest, grammar_.ruleOf(candidate), grammar_.dotOf(candidate), false))
            continue;
        rest = trimmed(rest);
        if (rest.size() >= leastLeft || (!rest.empty() && !take(rest, U",", false))) continue;
        const TypedSet lookaheads = trimmed(rest).starts_with(U'{') ? set(toUtf8(rest)) : list(trimmed(rest), U'/');
        if (!lookaheads.unknown.empty() || lookaheads.epsilon) continue;
        best = {candidate, lookaheads.symbols};
        leastLeft = rest.size();
    }
    return best;
}

} // namespace parsewalk

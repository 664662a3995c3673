#include "ui/document/jflap.h"

#include "core/support/limits.h"
#include "core/support/unicode.h"
#include "ui/text/tr.h"

#include <QXmlStreamReader>
#include <QXmlStreamWriter>

namespace parsewalk::ui {
namespace {

bool isEmptyMark(char32_t c) { return c == U'λ' || c == U'ε'; }

std::u32string symbolsOf(const QString &text) {
    std::u32string symbols = text.toStdU32String();
    std::erase_if(symbols,
                  [](char32_t c) { return c < U' ' || c == 0x85 || c == 0x2028 || c == 0x2029 || isInvisible(c); });
    return symbols;
}

/// Nothing for the blank rows that JFLAP's editor leaves.
void readProduction(QXmlStreamReader &xml, Draft &draft) {
    std::u32string left, right;
    while (xml.readNextStartElement()) {
        if (xml.name() == u"left")
            left = trimmed(symbolsOf(xml.readElementText()));
        else if (xml.name() == u"right")
            right = trimmed(symbolsOf(xml.readElementText()));
        else
            xml.skipCurrentElement();
    }
    if (xml.hasError() || (left.empty() && right.empty())) return;
    if (left.size() != 1 || !isUpper(left[0])) {
        xml.raiseError(Tr::tr("The left side “%1” is not one capital letter, so the grammar is not context-free.")
                           .arg(qs(toUtf8(left))));
        return;
    }
    if (count(draft.productions) == limits::rules) throw LimitExceeded(Limit::Rules, limits::rules);
    Production production{.head = {toUtf8(left), false, {}}};
    if (right.size() != 1 || !isEmptyMark(right[0]))
        for (const char32_t c : right) production.body.push_back({toUtf8({&c, 1}), !isUpper(c), {}});
    draft.productions.push_back(std::move(production));
}

std::expected<Draft, QString> read(QXmlStreamReader &xml) {
    Draft draft;
    if (xml.readNextStartElement() && xml.name() != u"structure")
        return std::unexpected(Tr::tr("This XML file is not a JFLAP file."));
    while (xml.readNextStartElement()) {
        if (xml.name() == u"production") {
            readProduction(xml, draft);
        } else if (xml.name() != u"type") {
            xml.skipCurrentElement();
        } else if (const QString type = xml.readElementText().trimmed(); type != "grammar" && !xml.hasError()) {
            return std::unexpected(
                Tr::tr("This JFLAP file holds an automaton or the like (type “%1”), not a grammar.").arg(type));
        }
    }
    if (xml.hasError())
        return std::unexpected(
            Tr::tr("Line %1, column %2: %3").arg(num(xml.lineNumber()), num(xml.columnNumber()), xml.errorString()));
    if (draft.productions.empty()) return std::unexpected(Tr::tr("This JFLAP file has no productions."));
    return draft;
}

/// One character for each symbol: its own if that will do, else its initial, else any that is free. Empty if they run
/// out.
std::u32string lettersFor(const Grammar &grammar) {
    std::u32string letters(grammar.symbolCount(), 0);
    Symbols symbols = grammar.nonterminals();
    for (SymbolId terminal = 0; terminal < grammar.endMarker(); ++terminal) symbols.push_back(terminal);
    std::u32string taken;
    const auto offer = [&](SymbolId symbol, std::u32string_view choices) {
        for (const char32_t c : choices) {
            const bool fits = grammar.isTerminal(symbol)
                                  ? fold(c) > U' ' && !QChar::isUpper(c) && QChar::isPrint(c) && !isEmptyMark(c)
                                  : isUpper(c);
            if (letters[symbol] == 0 && fits && !taken.contains(c)) taken += letters[symbol] = c;
        }
    };
    for (const SymbolId symbol : symbols)
        if (const std::u32string name = toUtf32(grammar.name(symbol)); name.size() == 1) offer(symbol, name);
    for (const SymbolId symbol : symbols) {
        const QString name = qs(grammar.name(symbol));
        offer(symbol, (grammar.isTerminal(symbol) ? name.toLower() : name.toUpper()).toStdU32String());
        offer(symbol, U"ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-*/=<>()[]{},.;:!?%&@^_~");
        if (letters[symbol] == 0) return {};
    }
    return letters;
}

} // namespace

std::expected<Draft, QString> readJflap(const QByteArray &xml) {
    QXmlStreamReader reader(xml);
    return read(reader);
}

std::expected<Draft, QString> readJflapText(const QString &xml) {
    QXmlStreamReader reader(xml.trimmed());
    return read(reader);
}

std::expected<QByteArray, QString> writeJflap(const Grammar &grammar) {
    const std::u32string letters = lettersFor(grammar);
    if (letters.empty())
        return std::unexpected(Tr::tr("JFLAP has one character for each symbol, and capitals for at most 26 "
                                      "nonterminals. This grammar has too many symbols."));
    if (grammar.rulesOf(grammar.start()).empty())
        return std::unexpected(Tr::tr("JFLAP needs a rule for the start symbol."));
    const auto letter = [&](SymbolId symbol) { return QString::fromUcs4(&letters[symbol], 1); };
    QByteArray bytes;
    QXmlStreamWriter xml(&bytes);
    xml.setAutoFormatting(true);
    xml.writeStartDocument();
    xml.writeStartElement("structure");
    xml.writeTextElement("type", "grammar");
    for (SymbolId symbol = 0; symbol < grammar.symbolCount(); ++symbol) {
        QString name = qs(grammar.name(symbol));
        if (letters[symbol] == 0 || letter(symbol) == name) continue;
        name.removeIf([](QChar c) { return c.unicode() < 0x20 || c.isNonCharacter(); });
        // No comment may hold two hyphens in a row.
        xml.writeComment(" " + letter(symbol) + " = " + name.replace("--", "- - ") + " ");
    }
    // JFLAP starts from the first left side.
    std::vector<RuleId> rules = grammar.writtenRules();
    const auto first = std::ranges::find_if(rules, [&](RuleId rule) { return grammar.head(rule) == grammar.start(); });
    std::rotate(rules.begin(), first, first + 1);
    for (const RuleId rule : rules) {
        QString right;
        for (const SymbolId symbol : grammar.body(rule)) right += letter(symbol);
        xml.writeStartElement("production");
        xml.writeTextElement("left", letter(grammar.head(rule)));
        xml.writeTextElement("right", right);
        xml.writeEndElement();
    }
    xml.writeEndDocument();
    return bytes;
}

} // namespace parsewalk::ui

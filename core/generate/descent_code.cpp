#include "core/generate/descent_code.h"

#include "core/generate/code_names.h"

namespace parsewalk {
namespace {

std::string filled(std::string_view pattern, std::string_view part) {
    std::string text;
    for (const char c : pattern) text += c == '@' ? part : std::string_view(&c, 1);
    return text;
}

class Generator {
public:
    Generator(const Sets &sets, Language language)
        : sets_(sets), grammar_(sets.grammar()), dialect_(dialectOf(language)), names_(codeNames(grammar_)) {
        code_.functionLines = code_.failureLines = std::vector(grammar_.symbolCount(), none);
        code_.ruleLines.resize(grammar_.ruleCount(), none);
        code_.itemLines.resize(grammar_.itemCount(), none);
    }

    DescentCode generate() {
        writeBlock(filled(dialect_.prologue, std::to_string(descentDepthLimit)));
        write(0, filled(dialect_.endMarker, stringLiteral(names_[grammar_.endMarker()])));
        if (!dialect_.declaration.empty()) code_.lines.emplace_back();
        for (const SymbolId head : grammar_.nonterminals()) write(0, filled(dialect_.declaration, names_[head]));
        for (const SymbolId head : grammar_.nonterminals()) writeFunction(head);
        writeMain();
        code_.functionNames = std::move(names_);
        return std::move(code_);
    }

private:
    static constexpr int indentWidth = 4;

    /// Returns the line's number. A part that the dialect does without writes nothing.
    int write(int level, std::string_view text) {
        if (!text.empty()) code_.lines.push_back(std::string(level * indentWidth, ' ').append(text));
        return count(code_.lines) - 1;
    }

    int writeStatement(int level, std::string text) { return write(level, text.append(dialect_.endOfStatement)); }

    void writeBlock(std::string_view block) {
        code_.lines.emplace_back();
        for (const char c : block) {
            if (c == '\n')
                code_.lines.emplace_back();
            else
                code_.lines.back() += c;
        }
    }

    void leaveGap() { code_.lines.resize(code_.lines.size() + dialect_.linesBetweenFunctions); }

    void writeFunction(SymbolId head) {
        leaveGap();
        code_.functionLines[head] = write(0, filled(dialect_.function, names_[head]));
        write(1, dialect_.guard);
        BitMatrix expected(1, grammar_.terminalCount());
        for (const RuleId rule : grammar_.rulesOf(head)) {
            writeRule(rule);
            unite(expected[0], sets_.select(rule));
        }
        code_.failureLines[head] = writeStatement(1, "fail(" + stringLiteral(listed(members(expected[0]))) + ")");
        write(0, dialect_.endOfBlock);
    }

    void writeRule(RuleId rule) {
        // The number comes last, since a comment that ended in a backslash would swallow the next line.
        const std::string comment = commentText(grammar_.ruleText(rule)) + "  (rule " + std::to_string(rule) + ")";
        code_.ruleLines[rule] = write(1, filled(dialect_.test, condition(rule)) + filled(dialect_.comment, comment));
        for (ItemId item = grammar_.firstItem(rule); item < grammar_.lastItem(rule); ++item) {
            const std::string &name = names_[grammar_.next(item)];
            code_.itemLines[item] = writeStatement(
                2, grammar_.isTerminal(grammar_.next(item)) ? "match(" + stringLiteral(name) + ")" : name + "()");
        }
        code_.itemLines[grammar_.lastItem(rule)] = writeStatement(2, "return");
        write(1, dialect_.endOfBlock);
    }

    std::string condition(RuleId rule) const {
        std::string text;
        for (const SymbolId terminal : members(sets_.select(rule))) {
            if (!text.empty()) text += dialect_.either;
            text += "token == " + (terminal == grammar_.endMarker() ? "END" : stringLiteral(names_[terminal]));
        }
        return text.empty() ? std::string(dialect_.never) : text;
    }

    std::string listed(const Symbols &terminals) const {
        std::string text;
        for (const SymbolId terminal : terminals)
            text += (text.empty() ? "" : " or ") + (terminal == grammar_.endMarker() ? "the end" : names_[terminal]);
        return text.empty() ? "nothing" : text;
    }

    void writeMain() {
        leaveGap();
        const auto lineOf = [this, first = count(code_.lines)](std::string_view mark) {
            const std::string_view before = dialect_.epilogue.substr(0, dialect_.epilogue.find(mark));
            return first + static_cast<int>(std::ranges::count(before, '\n'));
        };
        code_.startLine = lineOf("@");
        code_.endTestLine = lineOf("token != END");
        code_.acceptLine = lineOf("accept");
        writeBlock(filled(dialect_.epilogue, names_[grammar_.start()]));
    }

    const Sets &sets_;
    const Grammar &grammar_;
    const Dialect &dialect_;
    std::vector<std::string> names_;
    DescentCode code_;
};

} // namespace

std::string DescentCode::text() const {
    std::string joined;
    for (const std::string &line : lines) joined += line + '\n';
    return joined;
}

DescentCode generateDescent(const Sets &sets, Language language) { return Generator(sets, language).generate(); }

} // namespace parsewalk

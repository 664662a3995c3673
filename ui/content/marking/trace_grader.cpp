#include "ui/content/marking/trace_grader.h"

#include "core/practice/trace_marking.h"
#include "ui/content/marking/systematic_slips.h"
#include "ui/content/runs/runs.h"
#include "ui/content/runs/step_table.h"
#include "ui/text/typeset.h"
#include "ui/text/words/parse_words.h"

#include <QRegularExpression>

#include <set>

namespace parsewalk::ui {
namespace {

/// A StepPart as a heading's column, or `none`.
int stepPartNamed(const QString &title) {
    const auto pattern = [](const char *words) {
        return QRegularExpression(words, QRegularExpression::CaseInsensitiveOption);
    };
    // The more specific first: 剩余符号 is input, and 状态栈 no stack of symbols.
    static const QList<std::pair<QRegularExpression, StepPart>> titles{
        {pattern("^(goto|转移|转向)"), StepPart::Goto},
        {pattern("^(current|lookahead|next)|^当前(输入)?(符|字|单词)|^输入符号$"), StepPart::Token},
        {pattern("input|remaining|输入|剩余|余留"), StepPart::Input},
        {pattern("action|production|rule|output|move|动作|产生式|规则|输出|操作|说明"), StepPart::Action},
        {pattern("state|状态"), StepPart::States},
        {pattern("stack|symbol|栈|符号"), StepPart::Stack}};
    constexpr int longestTitle = 24;
    for (const auto &[words, part] : titles)
        if (title.size() <= longestTitle && words.match(title).hasMatch()) return static_cast<int>(part);
    return none;
}

int traceHeader(const TextLayout &layout) {
    constexpr int mostRowsAbove = 500;
    int best = none;
    int most = 1;
    for (int row = 0; row < std::min(count(layout.records), mostRowsAbove); ++row) {
        std::set<int> parts;
        for (const Field &field : layout.records[row]) parts.insert(stepPartNamed(field.text));
        parts.erase(none);
        if (count(parts) <= most) continue;
        best = row;
        most = count(parts);
    }
    return best;
}

std::optional<AnswerFile> readTrace(const TextLayout &layout) {
    const int header = traceHeader(layout);
    if (header == none) return std::nullopt;
    const QList<QStringList> block = blockOf(layout, header, count(layout.records));
    const int firstPart = stepPartNamed(block[0][0]) == none ? 1 : 0;
    AnswerFile file{firstPart == 1 ? block[0][0] : Tr::tr("step")};
    for (const QString &title : block[0].mid(firstPart)) file.headings.push_back({title, stepPartNamed(title)});
    // A lone 输入符号 is all the input.
    if (const int token = file.headingOf(static_cast<int>(StepPart::Token));
        token != none && file.headingOf(static_cast<int>(StepPart::Input)) == none)
        file.headings[token].column =
            file.headings[token].title == "输入符号" ? static_cast<int>(StepPart::Input) : file.headings[token].column;
    for (const QStringList &record : block.mid(1)) {
        AnswerFile::Row row{firstPart == 1 ? record.value(0) : num(file.rows.size() + 1)};
        for (int heading = 0; heading < count(file.headings); ++heading)
            if (const QString text = record.value(heading + firstPart); !text.isEmpty()) row.cells[heading] = text;
        const bool isNumbered = std::ranges::any_of(row.label, [](QChar c) { return c.isDigit(); });
        const bool isRemark =
            firstPart == 1 ? !isNumbered && (layout.bySpaces || row.cells.size() < 2) : row.cells.size() < 2;
        if (!row.cells.empty() && !isRemark && record != block[0]) file.rows << row;
    }
    return file;
}

std::vector<WrittenStep> writtenSteps(const AnswerFile &file) {
    std::vector<WrittenStep> steps(file.rows.size());
    for (int row = 0; row < count(file.rows); ++row) {
        for (int heading = 0; heading < count(file.headings); ++heading) {
            if (file.headings[heading].column == none) continue;
            const auto part = static_cast<StepPart>(file.headings[heading].column);
            const std::string text = file.text(row, heading).toStdString();
            // "Stack" beside "Symbols" holds the states, and a production may have a column beside the action.
            const auto [place, isNew] = steps[row].try_emplace(part, text);
            if (!isNew && part == StepPart::Stack)
                steps[row].try_emplace(StepPart::States, std::exchange(place->second, text));
            if (!isNew && part == StepPart::Action) place->second += " ; " + text;
        }
        if (const auto action = steps[row].find(StepPart::Action);
            action != steps[row].end() && action->second.find_first_not_of(" ;") == std::string::npos)
            action->second.clear();
    }
    return steps;
}

class TraceReport {
public:
    TraceReport(const TraceMarking &marking, AnswerFile file)
        : marking_(marking), trace_(*marking.trace), run_(runOf(marking.trace)),
          step_(std::min(marking.rightSteps, trace_.stepCount() - 1)),
          grade_{.file = std::move(file), .method = trace_.table->method()} {}

    Grade run() {
        grade_.writtenRows = count(grade_.file.rows);
        grade_.score = marking_.rightSteps;
        grade_.total = trace_.stepCount();
        grade_.outOf = grade_.total + (marking_.wrongRow != none && grade_.score == grade_.total ? 1 : 0);
        grade_.numbers.firstRule = marking_.firstRule;
        for (const auto &[state, name] : marking_.stateNames) grade_.numbers.states[state] = qs(name);
        if (marking_.firstRule != 1) grade_.notes << ruleNumberingNote(marking_.firstRule);
        if (marking_.wrongRow != none) grade_.mistakes << mistake();
        return std::move(grade_);
    }

private:
    Target cellAt(int step) const { return step < 0 ? Target() : run_->consulted(step); }

    WrongCell mistake() {
        AnswerFile &file = grade_.file;
        WrongCell wrong{.why = cellAt(step_),
                        .keyName = Tr::tr("step %1").arg(marking_.rightSteps + 1),
                        .keyText = actionText(trace_, step_).plain(),
                        .fileRow = marking_.wrongRow};
        if (marking_.wrongRow >= count(file.rows)) {
            wrong.fileRow = count(file.rows);
            file.rows.push_back({"…"});
            wrong.expected = expected(StepPart::Action);
            wrong.remark = Tr::tr("The trace stops before the parser does.");
        } else if (!marking_.wrongPart) {
            wrong.remark = Tr::tr("The parser has stopped before this row.");
        } else {
            describe(*marking_.wrongPart, wrong);
        }
        wrong.row = file.rows[wrong.fileRow].label;
        return wrong;
    }

    void describe(StepPart part, WrongCell &wrong) const {
        const AnswerFile &file = grade_.file;
        for (int heading = 0; heading < count(file.headings); ++heading)
            if (file.headings[heading].column == static_cast<int>(part) &&
                (wrong.heading == none || part == StepPart::Stack || file.text(wrong.fileRow, wrong.heading).isEmpty()))
                wrong.heading = heading;
        if (wrong.heading == none) wrong.heading = file.headingOf(static_cast<int>(StepPart::Stack));
        wrong.column = file.headings[wrong.heading].title;
        wrong.found = file.text(wrong.fileRow, wrong.heading);
        wrong.expected = expected(part);
        if (part == StepPart::Action) {
            wrong.remark = Tr::tr("The top of the stack and the next token call for another action.");
        } else if (part == StepPart::Goto) {
            wrong.remark =
                Tr::tr("Only a reduction has a goto: from the state that it uncovers, on the rule's left side.");
            wrong.why = gotoAfter(step_);
        } else if (step_ == 0) {
            wrong.remark = Tr::tr("This is not how the parser starts on this sentence.");
            wrong.why = {};
        } else {
            wrong.remark = format(Tr::tr("This is not what the step before leads to, which was: %1"),
                                  {expected(StepPart::Action, step_ - 1)});
            const bool wentTo = part == StepPart::States && trace_.steps[step_ - 1].action == Action::Reduce;
            wrong.why = wentTo ? gotoAfter(step_ - 1) : cellAt(step_ - 1);
        }
    }

    Target gotoAfter(int step) const {
        if (trace_.steps[step].action != Action::Reduce) return cellAt(step);
        const StackNode &made = trace_.nodes[trace_.steps[step + 1].top];
        return Target::ofCell({trace_.nodes[made.below].state, made.symbol});
    }

    QString expected(StepPart part) const { return expected(part, step_); }
    QString expected(StepPart part, int step) const {
        const Step &now = trace_.steps[step];
        switch (part) {
        case StepPart::States: {
            QStringList states;
            for (const StateId state : run_->statePath(step, symbolsInFiles)) states << grade_.numbers.state(state);
            return states.join(u' ');
        }
        case StepPart::Stack: return join(stackParts(*run_, step, symbolsInFiles), " ").plain();
        case StepPart::Token: return run_->token(now.position).plain();
        case StepPart::Input: return inputColumn(symbolsInFiles).cell(*run_, step).text.plain();
        case StepPart::Goto:
            return now.action == Action::Reduce ? grade_.numbers.state(trace_.nodes[trace_.steps[step + 1].top].state)
                                                : QString();
        case StepPart::Action: break;
        }
        if (now.action != Action::Shift) return actionText(trace_, step).plain();
        const QString target = grade_.numbers.state(now.value);
        return target == "?" ? moveName(trace_.grammar(), Action::Shift).plain() : Tr::tr("shift %1").arg(target);
    }

    const TraceMarking &marking_;
    const Trace &trace_;
    RunPtr run_;
    int step_;
    Grade grade_;
};

} // namespace

std::optional<Grade> gradeTrace(const AnswerKey &key, const QString &text, const std::stop_token &stop) {
    std::optional<Grade> best;
    QList<AnswerFile> tried;
    for (const bool aligned : {false, true}) {
        for (const TextLayout &layout : aligned ? alignedLayouts(text) : delimitedLayouts(text)) {
            std::optional<AnswerFile> file = readTrace(layout);
            if (!file || tried.contains(*file)) continue;
            tried << *file;
            // A reading that loses a column would lose its mistakes too.
            if (best && file->knownColumns() < best->file.knownColumns()) continue;
            Grade grade = TraceReport(markTrace(key.trace(), key.reader(), writtenSteps(*file), stop), *file).run();
            if (!best || grade.beats(*best)) best = std::move(grade);
            if (best->lost() == 0) return best;
        }
    }
    return best;
}

} // namespace parsewalk::ui

#include "core/parsing/parser.h"

#include "core/parsing/panic.h"
#include "core/parsing/repair.h"

namespace parsewalk {
namespace {

class Parser {
public:
    Parser(TablePtr table, Sentence sentence, const ParseOptions &options)
        : machine_(std::move(table), std::move(sentence)), trace_(machine_.trace()), table_(*trace_.table),
          grammar_(table_.grammar()), options_(options) {}

    Trace run(const std::stop_token &stop) {
        const std::int64_t budget = limits::baseSteps + std::int64_t{limits::stepsPerToken} * trace_.sentence.size();
        while (step()) {
            throwIfStopped(stop);
            if (trace_.stepCount() > budget) throw LimitExceeded(Limit::Steps, budget);
        }
        return std::move(trace_);
    }

private:
    /// Returns whether to go on.
    bool step() {
        if (!toInsert_.empty() && !machine_.hasInsertedToken()) {
            machine_.insert(toInsert_.front());
            toInsert_.erase(toInsert_.begin());
        }
        const SymbolId token = machine_.lookahead();
        if (token == none) return fail();
        if (table_.isLl() && grammar_.isTerminal(machine_.top().symbol)) {
            if (machine_.top().symbol != token) return fail();
            if (token == grammar_.endMarker()) return accept();
            machine_.match();
            return true;
        }
        const CellRef cell{table_.isLl() ? machine_.top().symbol : machine_.top().state, token};
        Entry entry = table_.preferred(cell);
        if (entry.kind == EntryKind::Error) return fail();
        const bool conflict = table_.isConflict(cell);
        if (conflict) {
            if (const std::size_t met = trace_.conflictSteps.size(); met < options_.choices.size()) {
                const std::vector<Entry> entries = table_.entries(cell);
                entry = entries[std::clamp(options_.choices[met], 0, count(entries) - 1)];
                machine_.forgetRepeats();
            }
            trace_.conflictSteps.push_back(trace_.stepCount());
        }
        bool goesOn = true;
        if (machine_.repeats())
            goesOn = stopLooping();
        else if (entry.kind == EntryKind::Accept)
            goesOn = accept();
        else
            machine_.apply(entry);
        trace_.steps.back().conflict = conflict;
        return goesOn;
    }

    bool accept() {
        machine_.record(trace_.errors.empty() ? Action::Accept : Action::Finish);
        return false;
    }

    bool stopLooping() {
        if (trace_.errors.empty() || trace_.errors.back().position != machine_.position()) addError();
        trace_.errors.back().loops = true;
        machine_.record(Action::Loop, count(trace_.errors) - 1);
        return false;
    }

    // Asked of the stack as it was before the moves on the wrong token, so every method names the same terminals.
    void addError() {
        trace_.errors.push_back({machine_.position(), Probe(trace_, machine_.lastToken().top, work_).acceptable()});
    }

    bool fail() {
        constexpr int mostErrors = 1000;
        const bool fresh = machine_.position() >= quietUntil_;
        if (fresh) addError();
        const std::optional<Repair> repair = fresh && allows(Recovery::Repair) ? chooseRepair() : std::nullopt;
        if (fresh || !table_.isLl()) machine_.record(Action::Error, fresh ? count(trace_.errors) - 1 : none);
        if (options_.recovery == Recovery::None) return false;
        if (count(trace_.errors) < mostErrors && (repair ? apply(*repair) : panic())) return true;
        machine_.record(Action::GiveUp);
        return false;
    }

    bool allows(Recovery way) const { return options_.recovery == Recovery::Auto || options_.recovery == way; }

    std::optional<Repair> chooseRepair() {
        const NodeId before = machine_.lastToken().top;
        const int position = machine_.position();
        std::optional<Repair> repair = findRepair(trace_, before, position, work_);
        // Moves made on the wrong token may have closed off the best repair.
        if (repair && reachOf(trace_, machine_.topNode(), position, *repair, work_) <
                          reachOf(trace_, before, position, *repair, work_))
            machine_.rewindToLastToken();
        return repair;
    }

    bool apply(const Repair &repair) {
        trace_.errors.back().deleted = repair.deleted;
        trace_.errors.back().inserted = repair.inserted;
        toInsert_ = repair.inserted;
        const bool replaces = repair.deleted > 0 && !toInsert_.empty();
        for (int i = replaces ? 1 : 0; i < repair.deleted; ++i) machine_.skip();
        if (replaces) {
            machine_.replace(toInsert_.front());
            toInsert_.erase(toInsert_.begin());
        }
        quietUntil_ = machine_.position() + 1;
        return true;
    }

    bool panic() {
        constexpr int yaccQuietTokens = 3;
        if (machine_.hasInsertedToken()) return false; // a chosen branch has led away from the repair
        // The same goes for a second failure on one token, where the next try would be the same as the last.
        if (!table_.isLl() && std::exchange(resumedAt_, none) == machine_.position()) return false;
        int quiet = 1;
        if (!table_.isLl() && allows(Recovery::ErrorRules) && useErrorRule(machine_))
            quiet = yaccQuietTokens;
        else if (!allows(Recovery::Panic) || !(table_.isLl() ? panicLl(machine_) : panicLr(machine_)))
            return false;
        resumedAt_ = machine_.position();
        quietUntil_ = machine_.position() + quiet;
        return true;
    }

    Machine machine_;
    Trace &trace_;
    const ParseTable &table_;
    const Grammar &grammar_;
    const ParseOptions &options_;
    Symbols toInsert_;
    /// An error before this position is an echo of the last one.
    int quietUntil_ = 0;
    int resumedAt_ = none;
    std::int64_t work_ = 0;
};

} // namespace

TracePtr parse(TablePtr table, Sentence sentence, const ParseOptions &options, const std::stop_token &stop) {
    return std::make_shared<Trace>(Parser(std::move(table), std::move(sentence), options).run(stop));
}

} // namespace parsewalk

#include "ui/content/shows/lesson.h"

#include "ui/content/runs/runs.h"
#include "ui/content/sheets/rules_sheet.h"
#include "ui/content/shows/conflict_show.h"
#include "ui/content/shows/form_shows.h"
#include "ui/content/shows/operator_shows.h"
#include "ui/content/shows/parse_show.h"
#include "ui/content/shows/sheet_shows.h"
#include "ui/content/shows/shows.h"

namespace parsewalk::ui {
namespace {

/// The steps, between the grammar as it was and as it is now.
Show rewritingShow(const TransformationPtr &made) {
    const Show steps = transformationShow(made);
    const int last = steps.stepCount + 1;
    const SheetPtr before = rulesSheet(made->history.source, Tr::tr("Grammar"));
    const SheetPtr after = rulesSheet(made->result, Tr::tr("Resulting grammar"));
    return {.title = topicName(LessonTopic::Rewriting, Method::Ll1),
            .stepCount = last + 1,
            .caption = [steps, last](int step) -> Text {
                if (step == 0) return Tr::tr("This grammar is not LL(1), so it is rewritten first.");
                if (step < last) return steps.caption(step - 1);
                return Tr::tr("The new grammar has the same language, and it is LL(1).");
            },
            .parts =
                [steps, last, before, after](int step) {
                    if (step > 0 && step < last) return steps.parts(step - 1);
                    return QList<Part>{step == 0 ? before : after};
                },
            .focus = [steps, last](int step) { return step > 0 && step < last ? steps.focus(step - 1) : Target(); }};
}

/// Gathers the chapters that a plan wants.
class LessonWriter {
public:
    LessonWriter(AnalysisPtr analysis, Technique technique, const LessonPlan &plan, const std::stop_token &stop)
        : analysis_(std::move(analysis)), technique_(technique), plan_(plan), stop_(stop),
          sentences_(plan.sentences.isEmpty() ? QStringList{sampleSentence(analysis_->grammar(), stop)}
                                              : plan.sentences) {}

    void addTableMethod(Method method) {
        const auto hasConflicts = [&] { return !analysis_->table(method, stop_)->conflicts().empty(); };
        if (wants(LessonTopic::Rewriting) && hasConflicts())
            if (const TransformationPtr made = rewritingToLl1(analysis_->grammar(), stop_)) {
                add({LessonTopic::Rewriting}, rewritingShow(made));
                analysis_ = std::make_shared<const Analysis>(made->result, analysis_->stateBudget());
            }
        if (wants(LessonTopic::Sets)) add({LessonTopic::Sets}, setsShow(analysis_, stop_));
        if (wants(LessonTopic::Automaton))
            if (const auto growth = growthShow(*analysis_, ItemSets(*analysis_, method, stop_), stop_))
                add({LessonTopic::Automaton}, *growth);
        if (wants(LessonTopic::Merging) && isLr1Cheap(*analysis_, stop_))
            if (const auto merging = mergeShow(*analysis_, stop_)) add({LessonTopic::Merging}, *merging);
        if (wants(LessonTopic::Table)) add({LessonTopic::Table}, tableShow(analysis_, method, stop_));
        if (wants(LessonTopic::Conflict) && hasConflicts())
            add({LessonTopic::Conflict}, conflictShow(*analysis_, method, stop_));
        if (wants(LessonTopic::Parse)) addParses(analysis_->table(method, stop_));
    }

    void addOperatorPrecedence() {
        const auto table = analysis_->operatorTable(stop_);
        if (!table) return add({LessonTopic::Sets}, operatorFaultsShow(analysis_, stop_));
        if (wants(LessonTopic::Sets)) add({LessonTopic::Sets}, vtSetsShow(*table));
        if (wants(LessonTopic::Table)) add({LessonTopic::Table}, relationsShow(*table, stop_));
        if (wants(LessonTopic::Functions)) add({LessonTopic::Functions}, functionsShow(*table, plan_.functions, stop_));
        if (wants(LessonTopic::Parse)) addParses(OperatorDriver{*table, plan_.pushed});
    }

    void addWay(DeriveWay way) {
        const LessonTopic topic = topicOf(way);
        if (!wants(topic)) return;
        QStringList forms = plan_.stringsFor(topic);
        if (forms.isEmpty()) forms << stringToDerive(analysis_->grammar(), way, {}, stop_);
        for (int i = 0; i < count(forms); ++i)
            if (const auto show = formShow(analysis_, way, forms[i], stop_)) add({topic, i}, *show);
    }

    Lesson take() {
        std::ranges::sort(lesson_, {}, &Chapter::key);
        return std::move(lesson_);
    }

private:
    bool wants(LessonTopic topic) const { return topicsOf(technique_).contains(topic) && plan_.includes(topic); }
    void add(ChapterKey key, Show show) { lesson_.append({key, std::move(show)}); }
    void addParses(const Driver &driver) {
        for (int i = 0; i < count(sentences_); ++i)
            add({LessonTopic::Parse, i},
                judgedParseShow(runParser(driver, sentences_[i], {plan_.recovery}, stop_), stop_));
    }

    AnalysisPtr analysis_;
    Technique technique_;
    const LessonPlan &plan_;
    const std::stop_token &stop_;
    QStringList sentences_;
    Lesson lesson_;
};

} // namespace

QStringList topicKeys() {
    return {"trees", "backtracking", "rewriting", "sets",  "automaton", "merging",
            "table", "functions",    "conflict",  "parse", "cyk"};
}

LessonTopic topicOf(DeriveWay way) {
    return static_cast<LessonTopic>(indexOf(topicKeys(), wayKeys()[static_cast<int>(way)]));
}

std::optional<DeriveWay> wayOf(LessonTopic topic) {
    const int index = indexOf(wayKeys(), topicKeys()[static_cast<int>(topic)]);
    return index == none ? std::nullopt : std::optional(static_cast<DeriveWay>(index));
}

bool LessonPlan::includes(LessonTopic topic) const {
    const QString key = topicKeys()[static_cast<int>(topic)];
    return wayOf(topic) ? added.contains(key) : !leftOut.contains(key);
}

QStringList LessonPlan::stringsFor(LessonTopic topic) const {
    if (wayOf(topic) && !forms.isEmpty()) return forms;
    return wayOf(topic) || topic == LessonTopic::Parse ? sentences : QStringList();
}

QString topicName(LessonTopic topic, Technique technique) {
    switch (topic) {
    case LessonTopic::Rewriting: return Tr::tr("Rewriting to LL(1)");
    case LessonTopic::Sets: return technique.method() ? Tr::tr("FIRST and FOLLOW") : Tr::tr("FIRSTVT and LASTVT");
    case LessonTopic::Automaton: return Tr::tr("Automaton");
    case LessonTopic::Merging: return Tr::tr("Merging LR(1) states");
    case LessonTopic::Table: return Tr::tr("Table");
    case LessonTopic::Functions: return Tr::tr("Precedence functions");
    case LessonTopic::Conflict: return Tr::tr("Conflict");
    case LessonTopic::Parse: return Tr::tr("Parse");
    default: return wayName(*wayOf(topic));
    }
}

QList<LessonTopic> topicsOf(Technique technique) {
    const std::optional<Method> method = technique.method();
    QList<LessonTopic> topics{LessonTopic::Trees, LessonTopic::Backtracking};
    if (method == Method::Ll1) topics << LessonTopic::Rewriting;
    topics << LessonTopic::Sets;
    if (method && isLr(*method)) topics << LessonTopic::Automaton;
    if (method == Method::Lalr1) topics << LessonTopic::Merging;
    return topics << LessonTopic::Table << (method ? LessonTopic::Conflict : LessonTopic::Functions)
                  << LessonTopic::Parse << LessonTopic::Cyk;
}

TransformationPtr rewritingToLl1(const Grammar &grammar, const std::stop_token &stop) {
    try {
        const auto made = transform(std::make_shared<const Grammar>(grammar.draft()), {{Goal::Ll1}}, {}, stop);
        return made && (*made)->ll1Table->conflicts().empty() ? *made : nullptr;
    } catch (const LimitExceeded &) {
        return nullptr;
    }
}

QList<Show> showsOf(const Lesson &lesson) {
    QList<Show> shows;
    for (const Chapter &chapter : lesson) shows << chapter.show;
    return shows;
}

Lesson lessonOn(const AnalysisPtr &analysis, Technique technique, const LessonPlan &plan, const std::stop_token &stop) {
    LessonWriter writer(analysis, technique, plan, stop);
    // First, since these are about the grammar before any rewriting.
    for (const DeriveWay way : {DeriveWay::Trees, DeriveWay::Cyk, DeriveWay::Backtracking}) writer.addWay(way);
    if (technique.method())
        writer.addTableMethod(*technique.method());
    else
        writer.addOperatorPrecedence();
    return writer.take();
}

} // namespace parsewalk::ui

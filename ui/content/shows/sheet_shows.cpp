#include "ui/content/shows/sheet_shows.h"

#include "ui/content/drawing/automaton_drawing.h"
#include "ui/content/explain/sets_story.h"
#include "ui/content/explain/table_story.h"
#include "ui/content/sheets/grammar_sheets.h"
#include "ui/content/sheets/transform_sheets.h"
#include "ui/text/words/transform_words.h"

namespace parsewalk::ui {
namespace {

/// The story's sheet, then the parts that it cites.
Show sheetShow(const SheetStoryPtr &story, std::function<QList<Part>(int)> beside) {
    return {.title = story->sheet(0)->title(),
            .stepCount = story->stepCount(),
            .caption = [story](int step) { return story->sentence(step); },
            .parts = [story,
                      beside = std::move(beside)](int step) { return QList<Part>{story->sheet(step)} + beside(step); },
            .focus = [story](int step) { return story->focus(step); },
            .cited = [story](int step) { return story->cited(step); },
            .ranks = {Rank::First, Rank::Cited, Rank::Cited, Rank::Cited}};
}

/// The state whose row is being filled, with the items marked that give the entry in this column.
Lines stateOfRow(const ItemSets &itemSets, const Target &cell, RuleId reduced) {
    const StateId state = std::max(cell.state(), 0);
    const Grammar &grammar = itemSets.table().grammar();
    const bool abbreviate = itemSets.table().rowCount() > wholeOnScreen;
    Lines lines{{.text = itemSets.title(state).runs().front(), .heading = true}};
    for (const Line &line :
         itemSets.itemLines(state, true, abbreviate) + itemSets.itemLines(state, false, abbreviate)) {
        const auto *item = line.link.as<ItemRef>();
        const bool gives = item && cell.is<CellRef>() &&
                           (reduced == none ? grammar.next(item->item) == cell.as<CellRef>()->symbol
                                            : item->item == grammar.lastItem(reduced));
        lines << Line{gives ? line.text.marked() : line.text};
    }
    return lines;
}

} // namespace

Show setsShow(const AnalysisPtr &analysis, const std::stop_token &stop) {
    return sheetShow(setsStory(analysis, stop),
                     [rules = productionsSheet(analysis, false)](int) { return QList<Part>{rules}; });
}

Show tableShow(const AnalysisPtr &analysis, Method method, const std::stop_token &stop) {
    const SheetStoryPtr story = tableStory(analysis->table(method, stop));
    QList<Part> fixed{productionsSheet(analysis, isLr(method))};
    if (method == Method::Ll1 || method == Method::Slr1) fixed.prepend(setsSheet(analysis, SetRows::Nonterminals));
    if (!isLr(method)) return sheetShow(story, [fixed](int) { return fixed; });
    return sheetShow(story, [story, fixed, itemSets = std::make_shared<ItemSets>(*analysis, method, stop)](int step) {
        return QList<Part>{stateOfRow(*itemSets, story->focus(step), story->cited(step).value(0).rule())} + fixed;
    });
}

Show transformationShow(const TransformationPtr &made) {
    return {.title = Tr::tr("Transformation steps"),
            .stepCount = made->stepCount(),
            .caption = [made](int step) { return stepText(made->history, step); },
            .parts = [made](int step) { return QList<Part>{stepSheet(made, step)}; },
            .focus = [made](int step) { return stepFocus(made->history, step); }};
}

} // namespace parsewalk::ui

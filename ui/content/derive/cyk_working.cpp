#include "ui/content/derive/cyk_working.h"

#include "ui/content/derive/cyk_triangle.h"
#include "ui/content/drawing/form_tree_drawing.h"
#include "ui/content/sheets/computed_sheet.h"
#include "ui/content/sheets/cyk_sheets.h"
#include "ui/content/sheets/rules_sheet.h"
#include "ui/content/sheets/transform_sheets.h"
#include "ui/text/words/cyk_words.h"
#include "ui/text/words/form_words.h"
#include "ui/text/words/transform_words.h"

namespace parsewalk::ui {
namespace {

/// The tree of an accepted sentence.
struct CykTree {
    FormTree form;
    /// By node; a token has length 0.
    std::vector<CykPlace> places;
};

CykTree cykTreeOf(const CykTable &table) {
    CykTree made;
    std::vector<std::pair<CykPlace, NodeId>> open{{{0, table.sentence.size(), table.grammar->start()}, none}};
    while (!open.empty()) {
        const auto [place, parent] = open.back();
        open.pop_back();
        const NodeId node = made.form.tree.add(place.symbol);
        if (parent != none) made.form.tree.attach(parent, node);
        made.form.rules.push_back(place.length == 0 ? none : table.find(place)->rule);
        made.places.push_back(place);
        if (place.length == 1) open.emplace_back(CykPlace{place.start, 0, table.sentence.tokens[place.start]}, node);
        if (place.length < 2) continue;
        const auto [left, right] = table.parts(place);
        open.emplace_back(right, node);
        open.emplace_back(left, node);
    }
    made.form.tree.setRoot(0);
    return made;
}

/// The normal form has many short alternatives, whose one long line would leave the triangle no room.
SheetPtr withShortLines(const SheetPtr &rules) {
    const auto cellAt = [rules](int row, int column) {
        constexpr int symbolsInLine = 8;
        Cell cell = rules->cell(row, column);
        const Text whole = std::exchange(cell.text, {});
        int symbols = 0;
        for (const Run &run : whole.runs()) {
            if (run.symbol != none) ++symbols;
            if (run.symbol == none && run.text == " | " && symbols >= symbolsInLine) {
                cell.text += "\n ";
                symbols = 0;
            }
            cell.text += run;
        }
        return cell;
    };
    return std::make_shared<ComputedSheet>(rules->title(), QList{rules->column(0), rules->column(1)}, rules->rowCount(),
                                           cellAt, [rules](const Target &target) { return rules->locate(target); });
}

class CykWorking final : public Working {
public:
    explicit CykWorking(CykTablePtr table)
        : table_(std::move(table)), findings_(std::make_shared<const CykFindings>(table_)),
          firstMove_(table_->conversion ? table_->conversion->stepCount() + 2 : 1) {
        constexpr int mostNodesOnScreen = 200;
        if (table_->sentence.size() == 0) return;
        triangle_.emplace(findings_);
        if (!table_->accepted()) return;
        tree_ = cykTreeOf(*table_);
        treeDrawing_ = drawTree(mostNodesOnScreen);
    }

    QString title() const override { return Tr::tr("CYK"); }
    Text verdict() const override { return {cykOutcome(*table_), table_->accepted() ? Tone::Plain : Tone::Conflict}; }
    int stepCount() const override { return firstMove_ + findings_->moveCount() + 1; }
    bool isOfOwnGrammar() const override { return false; }

    QList<Place> places() const override {
        QList<Place> all{{"cykRules", table_->conversion || !triangle_ ? Rank::Following : Rank::Cited}};
        if (triangle_) all << Place{"cykTriangle"};
        if (hasTree()) all << Place{"cykTree", Rank::Cited};
        return all;
    }

    Text caption(int step) const override {
        if (step + 1 == stepCount())
            return hasTree() && triangle_->isDrawn()
                       ? twoSentences(verdict(), Tr::tr("The marked entries make its tree."))
                       : verdict();
        if (step >= firstMove_) return findings_->sentence(findings_->placeOfMove(step - firstMove_));
        if (step > 0 && step + 1 < firstMove_) return stepText(table_->conversion->history, step - 1);
        const QString plan = Tr::tr("Each cell will hold the nonterminals that derive its tokens, shortest first.");
        if (step > 0) return twoSentences(Tr::tr("Now the grammar is in Chomsky normal form."), plan);
        return table_->conversion ? cykConversionNote(*table_) : twoSentences(cykConversionNote(*table_), plan);
    }

    QList<Part> parts(int step, const Target &asked) const override {
        const int moves = std::clamp(step - firstMove_ + 1, 0, findings_->moveCount());
        std::optional<CykPlace> focus = findings_->placeOf(asked);
        if (!focus || findings_->moveOf(*focus) >= moves) focus = placeAt(step);
        QList<Part> parts{withShortLines(step + 1 < firstMove_ ? converting(step) : normalForm(ruleOf(focus)))};
        std::vector<CykPlace> inTree;
        if (!focus && step + 1 == stepCount())
            std::ranges::copy_if(tree_.places, std::back_inserter(inTree), &CykPlace::length);
        if (triangle_) parts << triangle_->after(moves, focus, inTree);
        if (hasTree()) parts << grownTree(moves, focus);
        return parts;
    }

    QList<Target> targets(int step) const override {
        const std::optional<CykPlace> place = placeAt(step);
        if (!place) return {};
        QList<Target> all{findings_->target(*place)};
        if (place->symbol == none) return all;
        if (place->length > 1)
            for (const CykPlace &part : table_->parts(*place)) all << findings_->target(part);
        return all << Target::ofRule(ruleOf(place));
    }

    QList<Part> whole(int part) const override {
        if (part == 0)
            return table_->conversion ? QList<Part>{stepsSheet(table_->conversion), normalForm(none)}
                                      : QList<Part>{normalForm(none)};
        if (part == 2) return {drawTree(FormTreeView().mostNodes)};
        return {};
    }

    SheetPtr table(int part) const override { return part == 1 && triangle_->isDrawn() ? cykSheet(table_) : nullptr; }

    QList<Part> report() const override {
        QList<Part> parts = QList<Part>{Lines{{cykConversionNote(*table_)}}} + whole(0);
        if (triangle_) parts << cykSheet(table_) << cykEntriesSheet(table_);
        parts << Lines{{verdict()}};
        return hasTree() ? parts + whole(2) : parts;
    }

private:
    bool hasTree() const { return !tree_.places.empty(); }

    std::optional<CykPlace> placeAt(int step) const {
        if (step < firstMove_ || step + 1 == stepCount()) return std::nullopt;
        return findings_->placeOfMove(step - firstMove_);
    }

    RuleId ruleOf(const std::optional<CykPlace> &place) const {
        return place && place->symbol != none ? table_->find(*place)->rule : none;
    }

    SheetPtr normalForm(RuleId marked) const {
        return rulesSheet(table_->grammar, Tr::tr("The rules in normal form"), marked);
    }

    /// In the shape of normalForm(), so that the pane stays as it is.
    SheetPtr converting(int step) const {
        if (step == 0) return rulesSheet(table_->conversion->history.source, Tr::tr("Grammar"));
        const SheetPtr after = stepSheet(table_->conversion, step - 1, StepSide::After);
        return std::make_shared<ComputedSheet>(Tr::tr("Conversion, step %1").arg(step),
                                               QList{after->column(0), normalForm(none)->column(1)}, after->rowCount(),
                                               [after](int row, int column) { return after->cell(row, column); });
    }

    Drawing drawTree(int mostNodes) const {
        Drawing drawing = formTreeDrawing(*table_->grammar, tree_.form, {.mostNodes = mostNodes});
        if (table_->conversion) drawing.title = Tr::tr("Tree in normal form");
        // The tree grows from its tokens, so they stand in one line.
        const qreal foot =
            std::ranges::max(drawing.boxes, {}, [](const Box &box) { return box.rect.top(); }).rect.top();
        for (Edge &edge : drawing.edges)
            if (Box &child = drawing.boxes[edge.to]; tree_.form.isLeaf(child.id)) {
                child.rect.moveTop(foot);
                edge.points.back().setY(foot);
            }
        return drawing;
    }

    /// A node shows once the table has its entry.
    Drawing grownTree(int moves, const std::optional<CykPlace> &focus) const {
        Drawing drawing = treeDrawing_;
        NodeId current = none;
        for (Box &box : drawing.boxes) {
            const CykPlace &place = tree_.places[box.id];
            box.target = place.length == 0 ? Target() : findings_->target(place);
            box.hidden = place.length > 0 && !box.filler && findings_->moveOf(place) >= moves;
            if (focus && box.target == findings_->target(*focus)) current = box.id;
        }
        if (current != none) lightChildren(drawing, current);
        return drawing;
    }

    CykTablePtr table_;
    CykFindingsPtr findings_;
    /// The step of the first move.
    int firstMove_;
    std::optional<CykTriangle> triangle_;
    CykTree tree_;
    Drawing treeDrawing_;
};

} // namespace

WorkingPtr cykWorking(const CykTablePtr &table) { return std::make_shared<CykWorking>(table); }

} // namespace parsewalk::ui

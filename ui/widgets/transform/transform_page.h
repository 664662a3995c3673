#pragma once

#include "core/transform/transform.h"
#include "ui/widgets/pages/page.h"

class QMenu;

namespace parsewalk::ui {

class AdviceView;
class CompareView;
class OrderList;
class Pane;
class SheetView;
class WorkingView;

/// A chain of transformations on the document's grammar, with the working shown. Only Apply changes the document.
class TransformPage : public Page {
    Q_OBJECT
public:
    explicit TransformPage(Session &session);

private:
    void refresh() override;
    Playback *ownPlayback() override;

    void addGoalTools();
    QMenu &addMenuTool(const char *name, const QString &text);
    QWidget *makeChainRow();
    Pane *makeAside();
    void fillExpandMenu(QMenu &menu);

    void append(const Operation &operation);
    /// Keeps this many operations of the chain.
    void shorten(int operations);
    void mend(Problem problem);
    /// Works out the chain, and shows it from this step.
    void run(int step);
    void showOutcome(const TransformationPtr &made, const Lines &verdict, int step);
    void showChain();
    void listSentences();
    bool canApply() const;
    void apply();

    AnalysisPtr analysis_;
    GrammarPtr grammar_;
    std::vector<Operation> chain_;
    TransformationPtr made_;
    QStringList sentenceTexts_;

    SheetView *source_, *result_, *sentences_;
    LinesView *verdict_;
    AdviceView *advice_;
    WorkingView *working_;
    OrderList *order_;
    CompareView *compare_;
    TextLabel *chainLabel_;
    QToolButton *apply_ = nullptr;
    QWidget *chainRow_ = nullptr;
    Pane *sourcePane_, *advicePane_, *verdictPane_, *resultPane_;
    Job job_, sentencesJob_, applyJob_;
};

} // namespace parsewalk::ui

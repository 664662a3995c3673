#include "ui/content/runs/step_table.h"

namespace parsewalk::ui {
namespace {

const char *const ellipsis = "…";

template <typename Name> QList<Text> partsOfStack(const ParseRun &run, int step, int most, Name nameOf) {
    const std::vector<StackCell> cells = run.stack(step, most);
    QList<Text> parts;
    if (!cells.empty() && cells.front().depth > 0) parts << ellipsis;
    for (const StackCell &cell : cells) parts << std::invoke(nameOf, cell);
    return parts;
}

class StepTable final : public Sheet {
public:
    StepTable(RunPtr run, QList<StepColumn> columns) : run_(std::move(run)), columns_(std::move(columns)) {}

    QString title() const override { return run_->title(); }
    int rowCount() const override { return run_->stepCount(); }
    int columnCount() const override { return count(columns_) + 1; }
    Column column(int index) const override {
        return index == 0 ? Column{Tr::tr("step"), Align::Right} : columns_[index - 1].head;
    }
    Cell cell(int row, int column) const override {
        return column == 0 ? Cell{num(row + 1)} : columns_[column - 1].cell(*run_, row);
    }

private:
    RunPtr run_;
    QList<StepColumn> columns_;
};

} // namespace

QList<Text> stackParts(const ParseRun &run, int step, int most) {
    return partsOfStack(run, step, most, &StackCell::symbol);
}

QList<Text> formParts(const ParseRun &run, int step, int most, int marked) {
    QList<Text> parts = stackParts(run, step, most);
    if (run.at(step).depth < most) parts.removeFirst();
    for (int i = std::max(count(parts) - marked, 0); i < count(parts); ++i) parts[i] = parts[i].marked();
    return parts;
}

QList<Text> stateParts(const ParseRun &run, int step, int most) {
    return partsOfStack(run, step, most, &StackCell::state);
}

QList<Text> consumedParts(const ParseRun &run, int step, int most) {
    const int end = run.at(step).position;
    QList<Text> parts;
    if (end > most) parts << ellipsis;
    for (int position = std::max(end - most, 0); position < end; ++position) parts << run.token(position);
    return parts;
}

QList<Text> inputParts(const ParseRun &run, int step, int most) {
    const Configuration now = run.at(step);
    QList<Text> parts;
    if (!now.inserted.isEmpty()) parts << now.inserted.marked();
    for (int position = now.position; position < std::min(run.tokenCount(), now.position + most); ++position)
        parts << run.token(position);
    if (now.position + most < run.tokenCount()) parts << ellipsis;
    return parts;
}

StepColumn stackColumn(int most) {
    return {{Tr::tr("stack")},
            [most](const ParseRun &run, int step) { return Cell{join(stackParts(run, step, most), " ")}; }};
}

StepColumn inputColumn(int most) {
    return {{Tr::tr("input"), Align::Right}, [most](const ParseRun &run, int step) {
                return Cell{join(inputParts(run, step, most) << run.token(run.tokenCount()), " ")};
            }};
}

SheetPtr stepTableOf(RunPtr run, QList<StepColumn> columns) {
    return std::make_shared<StepTable>(std::move(run), std::move(columns));
}

} // namespace parsewalk::ui

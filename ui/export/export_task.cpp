#include "ui/export/export_task.h"

namespace parsewalk::ui {
namespace {

constexpr int whole = 1000;

} // namespace

void ExportTask::step(qsizetype bytes) {
    throwIfStopped(options_.stop);
    if (bytes > mostBytes) throw TooLarge();
    tell(static_cast<int>(std::min<qint64>(++done_ * whole / total_, whole - 1)));
}

void ExportTask::finish() { tell(whole); }

void ExportTask::tell(int thousandths) {
    if (thousandths <= told_) return;
    told_ = thousandths;
    if (options_.progress) options_.progress(thousandths, whole);
}

qint64 stepsOf(const Exhibit &exhibit) {
    qint64 steps = 0;
    for (const Part &part : exhibit.parts) {
        const auto *sheet = std::get_if<SheetPtr>(&part);
        steps += sheet ? (*sheet)->rowCount() : 1;
    }
    return steps;
}

} // namespace parsewalk::ui

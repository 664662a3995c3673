#pragma once

#include "ui/export/export.h"

namespace parsewalk::ui {

/// Thrown by a writer whose format cannot hold so much.
struct TooLarge {};

/// One export under way: its progress, its stop token and its size limit.
class ExportTask {
public:
    static constexpr qsizetype mostBytes = qsizetype{256} << 20;

    explicit ExportTask(ExportOptions options = {}) : options_(std::move(options)) {}

    const ExportOptions &options() const { return options_; }
    /// How many calls of step() the work will take.
    void expect(qint64 steps) { total_ = std::max<qint64>(steps, 1); }
    /// One row, drawing or slide is done, and the output has this size. Throws Cancelled and TooLarge.
    void step(qsizetype bytes = 0);
    void finish();

private:
    void tell(int thousandths);

    ExportOptions options_;
    qint64 total_ = 1;
    qint64 done_ = 0;
    int told_ = none;
};

/// The steps of one pass over the exhibit.
qint64 stepsOf(const Exhibit &exhibit);

} // namespace parsewalk::ui

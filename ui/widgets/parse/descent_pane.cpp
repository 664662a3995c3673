#include "ui/widgets/parse/descent_pane.h"

#include "ui/content/explain/descent_sheets.h"
#include "ui/content/runs/ll_run.h"
#include "ui/document/file_io.h"
#include "ui/widgets/views/controls.h"
#include "ui/widgets/views/sheet_view.h"

#include <QFileDialog>
#include <QMenu>

namespace parsewalk::ui {
namespace {

constexpr double typeScale = 0.82;
constexpr int linesNeeded = 10;
constexpr qreal callStackEms = 14;

SheetPtr codeSheet(const DescentCode &code) {
    auto sheet = std::make_shared<ListSheet>(Tr::tr("Recursive descent"),
                                             QList<Column>{{Tr::tr("line"), Align::Right}, {Tr::tr("code")}});
    for (const std::string &line : code.lines)
        sheet->addRow({{{num(sheet->rowCount() + 1), Tone::Muted}}, {{qs(line), Tone::Code}}});
    return sheet;
}

} // namespace

DescentPane::DescentPane(Session &session) : DescentPane(session, new SheetView(session, typeScale)) {}

DescentPane::DescentPane(Session &session, SheetView *code)
    : Pane(session, "descentPane", Tr::tr("Recursive descent"), makeRow({})), code_(code),
      calls_(new SheetView(session, typeScale)), comparison_(new SheetView(session, typeScale)), job_(session.jobs()) {
    code_->setObjectName("descentCode");
    code_->setWraps(false);
    calls_->setObjectName("callStack");
    code_->setRowsNeeded(linesNeeded);
    auto *row = static_cast<QBoxLayout *>(view(0)->layout());
    row->addWidget(code_, 1);
    row->addWidget(calls_);
    addTab(Tr::tr("Compare"), comparison_);
    QToolButton *options = makeButton("descentOptions", "C++", {}, "link");
    QMenu *menu = giveMenu(options);
    for (const Language language : {Language::Cpp, Language::Python}) {
        const QString name = language == Language::Cpp ? "C++" : "Python";
        menu->addAction(name, this, [this, options, name, language] {
            language_ = language;
            options->setText(name);
            generate();
        });
    }
    menu->addAction(Tr::tr("Save the Parser…"), this, &DescentPane::saveCode);
    addTool(options);
    setAvailable(false);
}

Need DescentPane::viewNeed() const {
    if (comparison_->isVisibleTo(this)) return Pane::viewNeed();
    return sideBySide(code_->need(), needInEms({callStackEms, 0}), view(0)->layout()->spacing());
}

void DescentPane::setTypeSize(int pixels) {
    Pane::setTypeSize(pixels);
    calls_->setFixedWidth(qRound(callStackEms * pixels));
}

void DescentPane::setRun(const RunPtr &run) {
    const auto *predictive = dynamic_cast<const LlRun *>(run.get());
    trace_ = predictive && predictive->matchesDescent() ? predictive->trace() : nullptr;
    generate();
}

void DescentPane::generate() {
    run_.reset();
    job_.drop();
    setAvailable(trace_ != nullptr);
    if (!trace_) return;
    job_.run(
        [trace = trace_, language = language_](const std::stop_token &) {
            auto run = std::make_shared<const DescentRun>(trace, language);
            return std::pair{run, codeSheet(run->code())};
        },
        [this](const auto &made) {
            run_ = made.first;
            code_->setSheet(made.second);
            comparison_->setSheet(parserComparisonSheet(*run_));
            showStep(step_);
        },
        {});
}

void DescentPane::showStep(int step) {
    step_ = step;
    if (!run_) return;
    code_->follow(run_->line(step));
    calls_->setSheet(callStackSheet(*run_, step));
    calls_->follow(calls_->sheet()->rowCount() - 1);
}

void DescentPane::saveCode() {
    if (!run_) return;
    const QByteArray source = QByteArray::fromStdString(run_->code().text());
    const QString path = QFileDialog::getSaveFileName(this, Tr::tr("Save the Parser…"),
                                                      language_ == Language::Cpp ? "parser.cpp" : "parser.py");
    if (path.isEmpty()) return;
    if (const auto written = writeAtomically(path, source); !written) showError(this, written.error());
}

} // namespace parsewalk::ui

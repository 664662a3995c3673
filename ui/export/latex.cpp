#include "ui/export/latex.h"

#include "ui/export/latex_text.h"
#include "ui/export/outline.h"
#include "ui/export/tikz.h"

namespace parsewalk::ui {
namespace {

/// In points: A4 inside its margins, and the type of tables.
constexpr QSizeF textBlock(490, 740);
constexpr qreal em = 9.25;
constexpr qreal cellMargins = 2 * 4 + 0.4;
constexpr qint64 mostCells = 1'000'000;

qreal widthOf(const Text &text) {
    qreal width = 0;
    for (const Text &line : linesOf(text)) width = std::max(width, latexWidth(line));
    return std::ceil(width * em + cellMargins);
}

std::vector<qreal> naturalWidths(const Sheet &sheet, ExportTask &task) {
    if (qint64{sheet.rowCount()} * sheet.columnCount() > mostCells) throw TooLarge();
    std::vector<qreal> widths;
    for (const Group &group : groupsOf(sheet, allColumns(sheet)))
        for (int i = 0; i < group.size; ++i)
            widths.push_back(std::max({widthOf(emphasised(sheet.column(count(widths)).title)),
                                       widthOf({group.title, Tone::Strong}) / group.size, 2.4 * em}));
    for (int row = 0; row < sheet.rowCount(); ++row) {
        for (int column = 0; column < count(widths); ++column)
            widths[column] = std::max(widths[column], widthOf(sheet.cell(row, column).text));
        task.step();
    }
    return widths;
}

/// A page cannot break inside a row of a longtable, so each line of a cell gets a row of its own.
QList<Text> wrappedLines(const Text &text, qreal width) {
    QList<Text> lines;
    for (const Text &line : linesOf(text)) {
        lines.emplace_back();
        qreal used = cellMargins;
        for (const Run &run : line.runs()) {
            const qreal more = latexWidth(run) * em;
            if (run.symbol != none && used + more > width && !lines.back().isEmpty()) {
                lines.emplace_back();
                used = cellMargins;
            }
            lines.back() += run;
            used += more;
        }
    }
    return lines;
}

QString tableHead(const Sheet &sheet, const Band &band, const std::vector<qreal> &widths) {
    QString out = R"(\begin{longtable}[l]{|)";
    QStringList titles;
    for (const int index : band) {
        const Column column = sheet.column(index);
        out += QString("%1{%2pt}|").arg(QChar("LCR"[static_cast<int>(column.align)])).arg(widths[index] - cellMargins);
        titles << latexText(emphasised(column.title));
    }
    out += "}\n\\hline\n";
    if (sheet.hasGroups()) {
        QStringList groups;
        for (const Group &group : groupsOf(sheet, band))
            groups
                << (group.title.isEmpty()
                        ? ""
                        : QString(R"(\multicolumn{%1}{c|}{\textbf{%2}})").arg(num(group.size), latexText(group.title)));
        out += "\\rowcolor{pwheader}" + groups.join(" & ") + " \\\\ \\hline\n";
    }
    return out + "\\rowcolor{pwheader}" + titles.join(" & ") + " \\\\ \\hline\n\\endhead\n";
}

QString tableRow(const Sheet &sheet, int row, const Band &band, const std::vector<qreal> &widths) {
    constexpr std::array fills{"", R"(\cellcolor{pwwrong})", R"(\cellcolor{pwmarked})", R"(\cellcolor{pwright})",
                               R"(\cellcolor{pwwrong})"};
    constexpr int mostKeptTogether = 12;
    QList<std::pair<Fill, QList<Text>>> cells;
    int height = 1;
    for (const int column : band) {
        const Cell cell = sheet.cell(row, column);
        cells.emplace_back(cell.fill, wrappedLines(cell.text, widths[column]));
        height = std::max(height, count(cells.back().second));
    }
    QString out;
    for (int line = 0; line < height; ++line) {
        QStringList texts;
        for (const auto &[fill, lines] : cells) texts << fills[static_cast<int>(fill)] + latexText(lines.value(line));
        out += texts.join(" & ") + R"( \\)";
        out += line + 1 == height ? " \\hline\n" : (height <= mostKeptTogether ? "*\n" : "\n");
    }
    return out;
}

class LatexWriter {
public:
    explicit LatexWriter(ExportTask &task) : task_(task) {}

    QString body;

    /// The pages lie on their side if a table needs it.
    void measure(const Sheet &sheet) {
        std::vector<qreal> &widths = widths_[&sheet] = naturalWidths(sheet, task_);
        std::vector<qreal> narrowed = widths;
        narrow(narrowed, textBlock.width(), narrowest);
        landscape_ |= bandsOf(narrowed, textBlock.width()).size() > 1;
    }
    bool landscape() const { return landscape_; }

    void add(const SheetPtr &sheet) {
        std::vector<qreal> widths = widths_[sheet.get()];
        narrow(widths, page().width(), narrowest);
        body += "{\\small\n";
        for (const Band &band : bandsOf(widths, page().width())) {
            body += tableHead(*sheet, band, widths);
            for (int row = 0; row < sheet->rowCount(); ++row) {
                body += tableRow(*sheet, row, band, widths);
                task_.step(2 * body.size());
            }
            body += "\\end{longtable}\n";
        }
        body += "}\n";
    }

    void add(const Drawing &drawing) {
        body += tikzOf(drawing, page() - QSizeF(0, 70)) + "\\par\n";
        task_.step();
    }

    void add(const Lines &lines) {
        for (const Line &line : lines)
            body += QString("{\\leftskip=%1em %2\\par}\n")
                        .arg(QString::number(std::min(line.indent, 12) * 1.4), latexText(textOf(line)));
        task_.step();
    }

private:
    static constexpr qreal narrowest = 13 * em;
    QSizeF page() const { return landscape_ ? textBlock.transposed() : textBlock; }

    ExportTask &task_;
    QHash<const Sheet *, std::vector<qreal>> widths_;
    bool landscape_ = false;
};

QByteArray document(const QString &opening, const QString &settings, const QString &body) {
    return ("% !TeX program = xelatex\n" + opening + latexPreamble(body) + settings + "\\begin{document}\n" + body +
            "\\end{document}\n")
        .toUtf8();
}

} // namespace

QByteArray latexOf(const Exhibit &exhibit, ExportTask &task) {
    if (const auto *drawing = exhibit.parts.size() == 1 ? std::get_if<Drawing>(&exhibit.parts.front()) : nullptr)
        return document("\\documentclass[border=4pt]{standalone}\n", {}, tikzOf(*drawing, drawing->size));
    const Outline outline = outlineOf(exhibit);
    task.expect(2 * stepsOf(exhibit));
    LatexWriter writer(task);
    for (const Part &part : exhibit.parts)
        if (const auto *sheet = std::get_if<SheetPtr>(&part)) writer.measure(**sheet);
    if (!outline.title.isEmpty()) writer.body += "\\section*{" + latexText(outline.title) + "}\n";
    for (const Section &section : outline.sections) {
        if (!section.heading.isEmpty()) writer.body += "\n\\pwheading{" + latexText(section.heading) + "}\n";
        std::visit([&](const auto &part) { writer.add(part); }, section.part);
    }
    return document(QString("\\documentclass{article}\n\\usepackage[a4paper,margin=18mm%1]{geometry}\n")
                        .arg(writer.landscape() ? ",landscape" : ""),
                    R"(\newcolumntype{L}[1]{>{\raggedright\arraybackslash}p{#1}}
\newcolumntype{C}[1]{>{\centering\arraybackslash}p{#1}}
\newcolumntype{R}[1]{>{\raggedleft\arraybackslash}p{#1}}
% A heading that would stand at the foot of a page starts the next.
\newcommand\pwheading[1]{\par\penalty0
  \ifdim\pagetotal<\pagegoal\ifdim\dimexpr\pagegoal-\pagetotal<9\baselineskip\newpage\fi\fi\subsection*{#1}}
\setlength\tabcolsep{4pt}\setlength\parindent{0pt}\setlength\parskip{2pt}\setlength\LTpre{4pt}
\renewcommand\arraystretch{1.2}\arrayrulecolor{pwmuted}\raggedright
)",
                    writer.body);
}

} // namespace parsewalk::ui

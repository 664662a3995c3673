#include "ui/content/marking/answer_file.h"

#include "ui/content/marking/set_equations.h"

#include <QRegularExpression>
#include <set>

namespace parsewalk::ui {
namespace {

using ColumnSet = std::set<int>;

class AnswerFinder {
public:
    AnswerFinder(const AnswerKey &key, const AnswerReader &reader, const TextLayout &layout)
        : key_(key), reader_(reader), layout_(layout) {}

    std::optional<AnswerFile> run() {
        const std::vector<int> headers = findHeaders();
        for (int at = 0; at < count(headers); ++at)
            addBlock(blockOf(layout_, headers[at], at + 1 < count(headers) ? headers[at + 1] : count(layout_.records)));
        const int known = file_.knownColumns();
        const bool enough = key_.isGrid()
                                ? 2 * known >= symbolColumns()
                                : known > 1 || (known == 1 && std::ranges::any_of(file_.rows, [&](const auto &row) {
                                                    return namesRow(key_, reader_, row.label);
                                                }));
        return enough ? std::optional(std::move(file_)) : std::nullopt;
    }

    bool opensWithHeader() const {
        constexpr int mostRowsAbove = 5;
        return std::ranges::any_of(layout_.records.mid(0, mostRowsAbove), [this](const Record &record) {
            const auto filled = std::ranges::count_if(record, [](const Field &field) { return !field.text.isEmpty(); });
            return 2 * count(columnsIn(record)) >= filled && !namesRow(key_, reader_, record[0].text);
        });
    }

private:
    int symbolColumns() const { return key_.sheet()->columnCount() - 1; }

    /// The key's column that a title names, or `none`.
    int columnNamed(const QString &title) const {
        if (title.isEmpty()) return none;
        if (key_.isGrid()) {
            const SymbolId symbol = reader_.symbol(title.toStdString());
            return symbol >= 0 && symbol < symbolColumns() ? symbol + 1 : none;
        }
        static const QList<QStringList> setTitles{
            {"nullable", "可空", "能否", "是否"}, {"first"}, {"follow"}, {"select", "predict"}};
        static const QList<QStringList> vtTitles{{"firstvt", "leading"}, {"lastvt", "trailing"}};
        static const QRegularExpression gaps(R"([\s_-])");
        const QString plain = title.normalized(QString::NormalizationForm_KC).toLower();
        const auto columnAmong = [joined = QString(plain).remove(gaps)](const QList<QStringList> &titles) {
            for (int column = 1; column <= count(titles); ++column)
                for (const QString &known : titles[column - 1])
                    if (joined.startsWith(known)) return column;
            return none;
        };
        if (key_.operators()) return columnAmong(vtTitles);
        if (columnAmong(vtTitles) != none) return none;
        return plain == nullableTitle_ ? 1 : columnAmong(setTitles);
    }

    ColumnSet columnsIn(const Record &record) const {
        ColumnSet columns;
        for (const Field &field : record) columns.insert(columnNamed(field.text));
        columns.erase(none);
        return columns;
    }

    /// The row that names most columns, and those that repeat it or name only others.
    std::vector<int> findHeaders() const {
        constexpr int mostRowsAbove = 500;
        const QList<Record> &records = layout_.records;
        int main = none;
        ColumnSet mainColumns;
        for (int row = 0; row < std::min(count(records), mostRowsAbove); ++row) {
            if (records[row].size() <= count(mainColumns)) continue;
            if (ColumnSet columns = columnsIn(records[row]); columns.size() > mainColumns.size()) {
                main = row;
                mainColumns = std::move(columns);
            }
        }
        std::vector<int> headers;
        for (int row = 0; main != none && row < count(records); ++row)
            if (row == main || isFurtherHeader(records[row], mainColumns)) headers.push_back(row);
        return headers;
    }

    bool isFurtherHeader(const Record &record, const ColumnSet &mainColumns) const {
        const auto isTitle = [&](const Field &field) {
            return field.text.isEmpty() || columnNamed(field.text) != none;
        };
        if (record.size() < 2 || !std::all_of(record.begin() + 1, record.end(), isTitle)) return false;
        const ColumnSet columns = columnsIn(record);
        if (columns.empty() || namesRow(key_, reader_, record[0].text)) return false;
        return !key_.isGrid() || columns == mainColumns ||
               std::ranges::none_of(columns, [&](int column) { return mainColumns.contains(column); });
    }

    /// Where most rows are named; else the first column with text whose title is none of the key's, or comes again,
    /// since a corner may read `S`.
    int labelColumn(const QList<QStringList> &block, const std::vector<int> &columns) const {
        int first = none;
        for (int at = 0; at < count(columns); ++at) {
            if (columns[at] != none && std::ranges::count(columns, columns[at]) == 1) continue;
            const auto inBody = [&](auto holds) {
                return std::any_of(block.begin() + 1, block.end(),
                                   [&](const QStringList &row) { return holds(row.value(at)); });
            };
            if (inBody([&](const QString &label) { return namesRow(key_, reader_, label); }) &&
                (first == none || !key_.isGrid() || (key_.table() && key_.table()->isLl())))
                return at;
            if (first == none && inBody([](const QString &label) { return !label.isEmpty(); })) first = at;
        }
        return std::max(first, 0);
    }

    /// For each title its heading, which an earlier block may have made.
    std::vector<int> addHeadings(const QStringList &titles, const std::vector<int> &columns, int labels) {
        std::vector<int> headings(titles.size(), none);
        for (int at = 0; at < count(titles); ++at) {
            if (at == labels || titles[at].isEmpty()) continue;
            const int earlier = file_.headingOf(columns[at]);
            const bool twice = earlier != none && has(headings, earlier);
            headings[at] = earlier != none && !twice ? earlier : count(file_.headings);
            if (headings[at] != earlier) file_.headings.push_back({titles[at], twice ? none : columns[at]});
        }
        return headings;
    }

    /// Text around a program's table is cut into cells too.
    bool isProse(const AnswerFile::Row &row) const {
        if (!layout_.bySpaces || namesRow(key_, reader_, row.label)) return false;
        return std::ranges::none_of(row.cells, [&](const auto &cell) {
            const QString &text = cell.second;
            if (key_.isRelations()) return false;
            if (!key_.table()) return text.startsWith(u'{');
            if (key_.table()->isLl()) return text.size() > 2 && (text.contains(u'→') || text.contains("->"));
            return row.label.isEmpty() && reader_.lrEntries(text.toStdString()).readable;
        });
    }

    void addBlock(const QList<QStringList> &block) {
        if (block.size() < 2 && !key_.isGrid()) return; // a title
        std::vector<int> columns;
        for (const QString &title : block[0]) columns.push_back(columnNamed(title));
        const int labels = labelColumn(block, columns);
        if (file_.corner.isEmpty()) file_.corner = block[0][labels];
        const std::vector<int> headings = addHeadings(block[0], columns, labels);
        QHash<QString, int> earlierRows;
        for (int row = 0; row < count(file_.rows); ++row) earlierRows.insert(file_.rows[row].label, row);
        int last = none;
        for (const QStringList &record : block.mid(1)) {
            AnswerFile::Row row{record.value(labels)};
            for (int at = 0; at < std::min(count(record), count(headings)); ++at)
                if (headings[at] != none && !record[at].isEmpty()) row.cells[headings[at]] = record[at];
            if (isProse(row) || (row.cells.empty() && !namesRow(key_, reader_, row.label)) || isGroupRow(row)) continue;
            // A row with no label goes on with the cells above it.
            last = row.label.isEmpty() ? last : earlierRows.value(row.label, none);
            earlierRows.remove(row.label);
            if (last == none) {
                last = count(file_.rows);
                file_.rows.push_back({row.label});
            }
            for (const auto &[heading, text] : row.cells) {
                QString &cell = file_.rows[last].cells[heading];
                cell += (cell.isEmpty() ? "" : "\n") + text;
            }
        }
    }

    /// The upper level of a repeated header.
    static bool isGroupRow(const AnswerFile::Row &row) {
        return !row.cells.empty() && std::ranges::all_of(row.cells, [](const auto &cell) {
            return AnswerReader::isOneOf(cell.second.toStdString(), {U"action", U"goto", U"动作", U"转移"});
        });
    }

    const AnswerKey &key_;
    const AnswerReader &reader_;
    const TextLayout &layout_;
    QString nullableTitle_ = Tr::tr("nullable").toLower();
    AnswerFile file_;
};

/// How many of the rows are named as rows are.
int namedRows(const AnswerKey &key, const AnswerFile &file) {
    return static_cast<int>(
        std::ranges::count_if(file.rows, [&](const auto &row) { return namesRow(key, key.reader(), row.label); }));
}

/// Whether there is no call to try the text in other ways.
bool isPlainlyTheTable(const AnswerKey &key, const FoundAnswer &found) {
    const AnswerFile &file = found.file;
    if (file.headings.size() < 2 || file.rows.isEmpty() || namedRows(key, file) < count(file.rows)) return false;
    if (!found.layout.byTabs) return true;
    // Tabs that only pad leave gaps in the header.
    return std::ranges::any_of(found.layout.records, [&](const Record &record) {
        return record.size() > file.headings.size() && record[1].text == file.headings[0].title &&
               record[file.headings.size()].text == file.headings.back().title;
    });
}

} // namespace

int AnswerFile::headingOf(int column) const {
    const auto found = std::ranges::find(headings, column, &Heading::column);
    return column == none || found == headings.end() ? none : static_cast<int>(found - headings.begin());
}

QString AnswerFile::text(int row, int heading) const {
    if (row == none) return {};
    const auto found = rows[row].cells.find(heading);
    return found == rows[row].cells.end() ? QString() : found->second;
}

int AnswerFile::knownColumns() const {
    return static_cast<int>(std::ranges::count_if(headings, [](const Heading &each) { return each.column != none; }));
}

bool AnswerFile::hasTextUnder(int heading) const {
    return std::ranges::any_of(rows, [heading](const Row &row) { return row.cells.contains(heading); });
}

bool namesRow(const AnswerKey &key, const AnswerReader &reader, const QString &label) {
    const std::string text = label.toStdString();
    if (text.empty()) return false;
    if (key.table() && key.table()->isLr()) return StateNames().declare(text) != none;
    if (key.isRelations()) return reader.symbol(text) >= 0 && key.grammar().isTerminal(reader.symbol(text));
    return reader.nonterminal(text) != none || (key.assignment().subject == Subject::Sets && reader.rule(text) != none);
}

std::optional<AnswerFile> readAnswer(const AnswerKey &key, const AnswerReader &reader, const TextLayout &layout) {
    return AnswerFinder(key, reader, layout).run();
}

bool hasOwnHeader(const AnswerKey &key, const QString &text) {
    return std::ranges::any_of(delimitedLayouts(text), [&key](const TextLayout &layout) {
        return AnswerFinder(key, key.reader(), layout).opensWithHeader();
    });
}

QList<FoundAnswer> findAnswers(const AnswerKey &key, const QString &text, const std::stop_token &stop) {
    QList<FoundAnswer> found;
    const auto add = [&](const TextLayout &layout) {
        throwIfStopped(stop);
        std::optional<AnswerFile> file = readAnswer(key, key.reader(), layout);
        if (file && std::ranges::find(found, *file, &FoundAnswer::file) == found.end())
            found << FoundAnswer{layout, std::move(*file)};
        return file.has_value();
    };
    const auto addWithOrWithoutCorner = [&](TextLayout layout) {
        if (!add(layout) || layout.placing != Placing::InOrder) return;
        layout.placing = Placing::Shifted;
        const AnswerFile &file = found.back().file;
        if (file.headings.size() < key.sheet()->columnCount() - 1 && !file.corner.isEmpty()) add(layout);
    };
    const QList<TextLayout> delimited = delimitedLayouts(text);
    for (const TextLayout &layout : delimited) addWithOrWithoutCorner(layout);
    if (std::ranges::any_of(found, [&](const FoundAnswer &each) { return isPlainlyTheTable(key, each); })) return found;
    if (!key.isGrid()) {
        constexpr int mostTurnedRows = 20;
        add(layoutOfEquations(text));
        for (const TextLayout &layout : delimited)
            if (layout.records.size() <= mostTurnedRows) add(transposed(layout));
    }
    for (const TextLayout &layout : alignedLayouts(text)) addWithOrWithoutCorner(layout);
    return found;
}

} // namespace parsewalk::ui

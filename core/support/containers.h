#pragma once

#include <algorithm>
#include <iterator>
#include <numeric>
#include <span>
#include <utility>
#include <vector>

namespace parsewalk {

/// Stands for "no symbol", "no state" and so on.
inline constexpr int none = -1;

template <typename Range> constexpr int count(const Range &range) { return static_cast<int>(std::size(range)); }

template <typename Range, typename T> bool has(const Range &range, const T &value) {
    return std::find(std::begin(range), std::end(range), value) != std::end(range);
}

template <typename Range, typename T> int indexOf(const Range &range, const T &value) {
    const auto found = std::find(std::begin(range), std::end(range), value);
    return found == std::end(range) ? none : static_cast<int>(found - std::begin(range));
}

template <typename T, typename Range> void append(std::vector<T> &to, const Range &more) {
    to.insert(to.end(), std::begin(more), std::end(more));
}

/// Rows of different lengths, in one block of memory.
template <typename T> class Jagged {
public:
    Jagged() = default;

    /// Groups (row, value) pairs by row, keeping their order.
    Jagged(int rows, const std::vector<std::pair<int, T>> &pairs) : starts_(rows + 1), values_(pairs.size()) {
        for (const auto &pair : pairs) ++starts_[pair.first + 1];
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        std::vector<int> next = starts_;
        for (const auto &[row, value] : pairs) values_[next[row]++] = value;
    }

    /// The same with no list of pairs in memory. `visit(put)` runs twice, and calls `put(row, value)` for each.
    template <typename Visit> static Jagged grouped(int rows, Visit visit) {
        Jagged result;
        result.starts_.assign(rows + 1, 0);
        visit([&](int row, const T & /*value*/) { ++result.starts_[row + 1]; });
        std::partial_sum(result.starts_.begin(), result.starts_.end(), result.starts_.begin());
        result.values_.resize(result.starts_.back());
        std::vector<int> next = result.starts_;
        visit([&](int row, const T &value) { result.values_[next[row]++] = value; });
        return result;
    }

    void add(const T &value) { values_.push_back(value); }
    void reserve(int values) { values_.reserve(values); }
    void closeRow() { starts_.push_back(count(values_)); }

    std::span<const T> operator[](int row) const {
        return {values_.data() + starts_[row], values_.data() + starts_[row + 1]};
    }
    int rowCount() const { return count(starts_) - 1; }
    int valueCount() const { return count(values_); }
    /// How many values stand before this row.
    int offset(int row) const { return starts_[row]; }

private:
    std::vector<int> starts_{0};
    std::vector<T> values_;
};

} // namespace parsewalk

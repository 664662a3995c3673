#include "ui/content/stage/arrangement.h"

#include "core/support/containers.h"

#include <QtMath>

#include <bit>
#include <map>
#include <optional>

namespace parsewalk::ui {
namespace {

/// An exhibit that may grow gets at most so many times the common type size.
constexpr qreal mostGrowth = 1.3;
/// What is too large in a direction claims so much of the room there. If it is in both, it leaves room at its side.
constexpr qreal nearlyAll = 0.95;
constexpr qreal widthIfAlsoTall = 0.55;
constexpr qreal unlimited = 1e9;

ClaimSet only(int claim) { return ClaimSet{1} << claim; }
bool fitsIn(QSizeF size, QSizeF room) { return size.width() <= room.width() && size.height() <= room.height(); }
qreal along(QSizeF size, bool sideBySide) { return sideBySide ? size.width() : size.height(); }

/// One way to pack a set of claims, by cuts that go all the way through.
struct Packing {
    QSizeF size;
    /// The cut, and which packing each side takes. All 0 for a single claim.
    ClaimSet first = 0;
    bool sideBySide = true;
    int ofFirst = 0, ofSecond = 0;
};

/// For each subset of the claims, the packings that no other beats in both width and height.
class Packings {
public:
    /// `inOrder` allows only cuts that keep the claims in reading order.
    Packings(const std::vector<QSizeF> &sizes, ClaimSet all, QSizeF room, int gap, bool inOrder)
        : fronts_(all + 1), room_(room) {
        for (ClaimSet set = 1; set <= all; ++set) {
            if ((set & all) != set) continue;
            if (std::has_single_bit(set)) offer(set, {sizes[std::countr_zero(set)]});
            const ClaimSet earliest = only(std::countr_zero(set));
            for (ClaimSet first = (set - 1) & set; first != 0; first = (first - 1) & set)
                if ((first & earliest) != 0 && (!inOrder || first < only(std::countr_zero(set ^ first))))
                    join(first, set ^ first, gap);
        }
    }

    const std::vector<Packing> &of(ClaimSet set) const { return fronts_[set]; }

    /// The one that could grow the most, which is the one nearest to the room's shape. `none` if none fits.
    int roomiest(ClaimSet set) const {
        const auto fullness = [this](const Packing &each) {
            return std::max(each.size.width() / room_.width(), each.size.height() / room_.height());
        };
        return of(set).empty() ? none
                               : static_cast<int>(std::ranges::min_element(of(set), {}, fullness) - of(set).begin());
    }

private:
    void join(ClaimSet first, ClaimSet second, int gap) {
        for (int i = 0; i < count(of(first)); ++i)
            for (int j = 0; j < count(of(second)); ++j) {
                const QSizeF one = of(first)[i].size;
                const QSizeF other = of(second)[j].size;
                const QSizeF larger = one.expandedTo(other);
                offer(first | second, {{one.width() + gap + other.width(), larger.height()}, first, true, i, j});
                offer(first | second, {{larger.width(), one.height() + gap + other.height()}, first, false, i, j});
            }
    }

    void offer(ClaimSet set, const Packing &packing) {
        std::vector<Packing> &front = fronts_[set];
        if (!fitsIn(packing.size, room_) ||
            std::ranges::any_of(front, [&](const Packing &known) { return fitsIn(known.size, packing.size); }))
            return;
        std::erase_if(front, [&](const Packing &known) { return fitsIn(packing.size, known.size); });
        front.push_back(packing);
    }

    std::vector<std::vector<Packing>> fronts_;
    QSizeF room_;
};

/// Cuts the room as the splits say. `set` is what the first split divides, or the only claim that shows.
Arrangement cutUp(const QList<Split> &splits, ClaimSet set, int claims, QSize room, int gap) {
    Arrangement made{.splits = splits, .placements = QList<Placement>(claims)};
    std::map<ClaimSet, QRect> rooms{{set, QRect({}, room)}};
    for (const Split &split : splits) {
        const QRect whole = rooms[split.first | split.second];
        const int length = qRound((along(whole.size(), split.sideBySide) - gap) * split.share);
        const auto slice = [&](int from, int size) {
            return split.sideBySide ? QRect(whole.left() + from, whole.top(), size, whole.height())
                                    : QRect(whole.left(), whole.top() + from, whole.width(), size);
        };
        rooms[split.first] = slice(0, length);
        rooms[split.second] = slice(length + gap, qRound(along(whole.size(), split.sideBySide)) - length - gap);
        made.cuts.append({whole, slice(length, gap)});
    }
    for (int claim = 0; claim < claims; ++claim)
        if ((set & only(claim)) != 0) made.placements[claim].rect = rooms[only(claim)];
    return made;
}

int largestTypeIn(const Need &need, QSizeF place, int least, int most) {
    while (most > least && !fitsIn(need.size(most), place)) --most;
    return std::max(most, least);
}

class Planner {
public:
    Planner(const QList<Claim> &claims, QSize room, TypeRange type, int gap)
        : claims_(claims), room_(room), type_(type), gap_(gap), caps_(claims.size()) {
        for (int claim = 0; claim < count(claims); ++claim) capIfTooLarge(claim);
    }

    Arrangement plan() {
        const ClaimSet pinned = ranked(Rank::Pinned);
        shown_ = pinned != 0 ? pinned : ranked(Rank::First) | ranked(Rank::Following);
        if (shown_ == 0) shown_ = only(0);
        shortenFollowing();
        makeRoom();
        for (const Rank rank : {Rank::First, Rank::Following, Rank::Cited}) admit(rank, type_.least);
        admit(Rank::Extra, type_.comfortable);

        int typeSize = scrolls() ? type_.comfortable : type_.most;
        for (int least = type_.least; least < typeSize;) {
            const int middle = (least + typeSize + 1) / 2;
            if (fits(shown_, middle))
                least = middle;
            else
                typeSize = middle - 1;
        }
        return place(typeSize);
    }

private:
    ClaimSet ranked(Rank rank) const {
        ClaimSet set = 0;
        for (int claim = 0; claim < count(claims_); ++claim)
            if (claims_[claim].rank == rank) set |= only(claim);
        return set;
    }

    bool shows(int claim) const { return (shown_ & only(claim)) != 0; }

    bool scrolls() const {
        for (int claim = 0; claim < count(claims_); ++claim)
            if (shows(claim) && caps_[claim]) return true;
        return false;
    }

    QSizeF sizeOf(int claim, int typeSize) const {
        const QSizeF size = claims_[claim].need.size(typeSize);
        return QSizeF(qCeil(size.width()), qCeil(size.height()))
            .boundedTo(caps_[claim].value_or(QSizeF(unlimited, unlimited)));
    }

    Packings pack(ClaimSet set, int typeSize, QSizeF room, bool inOrder = false) const {
        std::vector<QSizeF> sizes(claims_.size());
        for (int claim = 0; claim < count(claims_); ++claim)
            if ((set & only(claim)) != 0) sizes[claim] = sizeOf(claim, typeSize);
        return {sizes, set, room, gap_, inOrder};
    }

    bool fits(ClaimSet set, int typeSize) const { return !pack(set, typeSize, room_).of(set).empty(); }

    void capIfTooLarge(int claim) {
        const QSizeF size = sizeOf(claim, type_.least);
        const bool wide = size.width() > room_.width();
        const bool tall = size.height() > room_.height();
        if (!wide && !tall) return;
        caps_[claim] = QSizeF(wide ? qFloor(room_.width() * (tall ? widthIfAlsoTall : nearlyAll)) : unlimited,
                              tall ? qFloor(room_.height() * nearlyAll) : unlimited);
    }

    void shortenFollowing() {
        constexpr qreal kept = 0.9;
        constexpr int leastEms = 9;
        for (int claim = 0; claim < count(claims_); ++claim) {
            if (!shows(claim) || claims_[claim].rank != Rank::Following) continue;
            while (!fits(shown_, type_.least) && sizeOf(claim, type_.least).height() * kept >= leastEms * type_.least)
                caps_[claim] = QSizeF(caps_[claim] ? caps_[claim]->width() : unlimited,
                                      qFloor(sizeOf(claim, type_.least).height() * kept));
        }
    }

    /// Until those that must show fit, the largest gives up some of its longer side, and scrolls.
    void makeRoom() {
        constexpr qreal kept = 0.85;
        constexpr int mostRounds = 60;
        for (int round = 0; round < mostRounds && !fits(shown_, type_.least); ++round) {
            int largest = none;
            QSizeF size(0, 0);
            for (int claim = 0; claim < count(claims_); ++claim)
                if (const QSizeF each = sizeOf(claim, type_.least);
                    shows(claim) && each.width() * each.height() >= size.width() * size.height()) {
                    largest = claim;
                    size = each;
                }
            QSizeF cap = caps_[largest].value_or(QSizeF(unlimited, unlimited));
            if (size.width() / room_.width() > size.height() / room_.height())
                cap.setWidth(qFloor(size.width() * kept));
            else
                cap.setHeight(qFloor(size.height() * kept));
            caps_[largest] = cap;
        }
    }

    void admit(Rank rank, int typeSize) {
        for (int claim = 0; claim < count(claims_); ++claim)
            if (claims_[claim].rank == rank && !shows(claim) && (rank != Rank::Extra || !caps_[claim]) &&
                fits(shown_ | only(claim), typeSize))
                shown_ |= only(claim);
    }

    qreal stretchOf(ClaimSet set, bool sideBySide, int typeSize) const {
        constexpr qreal ofWhatScrolls = 20;
        qreal most = 0.01;
        for (int claim = 0; claim < count(claims_); ++claim) {
            if ((set & only(claim)) == 0) continue;
            const Need &need = claims_[claim].need;
            const bool cut = along(sizeOf(claim, typeSize), sideBySide) < along(need.size(typeSize), sideBySide);
            most = std::max(most, cut ? ofWhatScrolls : along(need.stretch, sideBySide));
        }
        return most;
    }

    /// Each side of a cut gets what it needs, and of the rest a part by its size and stretch.
    void addSplits(const Packings &packings, ClaimSet set, int index, QSizeF room, int typeSize,
                   QList<Split> &splits) const {
        const Packing &packing = packings.of(set)[index];
        if (packing.first == 0) return;
        const bool across = packing.sideBySide;
        const ClaimSet second = set ^ packing.first;
        const qreal one = along(packings.of(packing.first)[packing.ofFirst].size, across);
        const qreal other = along(packings.of(second)[packing.ofSecond].size, across);
        const qreal pull = (one + 1) * stretchOf(packing.first, across, typeSize);
        const qreal otherPull = (other + 1) * stretchOf(second, across, typeSize);
        const qreal whole = std::max(along(room, across) - gap_, 1.0);
        const qreal spare = whole - one - other;
        const qreal length =
            std::floor(spare < 0 ? whole * one / (one + other) : one + spare * pull / (pull + otherPull));
        splits.append({packing.first, second, across, length / whole});
        const auto part = [&](qreal size) { return across ? QSizeF(size, room.height()) : QSizeF(room.width(), size); };
        addSplits(packings, packing.first, packing.ofFirst, part(length), typeSize, splits);
        addSplits(packings, second, packing.ofSecond, part(whole - length), typeSize, splits);
    }

    Arrangement place(int typeSize) const {
        QSizeF room = room_;
        Packings packings = pack(shown_, typeSize, room, true);
        if (packings.of(shown_).empty()) packings = pack(shown_, typeSize, room);
        while (packings.of(shown_).empty()) // a room too small for anything still has to be divided
            packings = pack(shown_, typeSize, room = room * 2 + QSizeF(gap_, gap_));
        QList<Split> splits;
        addSplits(packings, shown_, packings.roomiest(shown_), room_, typeSize, splits);
        Arrangement made = cutUp(splits, shown_, count(claims_), room_, gap_);
        for (int claim = 0; claim < count(claims_); ++claim) {
            const Need &need = claims_[claim].need;
            Placement &placement = made.placements[claim];
            const int most = need.grows ? std::min(qFloor(typeSize * mostGrowth), type_.most) : typeSize;
            placement.typeSize = largestTypeIn(need, placement.rect.size(), typeSize, most);
        }
        return made;
    }

    const QList<Claim> &claims_;
    QSize room_;
    TypeRange type_;
    int gap_;
    /// For what scrolls: the most that it claims.
    std::vector<std::optional<QSizeF>> caps_;
    ClaimSet shown_ = 0;
};

} // namespace

Arrangement arrange(const QList<Claim> &claims, QSize room, TypeRange type, int gap) {
    if (claims.isEmpty()) return {};
    return Planner(claims, room.expandedTo({1, 1}), type, gap).plan();
}

Arrangement arrangeAs(const QList<Split> &splits, const QList<Claim> &claims, QSize room, TypeRange type, int gap) {
    Arrangement made = cutUp(splits, splits.front().first | splits.front().second, count(claims), room, gap);
    for (int claim = 0; claim < count(claims); ++claim) {
        Placement &placement = made.placements[claim];
        placement.typeSize = largestTypeIn(claims[claim].need, placement.rect.size(), type.least, type.most);
    }
    return made;
}

} // namespace parsewalk::ui

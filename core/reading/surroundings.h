#pragma once

#include "core/reading/tokens.h"

namespace parsewalk::reading {

/// The lines around the rules: titles, counts, symbol lists, the start symbol and sentences. Where they disagree with
/// the rules, the rules are believed.
class Surroundings {
public:
    /// Adds listed terminals to the names, since they help to split unspaced rules.
    Surroundings(Context &context, const Layout &layout, Names &names);

    /// Once the draft has its productions: takes or skips each line, and says which.
    void settle();

private:
    struct Item {
        std::u32string name;
        Range range;
    };

    std::vector<Item> itemsOf(Range range) const;
    void applyHeadings();
    void findBareLists();
    bool isCount(const Line &line) const;
    bool afterRules(const Line &line) const { return line.range.begin > layout_.rules[0].head.begin; }
    bool listsTerminals(const Line &line) const;
    void takeStart(Range range, bool labelled);
    void takeTuple(Range range);
    void takeCount(const Line &line);
    void skip(const Line &line);
    void compareLists(Topic topic, const NameSet &used);

    Context &context_;
    Source &source_;
    const Layout &layout_;
    const Names &names_;
    std::vector<Line> lines_;
    NameSet terminals_;
};

} // namespace parsewalk::reading

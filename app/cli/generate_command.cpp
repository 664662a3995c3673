#include "app/cli/command.h"
#include "core/generate/descent_code.h"
#include "ui/text/typeset.h"

namespace parsewalk::cli {
namespace {

Status run(Invocation &call) {
    const Language language = call.choice("target", {"c++", "python"}) == 0 ? Language::Cpp : Language::Python;
    const TablePtr table = call.analysis()->table(Method::Ll1);
    if (!table->conflicts().empty())
        throw Failure{Tr::tr("Recursive descent needs an LL(1) grammar, but this one has a conflict in %1. "
                             "“conflicts --method ll1” explains it, and “transform FILE ll1” may remove it.")
                          .arg(ui::cellName(*table, table->conflicts()[0]).plain())};
    print(qs(generateDescent(table->sets(), language).text()));
    return Status::Done;
}

Options options() { return {{"target", Tr::tr("The parser's language: c++ or python."), "NAME"}}; }

const Registration
    registration({.name = "generate",
                  .summary = [] { return Tr::tr("Write a recursive-descent parser for an LL(1) grammar."); },
                  .options = options,
                  .run = run});

} // namespace
} // namespace parsewalk::cli

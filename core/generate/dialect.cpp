#include "core/generate/dialect.h"

namespace parsewalk {
namespace {

constexpr std::string_view cppPrologue =
    R"code(// A recursive-descent parser in C++17, with one function for each nonterminal.
// It reads one sentence a line, tokens apart by spaces, and prints "accept" or "reject".

#include <iostream>
#include <sstream>
#include <string>
#include <vector>

std::vector<std::string> tokens;
std::size_t position = 0;
std::string token; // the lookahead: tokens[position]
const char *const END = ""; // the lookahead after the last token

struct Rejection {
    std::string reason;
};

[[noreturn]] void fail(const char *expected) {
    const std::string found = token == END ? "the end" : token;
    throw Rejection{"token " + std::to_string(position + 1) + ": expected " + expected + ", found " + found};
}

void match(const char *terminal) {
    if (token != terminal) fail(terminal);
    token = tokens[++position];
}

// Counts the calls in progress, to give up before the machine's stack overflows.
struct Call {
#ifdef _WIN32
    static constexpr int limit = @ / 10;
#else
    static constexpr int limit = @;
#endif
    static inline int depth = 0;

    Call() {
        if (depth == limit) throw Rejection{"nested too deeply for this parser"};
        ++depth;
    }
    ~Call() { --depth; }
};
)code";

constexpr std::string_view cppEpilogue = R"code(int main() {
    for (std::string line; std::getline(std::cin, line);) {
        tokens.clear();
        std::istringstream words(line);
        for (std::string word; words >> word;) tokens.push_back(word);
        if (!tokens.empty() && tokens.back() == END_MARKER) tokens.pop_back();
        tokens.push_back(END);
        position = 0;
        token = tokens[0];
        try {
            @();
            if (token != END) fail("the end");
            std::cout << "accept\n";
        } catch (const Rejection &rejection) {
            std::cout << "reject: " << rejection.reason << '\n';
        }
    }
})code";

constexpr std::string_view pythonPrologue =
    R"code(# A recursive-descent parser in Python 3, with one function for each nonterminal.
# It reads one sentence a line, tokens apart by spaces, and prints "accept" or "reject".

import sys
import threading

MAX_DEPTH = @
END = ""  # the lookahead after the last token
tokens = []
position = 0
token = END  # the lookahead: tokens[position]


class Rejection(Exception):
    pass


def fail(expected):
    found = "the end" if token == END else token
    raise Rejection(f"token {position + 1}: expected {expected}, found {found}")


def match(terminal):
    global position, token
    if token != terminal:
        fail(terminal)
    position += 1
    token = tokens[position]

)code";

constexpr std::string_view pythonEpilogue = R"code(def main():
    global tokens, position, token
    for line in sys.stdin.buffer:
        tokens = [word.decode("utf-8", "replace") for word in line.split()]
        if tokens and tokens[-1] == END_MARKER:
            tokens.pop()
        tokens.append(END)
        position, token = 0, tokens[0]
        try:
            @()
            if token != END:
                fail("the end")
            print("accept", flush=True)
        except Rejection as rejection:
            print("reject:", rejection, flush=True)
        except RecursionError:
            print("reject: nested too deeply for this parser", flush=True)


if __name__ == "__main__":
    sys.stdout.reconfigure(encoding="utf-8")
    # A thread of its own gives the parser a stack that is large enough for deep nesting.
    sys.setrecursionlimit(MAX_DEPTH)
    threading.stack_size(200 * 1024 * 1024)
    parser = threading.Thread(target=main)
    parser.start()
    parser.join())code";

constexpr Dialect cpp{.prologue = cppPrologue,
                      .endMarker = "const char *const END_MARKER = @; // may close a sentence",
                      .epilogue = cppEpilogue,
                      .comment = " // @",
                      .declaration = "void @();",
                      .function = "void @() {",
                      .guard = "const Call call;",
                      .endOfBlock = "}",
                      .endOfStatement = ";",
                      .test = "if (@) {",
                      .either = " || ",
                      .never = "false"};

constexpr Dialect python{.prologue = pythonPrologue,
                         .endMarker = "END_MARKER = @  # may close a sentence",
                         .epilogue = pythonEpilogue,
                         .comment = "  # @",
                         .function = "def @():",
                         .test = "if @:",
                         .either = " or ",
                         .never = "False",
                         .linesBetweenFunctions = 2};

} // namespace

const Dialect &dialectOf(Language language) { return language == Language::Cpp ? cpp : python; }

} // namespace parsewalk

#pragma once

namespace parsewalk::cli {

/// Asks for huge pages for the first part of the heap. A command is over in milliseconds, and on a real grammar it
/// would spend half of them in page faults. Does nothing where the system has no such request.
void preferHugePages();

} // namespace parsewalk::cli

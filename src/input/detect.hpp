// What a file's first lines say about its format. It depends on their bytes alone, and never on how
// they arrive.
#pragma once

#include "input/lines.hpp"
#include "input/record.hpp"

namespace lmsr::input {

/// The format of the coming lines. This consumes only blank lines, and reads on only while the
/// lines so far could begin a format other than `lines`.
Format detect_format(Lines& lines);

/// Throws Error, which names the kind of file, if the input is an archive or in a known binary
/// format.
void refuse_binary_formats(Lines& lines);

/// Whether most of a line's odd or even bytes are control characters, as those of UTF-16 are in
/// many alphabets.
bool looks_like_utf16(std::string_view line);

}  // namespace lmsr::input

#pragma once

#include "core/testers/fault_list.h"

namespace coppertrace {

// "{@PREFIX|field|field{child}}", with its text still in bytes.
struct I3070Record {
    QByteArray prefix;
    QByteArrayList fields;       // those before the first list
    QList<QByteArrayList> lists; // each "\N|item|item"
    std::vector<I3070Record> children;
    int line = 0;
    bool fieldsCut = false; // the last of them may be missing
    bool endsEarly = false; // the file ends inside it
};

// Damage is mended as far as it can be, and reported in `list`.
[[nodiscard]] std::vector<I3070Record> parseI3070Records(const QByteArray& bytes, FaultList& list);

} // namespace coppertrace

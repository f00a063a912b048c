#pragma once

#include "ui/workbench/document.h"

class QWidget;

namespace coppertrace {

// Each shows a dialog and returns at once. Accepting it opens the document again.

// Lets the user put their word in place of what was detected.
void askHowToRead(QWidget& parent, Document& document, const Document::Request& request);
void askWhichMembers(QWidget& parent, Document& document, const Document::Request& request,
                     const std::vector<ArchiveMember>& members);

} // namespace coppertrace

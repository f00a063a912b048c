#pragma once

#include "core/analysis/name_match.h"
#include "core/analysis/probing/search_options.h"
#include "core/store/board_signature.h"
#include "core/store/repair_log.h"

#include <QJsonArray>

namespace coppertrace {

// A place as the log keeps it.
struct StoredPlace {
    Point position;
    LayerNumber layer;
    int layerCount = 2; // as far as the file then open knew
    Length within;
};

// Ties a board, as it was read today, to its design in the log. The log keeps every place in the coordinates of
// the export that it saw first, and refers to copper by place, since ids, names and origins all change.
class BoardFrame {
public:
    BoardFrame(const Board& board, JobKey job, const BoardSignature& signature, const SignatureMatch& match);

    [[nodiscard]] JobKey job() const { return m_job; }
    // The middle of its nets' points, on today's board.
    [[nodiscard]] Point centre() const { return m_centre; }

    [[nodiscard]] StoredPlace stored(const ConfirmedPlace& place) const;
    // Nothing for an inner layer that today's file does not have.
    [[nodiscard]] std::optional<ConfirmedPlace> restored(const StoredPlace& place) const;

    // The same for one net in every export.
    [[nodiscard]] QString netKey(NetId net) const;

    [[nodiscard]] QJsonArray anchorOf(PointId point) const;
    // None where today's file does not have the point.
    [[nodiscard]] PointId pointAt(const QJsonArray& anchor) const;

    // Empty for a name that is unknown or ambiguous.
    [[nodiscard]] QJsonArray anchorOf(const NameMatch& match) const;
    // Puts what the anchor holds in place of what the name matches today.
    void restore(const QJsonArray& anchor, NameMatch& match) const;

private:
    const Board* m_board;
    JobKey m_job;
    Point m_centre;
    Placement m_toStored;
    std::vector<int> m_netNumbers; // by NetId; -1 for a net that is not in the signature
};

} // namespace coppertrace

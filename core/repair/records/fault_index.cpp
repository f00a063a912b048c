#include "core/repair/records/fault_index.h"

#include "core/store/tallies.h"

namespace coppertrace {

FaultIndex FaultIndex::of(const LoggedJob& job, const ReportedFault& report, const PlacedFault& placed) {
    const Image& image = *job.job->image(placed.image);
    const Board& board = job.job->boardOf(image);
    FaultIndex index{.kind = keyOf(report.kind), .placed = placed.isPlaced()};
    // A name that matches nothing is counted under its own spelling.
    const auto spelling = [](const QString& name) { return ('?' + name.toCaseFolded()).left(longestIndexedText); };
    for (const QString& name : netNamesOf(*job.job, placed)) {
        index.nets[spelling(name)] = name;
    }
    QJsonArray anchors;
    if (const BoardFrame* frame = job.frameOf(image)) {
        index.design = frame->job();
        for (const NetId net : placed.nets) {
            index.nets.erase(spelling(board.nets[net].name));
            index.nets[frame->netKey(net).left(longestIndexedText)] = board.nets[net].name;
        }
        for (const NameMatch& match : placed.names) {
            anchors.append(frame->anchorOf(match));
        }
    }
    index.anchors = jsonText(anchors);

    QStringList keys;
    for (const auto& [key, name] : index.nets) {
        keys << key;
    }
    for (const NameMatch& match : placed.names) {
        if (index.nets.empty() || !match.parts.empty()) {
            keys << '*' + match.name.toCaseFolded();
        }
    }
    index.subject = keys.isEmpty() ? report.detail : keys.join('\t');
    return index;
}

QString FaultIndex::subjectKey() const {
    return subject.left(longestIndexedText);
}

std::vector<SqlRow> FaultIndex::netRows(FaultKey fault, JobKey job, qint64 testedAt) const {
    std::vector<SqlRow> rows;
    rows.reserve(nets.size());
    for (const auto& [key, name] : nets) {
        rows.push_back({fault.value, key, name, job.value, testedAt});
    }
    return rows;
}

void rewriteFaultIndex(Database& database, FaultKey fault, const FaultIndex& index) {
    const SqlRow row = database.rows("SELECT job_id, tested_at FROM faults WHERE id = ?", {fault.value}).at(0);
    database.run("UPDATE faults SET kind = ?, subject = ?, subject_key = ?, placed = ? WHERE id = ?",
                 {index.kind, index.subject, index.subjectKey(), index.placed, fault.value});
    database.run("DELETE FROM fault_nets WHERE fault_id = ?", {fault.value});
    database.insertRows("fault_nets", index.netRows(fault, {row[0].toLongLong()}, row[1].toLongLong()));
}

} // namespace coppertrace

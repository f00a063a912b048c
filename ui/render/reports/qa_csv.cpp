#include "core/analysis/compare/change_wording.h"
#include "core/base/csv.h"
#include "core/base/tr.h"
#include "ui/render/reports/review_sections.h"

namespace coppertrace {
namespace {

void endQaRow(CsvWriter& csv, const ReviewMark* found) {
    const ReviewMark mark = found != nullptr ? *found : ReviewMark();
    csv.text(found != nullptr ? keyOf(mark.state) : QString()).text(mark.note).text(mark.stamp.author.name);
    csv.text(csvTime(mark.stamp.time)).endRow();
}

} // namespace

QByteArray qaCsv(const ReviewSummary& review, const ComparedJobs* compared) {
    const Job& job = *review.waivers.job;
    CsvWriter csv;
    csv.textRow({"record", "status", "kind", "image", "net_a", "net_b", "gap", "layer", "x", "y", "message", "review",
                 "note", "reviewer", "time"});
    for (const Finding& finding : review.checks.findings) {
        const Board& board = job.boardOf(*job.image(finding.image));
        csv.text("finding").text(keyOf(finding.severity)).text(keyOf(finding.kind)).number(finding.image);
        for (std::size_t index = 0; index < 2; ++index) {
            csv.text(index < finding.nets.size() ? board.nets[finding.nets[index]].name : QString());
        }
        csv.text({}).text(finding.layer ? QString::number(finding.layer->value) : QString());
        csv.number(finding.position.x.millimetres(), 4).number(finding.position.y.millimetres(), 4);
        endQaRow(csv.text(finding.message), review.waiverOf(finding));
    }
    for (const PairTable& table : review.designs) {
        for (const PairRow& row : table.rows) {
            csv.text("pair").text(statusKeyOf(row)).text(row.near && row.near->crossesLayers() ? "overlap" : "");
            csv.number(table.image.number).text(row.nameOfA).text(row.nameOfB);
            if (const std::optional<NearPair>& pair = row.near) {
                const Point middle = table.image.placement.apply(pair->gap.middle());
                csv.number(pair->gap.width.millimetres(), 4).number(placedLayer(job, table.image, pair->layer).value);
                csv.number(middle.x.millimetres(), 4).number(middle.y.millimetres(), 4);
                const QString estimate =
                    pair->certainty == Certainty::Stated ? QString() : Tr::tr("The gap is an estimate.");
                csv.text(QString(estimate + u' ' + shieldingOf(table.board(), row)).trimmed());
            } else {
                csv.text({}).text({}).text({}).text({}).text({});
            }
            endQaRow(csv, row.mark);
        }
    }
    if (const std::optional<ArtworkResult> artwork = ArtworkResult::of(job)) {
        constexpr std::array kinds{"joined", "split", "missing-pad"};
        const Image& image = job.primaryImage();
        const Board& board = job.boardOf(image);
        for (const NetDisagreement& difference : artwork->disagreements) {
            const Point place = image.placement.apply(difference.position);
            csv.text("artwork")
                .text(keyOf(artwork->severity))
                .text(kinds.at(static_cast<std::size_t>(difference.kind)));
            csv.number(image.number).text(board.nets[difference.net].name);
            csv.text(difference.other ? board.nets[difference.other].name : QString()).text({});
            csv.number(placedLayer(job, image, difference.layer).value);
            csv.number(place.x.millimetres(), 4).number(place.y.millimetres(), 4);
            endQaRow(csv.text(describe(board, difference)), nullptr);
        }
    }
    if (compared != nullptr) {
        for (const DesignChange& change : compared->comparison.changes) {
            csv.text("change").text(keyOf(severityOf(change.kind))).text(keyOf(change.kind));
            csv.text(change.inFirst ? QString::number(change.inFirst->image) : QString());
            csv.text(change.netBefore).text(change.netAfter).text({}).text({});
            csv.number(change.position.x.millimetres(), 4).number(change.position.y.millimetres(), 4);
            endQaRow(csv.text(describe(change, DisplayUnit::Millimetre)), nullptr);
        }
    }
    return csv.bytes();
}

} // namespace coppertrace

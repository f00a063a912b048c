#include "ui/workspaces/review/check_pane.h"

#include "core/base/tr.h"
#include "core/review/artwork_result.h"
#include "ui/widgets/row_list.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/display_options.h"
#include "ui/workbench/length_field.h"
#include "ui/workspaces/review/gap_marks.h"
#include "ui/workspaces/review/mark_bar.h"
#include "ui/workspaces/review/review_widgets.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QLabel>

namespace coppertrace {
namespace {

constexpr std::size_t maxFindingsRinged = 100;

QIcon reportIcon(const CheckReport& report) {
    for (const Severity severity : {Severity::Error, Severity::Warning}) {
        if (report.count(severity) > 0) {
            return iconOf(severity);
        }
    }
    return soundIcon();
}

QString findingTag(const Finding& finding) {
    const QString kind = titleOf(finding.kind);
    return finding.layer ? Tr::tr("%1 · L%2").arg(kind, QString::number(finding.layer->value)) : kind;
}

} // namespace

CheckPane::CheckPane(const Workbench& bench, const LogFinder& log)
    : ReviewPane(bench, "check"),
      m_minGap(new LengthField(bench.display, Tr::tr("Minimum gap"), defaultMinimumGap)),
      m_showNotes(new QCheckBox(Tr::tr("Show notes"))),
      m_showWaived(new QCheckBox(Tr::tr("Show waived"))),
      m_artwork(new Notice("artworkResult")),
      m_notice(new Notice("checkNotice")),
      m_store(ReviewKind::CheckFinding, log) {
    m_minGap->setObjectName("leastGap");
    m_minGap->setToolTip(Tr::tr("Two nets that are closer than this are reported."));
    m_showNotes->setObjectName("showNotes");
    m_showWaived->setObjectName("showWaived");
    addHeadline();
    addRow({m_artwork});
    addRow({m_notice});
    addRow({new QLabel(Tr::tr("Minimum gap")), m_minGap, nullptr, m_showNotes, m_showWaived});
    addList(Tr::tr("Findings"), {Tr::tr("Kind"), Tr::tr("Finding"), Tr::tr("Review")},
            [this](int row, int column, int role) { return cell(row, column, role); });
    m_markBar = new MarkBar(bench, m_store, ReviewKind::CheckFinding);
    addRow({m_markBar});

    list().setSelectionMode(QAbstractItemView::ExtendedSelection);
    list().header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
    list().wrapColumn(1);
    list().makeSortable();
    list().header()->resizeSection(2, fontMetrics().horizontalAdvance(Tr::tr("waived")) + 32);
    connect(list().selectionModel(), &QItemSelectionModel::selectionChanged, this, &CheckPane::showCurrent);
    for (QCheckBox* option : {m_showNotes, m_showWaived}) {
        option->setChecked(true);
        connect(option, &QCheckBox::toggled, this, &CheckPane::relist);
    }
    connect(m_minGap, &LengthField::edited, this, &CheckPane::check);
    connect(m_markBar, &MarkBar::marked, this, &CheckPane::markFindings);
    connect(&m_store, &ReviewMarkStore::changed, this, &CheckPane::relist);
}

Length CheckPane::minGap() const {
    return m_minGap->length();
}

void CheckPane::resume() {
    m_store.read(job());
    const std::optional<ArtworkResult> artwork = ArtworkResult::of(*job());
    m_artwork->showMessage(artwork ? artwork->severity : Severity::Note,
                           artwork ? QStringList(artwork->summary) : QStringList());
    if (!m_report && !isWorking()) {
        check();
    }
    list().markRow(-1);
    showCurrent();
}

void CheckPane::forget() {
    m_store.forget();
    dropReport();
}

void CheckPane::followSelection() {
    showCurrent();
}

void CheckPane::dropReport() {
    setRows(0, -1);
    m_rows.clear();
    m_marks.reset();
    m_report.reset();
    m_notice->showMessage(Severity::Note, {});
    setEmptyHint(list(), Tr::tr("The findings appear here once the file is checked."));
    showCurrent();
}

void CheckPane::check() {
    dropReport();
    const auto run = [job = job(), gap = m_minGap->length()](const Progress& progress) {
        return checkJob(*job, {.minimumGap = gap}, progress);
    };
    work(Tr::tr("Checking the file…")).start(run, [this](CheckReport report) {
        m_report = std::move(report);
        relist();
    });
}

void CheckPane::relist() {
    if (!m_report) {
        return;
    }
    const Finding* was = currentRow() >= 0 ? m_rows.at(currentRow()).finding : nullptr;
    int current = -1;
    CheckReport standing;
    m_marks = m_store.marks();
    m_rows.clear();
    for (const Finding& finding : m_report->findings) {
        const ReviewMark* waiver = m_marks->find(finding.image, markKeyOfFinding(finding));
        if (waiver == nullptr) {
            standing.findings.push_back({.severity = finding.severity});
        }
        if ((waiver == nullptr || m_showWaived->isChecked()) &&
            (finding.severity != Severity::Note || m_showNotes->isChecked())) {
            current = &finding == was ? static_cast<int>(m_rows.size()) : current;
            m_rows.push_back({&finding, waiver});
        }
    }
    setRows(m_rows.size(), current, std::ssize(m_rows) == list().model()->rowCount());

    const qsizetype waived = std::ssize(m_report->findings) - std::ssize(standing.findings);
    list().setColumnHidden(2, waived == 0);
    setHeadline(reportIcon(standing),
                summaryOf(standing) + (waived > 0 ? QString(u' ' + Tr::tr("%n waived.", nullptr, waived)) : QString()));
    m_notice->showMessage(Severity::Note, m_report->notices);
    setEmptyHint(list(), m_report->findings.empty() ? Tr::tr("The checks found no contradiction in the file.")
                                                    : Tr::tr("All findings are notes or are waived."));
    showCurrent();
}

QVariant CheckPane::cell(int row, int column, int role) const {
    const auto& [finding, waiver] = m_rows.at(row);
    if (column == 2) {
        return markCell(waiver, role);
    }
    if (role == Qt::DisplayRole) {
        return column == 0 ? titleOf(finding->kind) : finding->message;
    }
    if (role == Qt::ForegroundRole && waiver != nullptr) {
        return palette().color(QPalette::PlaceholderText);
    }
    return role == Qt::DecorationRole && column == 0 ? QVariant(iconOf(finding->severity)) : QVariant();
}

void CheckPane::showRow(int row) {
    constexpr std::size_t maxLit = 6;
    const Finding& finding = *m_rows.at(row).finding;
    std::optional<LayerNumber> boardLayer;
    if (finding.layer) {
        boardLayer = placedLayer(*job(), *job()->image(finding.image), *finding.layer);
    }
    std::vector<Highlight> lit;
    for (const NetId net : std::span(finding.nets).first(std::min(finding.nets.size(), maxLit))) {
        lit.push_back(litAround(*job(), {finding.image, net}, litColour(static_cast<int>(lit.size())), boardLayer));
    }
    light(std::move(lit));
    Box extent = finding.extent;
    extent.include(finding.position);
    lookAt(extent, 8_mm, finding.layer);
    m_markBar->dropNote();
    showCurrent();
}

// With no finding chosen, the board shows where the standing ones are.
void CheckPane::showCurrent() {
    const std::vector<int> marked = markedRows();
    m_markBar->showMark(marked.size(), marked.empty() ? nullptr : m_rows.at(marked.front()).waiver);
    if (currentRow() >= 0) {
        const Finding& finding = *m_rows.at(currentRow()).finding;
        return annotate({{.places = {finding.position}, .text = findingTag(finding), .large = true}});
    }
    std::vector<Annotation> rings;
    for (const auto& [finding, waiver] : m_rows) {
        if (waiver == nullptr && finding->severity != Severity::Note && rings.size() < maxFindingsRinged) {
            rings.push_back({.places = {finding->position}, .colour = colourOf(finding->severity).lighter(115)});
        }
    }
    annotate(std::move(rings));
}

void CheckPane::markFindings(ReviewState state, const QString& reason) {
    std::vector<ReviewMarkStore::Entry> entries;
    for (const int row : markedRows()) {
        entries.push_back({m_rows.at(row).finding->image, markKeyOfFinding(*m_rows.at(row).finding)});
    }
    const bool goOn = entries.size() == 1 && state != ReviewState::Unmarked;
    m_store.write(std::move(entries), state, reason);
    list().setFocus();
    if (goOn) {
        step(1);
    }
}

} // namespace coppertrace

#include "ui/workspaces/inspect/problem_list.h"

#include "core/base/tr.h"
#include "core/formats/archive/archive_reader.h"
#include "core/input/input_file.h"
#include "core/input/lines.h"
#include "core/input/text_decoding.h"
#include "ui/canvas/canvas.h"
#include "ui/widgets/theme.h"
#include "ui/widgets/widgets.h"
#include "ui/workbench/document.h"
#include "ui/workbench/selection.h"

#include <QFontDatabase>
#include <QListWidget>
#include <QPlainTextEdit>

namespace coppertrace {
namespace {

constexpr std::size_t maxProblemsListed = 2000;

QString problemText(const Job& job, const Problem& problem) {
    QStringList heading{titleOf(problem.first.severity)};
    if (job.sources.size() > 1) {
        heading << job.sources.at(problem.first.source.file).name;
    }
    if (problem.first.source.line > 0) {
        const QString line = Tr::tr("line %1").arg(problem.first.source.line);
        const qsizetype more = std::ssize(problem.lines) - 1;
        heading << (more > 0 ? Tr::tr("%1 and %n more", nullptr, more).arg(line) : line);
    }
    return heading.join(u" · ") + u'\n' + problem.first.message;
}

// The line between its two neighbours; empty for a member of an archive.
QString recordAt(const QString& path, const QString& encoding, std::uint32_t wanted) {
    constexpr qsizetype longest = 400;
    const QByteArray bytes = readWholeFile(path);
    if (packingOf(bytes) != Packing::None) {
        return {};
    }
    const DecodedText text = decodeText(bytes, encoding);
    LineReader lines(text.view(), 80);
    QStringList shown;
    for (auto line = lines.next(); line && line->number <= wanted + 1; line = lines.next()) {
        if (line->number + 1 >= wanted) {
            shown << (line->number == wanted ? "> " : "  ") + toQString(line->text.substr(0, longest));
        }
    }
    return shown.join(u'\n');
}

} // namespace

ProblemList::ProblemList(const Workbench& bench)
    : QSplitter(Qt::Vertical), m_bench(bench), m_list(new QListWidget), m_record(new QPlainTextEdit) {
    m_list->setObjectName("problems");
    m_list->setAccessibleName(Tr::tr("File problems"));
    m_list->setFrameShape(QFrame::NoFrame);
    m_list->setWordWrap(true);
    m_list->setSpacing(3);
    m_list->setResizeMode(QListView::Adjust);
    m_list->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_list->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setEmptyHint(*m_list, Tr::tr("Every record was read without a problem."));
    m_record->setObjectName("record");
    m_record->setAccessibleName(Tr::tr("The record in the file"));
    m_record->setFrameShape(QFrame::NoFrame);
    m_record->setReadOnly(true);
    m_record->setLineWrapMode(QPlainTextEdit::NoWrap);
    m_record->setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    addWidget(m_list);
    addWidget(m_record);
    setSizes({850, 150});

    connect(&bench.document, &Document::changed, this, &ProblemList::refill);
    connect(m_list, &QListWidget::itemClicked, this, [this] { showProblem(m_list->currentRow()); });
    connect(m_list, &QListWidget::itemActivated, this, [this] { showProblem(m_list->currentRow()); });
}

void ProblemList::refill() {
    const Job& job = *m_bench.document.job();
    m_reading.cancel();
    m_record->hide();
    m_list->clear();
    m_problems = problemsOf(job);
    for (const Problem& problem : std::span(m_problems).first(std::min(m_problems.size(), maxProblemsListed))) {
        new QListWidgetItem(iconOf(problem.first.severity), problemText(job, problem), m_list);
    }
    if (m_problems.size() > maxProblemsListed) {
        const auto more = static_cast<qsizetype>(m_problems.size() - maxProblemsListed);
        m_list->addItem(Tr::tr("And %n more problem(s); the info command lists them all.", nullptr, more));
    }
}

void ProblemList::showProblem(int row) {
    const Job& job = *m_bench.document.job();
    const SourceLine source = m_problems.at(row).first.source;
    if (const std::optional<BoardItem> boardItem = itemFrom(job, source)) {
        m_bench.selection.select(*boardItem);
        m_bench.canvas.reveal(*boardItem);
    }
    m_reading.cancel();
    m_record->hide();
    const QString path = job.sources.at(source.file).path;
    if (source.line > 0 && !path.isEmpty()) {
        const QString encoding = m_bench.document.request().options.encoding;
        m_reading.start([=](const Progress&) { return recordAt(path, encoding, source.line); },
                        [this](const QString& record) {
                            m_record->setPlainText(record);
                            m_record->setVisible(!record.isEmpty());
                        });
    }
}

} // namespace coppertrace

#include "core/analysis/connectivity/pieces.h"
#include "core/analysis/opens/copper_graph.h"
#include "core/base/disjoint_sets.h"
#include "core/formats/open.h"
#include "tests/support/testing.h"

#include <set>

namespace coppertrace::testing {

class NecksCorpusTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { REQUIRE_CORPUS(); }

    void dividingPoursNeitherBreaksNorJoinsANet_data() {
        QTest::addColumn<QString>("file");
        for (const char* file :
             {"kicad9-dm0002.xml", "kicad10-picprogrammer.xml", "allegro17-testcase11-full.xml", "altium-goomba.cvg"}) {
            QTest::newRow(file) << file;
        }
    }

    void dividingPoursNeitherBreaksNorJoinsANet() {
        QFETCH(QString, file);
        const Job job = openJob({corpusPath("ipc2581/" + file)});
        const Board& board = job.boardOf(job.primaryImage());
        std::size_t necks = 0;
        for (const NetId net : board.nets.ids()) {
            const CopperGraph& graph = copperGraphOf(board, net);
            necks += graph.necks.size();
            DisjointSets sets(graph.nodeCount);
            for (const Link& link : graph.links) {
                sets.join(link.a.index(), link.b.index());
            }
            std::set<std::size_t> taken;
            for (const CopperPiece& piece : piecesOf(board, net)) {
                std::set<std::size_t> roots;
                for (const PointId point : piece.points) {
                    roots.insert(sets.find(graph.terminals[graph.terminalOf(point)].nodes[0].index()));
                }
                QVERIFY2(roots.empty() || (roots.size() == 1 && taken.insert(*roots.begin()).second),
                         qPrintable(board.nets[net].name));
            }
        }
        QVERIFY(necks > 0);
    }
};

COPPERTRACE_TEST(NecksCorpusTest)

} // namespace coppertrace::testing

#include "necks_corpus_test.moc"
